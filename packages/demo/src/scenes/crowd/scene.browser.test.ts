import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';

const { open } = usePlayground();

test('the slider goes up to 20,000 NPCs, which walk, jump and stay in the hall', async () => {
  const page = await open('crowd');
  await step(page, 90);
  await screenshot(page, 'crowd');
  await page.getByLabel('NPCs').fill('20000');
  await step(page, 40);
  const crowd = await page.evaluate(() => {
    const bodies = window.world.characters.slice(1).map(({ body }) => body);
    return {
      count: bodies.length,
      walking: bodies.filter((body) => body.velocity.x !== 0).length,
      rising: bodies.filter((body) => body.velocity.y > 0).length,
      lost: bodies.filter((body) => body.isOutsideLevel || body.isStuck).length,
    };
  });
  expect(crowd).toMatchObject({ count: 20_000, lost: 0 });
  expect(crowd.walking).toBeGreaterThan(18_000);
  expect(crowd.rising).toBeGreaterThan(500);
  expect(await page.locator('output').textContent()).toMatch(/^[\d.]+ ms a tick · \d+ ns a character$/);
  await screenshot(page, 'crowd-20000');
  const drawn = await page.evaluate(() => window.playground.back.children[0].particleChildren.length);
  expect(drawn).toBeGreaterThan(1000);
  expect(drawn).toBeLessThan(10_000);

  await page.getByLabel('NPCs').fill('100');
  await step(page, 1);
  expect(await page.evaluate(() => window.world.characters.length)).toBe(101);
});
