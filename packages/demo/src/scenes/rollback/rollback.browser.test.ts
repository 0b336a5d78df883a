import { expect, test } from 'vitest';
import { PHONE, screenshot, usePlayground } from '../../testing/browser.ts';

const { open } = usePlayground();

test("a player's move shows at once at home, late on the other machine, and both end up the same", async () => {
  const page = await open('rollback');
  const run = (ticks: number) =>
    page.evaluate((count) => {
      const { session, world } = window;
      world.isPaused = true;
      for (let i = 0; i < count; i++) session.step();
      const places = (name) => session.machines.map(({ players }) => players[name].body.position.x);
      return {
        one: places('one'),
        two: places('two'),
        tick: world.tick,
        agreed: session.agreedTick,
        split: session.splitTick,
      };
    }, ticks);
  await run(1);
  await page.getByLabel('Delay').fill('250');
  await page.getByLabel('Loss').fill('30');
  const start = await run(30);
  await page.keyboard.down('d');
  await page.keyboard.down('ArrowLeft');
  const early = await run(10);
  expect(early.one[0]).toBeGreaterThan(start.one[0]);
  expect(early.two[1]).toBeLessThan(start.two[1]);
  expect([early.one[1], early.two[0]]).toEqual([start.one[1], start.two[0]]);
  await page.keyboard.down('w');
  await run(14);
  await screenshot(page, 'rollback');
  for (const key of ['d', 'w', 'ArrowLeft']) await page.keyboard.up(key);
  await page.getByLabel('Loss').fill('0');
  const end = await run(200);
  expect([end.one[1], end.two[1], end.split]).toEqual([end.one[0], end.two[0], null]);
  expect(end.agreed).toBeGreaterThan(early.tick + 100);
});

test('on a phone the sliders are clear of the menu, and touch drives player one', async () => {
  const page = await open('rollback', PHONE);
  const [menu, sliders] = await Promise.all(
    ['.menu', '.rollback > .panel'].map((it) => page.locator(it).boundingBox()),
  );
  expect(sliders.y).toBeGreaterThan(menu.y + menu.height);
  await page.evaluate('world.isPaused = true; for (let i = 0; i < 5; i++) session.step()');
  await page.getByRole('button', { name: 'Jump' }).tap();
  await page.evaluate('for (let i = 0; i < 4; i++) session.step()');
  expect(await page.evaluate(() => window.hero.body.isOnFloor)).toBe(false);
  await screenshot(page, 'rollback-phone');
});
