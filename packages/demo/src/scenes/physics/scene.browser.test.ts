import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';
import { ROOMS } from './tour.ts';

const { open } = usePlayground();

test('every room shows its labels', async () => {
  const page = await open('physics');
  await step(page, 1);
  for (const [index, { labels }] of ROOMS.entries()) {
    await page.getByLabel('Room').selectOption({ index });
    await step(page, 100);
    await screenshot(page, `physics-${index + 1}`);
    const shown = await page.locator('.label:visible').allTextContents();
    expect(shown).toEqual(expect.arrayContaining(labels.map(([text]) => text)));
  }
});

test('the keys still drive the hero after a choice in the panel, and a click changes a tile', async () => {
  const page = await open('physics');
  await step(page, 1);
  await page.getByLabel('Room').focus();
  await page.getByLabel('Room').selectOption({ index: ROOMS.findIndex((room) => room.click) });
  await page.keyboard.down('ArrowLeft');
  await step(page, 5);
  expect(await page.evaluate(() => window.hero.body.velocity.x)).toBeLessThan(0);
  const { x, y } = await page.evaluate(() => window.playground.camera.toScreen({ x: 19.5, y: 6.5 }));
  await page.mouse.click(x, y);
  expect(await page.evaluate(() => window.world.physics.isSolidAt(19.5, 6.5))).toBe(true);
});
