import { TILES } from '@surefoot/core';
import { expect, test } from 'vitest';
import { frames, screenshot, step, usePlayground } from '../../testing/browser.ts';

const { open } = usePlayground();

test('among every tile shape, the hero runs up the hill under real keys while an NPC patrols', async () => {
  const page = await open('sandbox');
  await step(page, 1);
  expect(await page.evaluate(() => window.world.level.tiles.kinds().length)).toBe(Object.keys(TILES).length);
  expect(await page.evaluate(() => window.playground.overlay.isOpen)).toBe(true);
  const npc = await page.evaluate(() => window.world.characters[1].body.position.x);
  await page.keyboard.down('ArrowRight');
  await step(page, 75);
  expect(await page.evaluate(() => window.hero.body.position.y)).toBeCloseTo(7);
  expect(await page.evaluate(() => window.world.characters[1].body.position.x)).not.toBe(npc);
  await screenshot(page, 'sandbox');

  // The help line, like the camera, goes by the room that the overlay really takes.
  const [help, timeline] = await Promise.all(['.help', '.timeline'].map((part) => page.locator(part).boundingBox()));
  expect(timeline.y - help.y - help.height).toBeCloseTo(8, -0.5);
  const lowest = () => frames(page).then(() => page.evaluate(() => window.playground.camera.bounds.minY));
  expect(await lowest()).toBeLessThan(-1);
  await page.locator('.side .fold').click();
  await expect.poll(lowest, { timeout: 60_000 }).toBeCloseTo(0);
});

test('Enter pauses the world, and lets it go on', async () => {
  const page = await open('sandbox');
  await page.waitForFunction(() => window.world.tick > 0);
  await page.keyboard.press('Enter');
  const tick = await page.evaluate(() => window.world.tick);
  await page.keyboard.press('Backquote');
  await page.locator('.paused').waitFor();
  expect(await page.evaluate(() => window.world.tick)).toBe(tick);
  await page.keyboard.press('Enter');
  await page.waitForFunction((paused) => window.world.tick > paused, tick);
});
