import { expect, test } from 'vitest';
import { soon, useBrowser } from '../testing/use-browser.ts';

const open = useBrowser();

/** The chart's labels take 84 pixels at the left and leave 8 at the right; between them lie 600 ticks. */
async function pointOf(page, tick: number, lane: number) {
  const { x, y, width } = await page.locator('.lanes canvas').boundingBox();
  return [x + 84 + ((width - 92) * tick) / 600, y + 23 + 15 * lane];
}

test('pauses, steps and slows down', async () => {
  const { run, tick, button } = await open();
  await run(10);
  await button('Pause').click();
  await run(10);
  expect(await tick()).toBe(10);
  await button('Step forward').click();
  await button('Step forward').click();
  await button('Step back').click();
  expect(await tick()).toBe(11);
  await button('0.25×').click();
  await button('Resume').click();
  await run(40);
  expect(await tick()).toBe(21);
});

test('scrubs by dragging and by keys, and resumes from there', async () => {
  const { page, run, hold, hash, tick, button } = await open();
  await page.evaluate(() => {
    game.hashes = [];
    game.world.events.on('tick', () => (game.hashes[game.world.tick] = game.world.hash()));
  });
  await hold('ArrowRight', 60);
  await hold('KeyZ', 60);
  const chart = page.locator('.lanes canvas');
  await soon(() => chart.getAttribute('aria-label')).toBe('move: 1 played, 0 refused; jump: 1 played, 0 refused');
  await page.mouse.move(...(await pointOf(page, 110, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await pointOf(page, 70, 0)), { steps: 4 });
  await page.mouse.up();
  const scrubbed = await tick();
  expect(Math.abs(scrubbed - 70)).toBeLessThanOrEqual(1);
  expect(await hash()).toBe(await page.evaluate(() => game.hashes[game.world.tick]));
  await soon(() => page.locator('[data-request=jump]').getAttribute('data-state')).toBe('playing');
  await page.getByLabel('Timeline').press('ArrowLeft');
  expect(await tick()).toBe(scrubbed - 1);
  await button('Resume').click();
  await run(5);
  await soon(() => page.getByLabel('Timeline').getAttribute('max')).toBe(`${scrubbed + 4}`);
});

test('a click on a cross in a lane goes to that refusal and explains it', async () => {
  const { page, run, hold, tick } = await open();
  await run(60);
  await hold('KeyZ', 10);
  await hold('KeyZ', 60);
  await soon(() => page.locator('.lanes canvas').getAttribute('aria-label')).toBe('jump: 1 played, 1 refused');
  await page.mouse.click(...(await pointOf(page, 73, 0)));
  await soon(() => page.getByRole('region', { name: 'Refusal' }).textContent()).toContain('jump: not on the floor');
  expect(await tick()).toBe(71);
});
