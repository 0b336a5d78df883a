import { TILES } from '@surefoot/core';
import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';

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
