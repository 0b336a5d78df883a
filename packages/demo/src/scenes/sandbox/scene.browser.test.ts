import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';

const { open } = usePlayground();

test('the hero runs up the hill under real keys while an NPC patrols', async () => {
  const page = await open('sandbox');
  await step(page, 1);
  const npc = await page.evaluate(() => window.world.characters[1].body.position.x);
  await page.keyboard.down('ArrowRight');
  await step(page, 75);
  expect(await page.evaluate(() => window.hero.body.position.y)).toBeCloseTo(8);
  expect(await page.evaluate(() => window.world.characters[1].body.position.x)).not.toBe(npc);
  await screenshot(page, 'sandbox');
});
