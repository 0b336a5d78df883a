import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';

const { open } = usePlayground();

test('a click sends an NPC up to a platform, while the follower runs after the keys', async () => {
  const page = await open('npcs');
  await step(page, 1);
  const place = (index: number) => page.evaluate((i) => ({ ...window.world.characters[i].body.position }), index);
  const click = await page.evaluate(() => window.playground.camera.toScreen({ x: 20, y: 16 }));
  await page.getByLabel('Show the graph').check();
  await page.mouse.click(click.x, click.y);
  await step(page, 70);
  await screenshot(page, 'npcs-graph');
  await page.getByLabel('Show the graph').uncheck();
  await page.keyboard.down('ArrowRight');
  await step(page, 90);
  await page.keyboard.up('ArrowRight');
  await screenshot(page, 'npcs');
  await step(page, 400);
  expect(await place(2)).toEqual({ x: expect.closeTo(20, 0), y: 15 });
  const [hero, follower] = [await place(0), await place(1)];
  expect(hero.x).toBeGreaterThan(14);
  expect(Math.abs(hero.x - follower.x)).toBeLessThan(2.5);
});
