import { rename, writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';
import { levelFolder, MEADOW, tiledMap } from '../../testing/level-files.ts';
import { npmStart } from '../../testing/start.ts';

const { visit } = usePlayground();

test('a save reloads the level around the hero, and a half-written one keeps the last good level', async () => {
  const { folder, map } = await levelFolder();
  const url = await npmStart(['maps/the meadow.tmx'], folder);
  const page = await visit(url);
  const place = () => page.evaluate(() => ({ x: window.hero.body.position.x, y: window.hero.body.position.y }));
  await step(page, 1);
  expect(await place()).toEqual({ x: 4, y: 1 });
  await page.keyboard.down('ArrowRight');
  await step(page, 30);
  const walked = await place();
  expect(walked.x).toBeGreaterThan(6);

  await writeFile(map, tiledMap('.', '.', '............#.', '#'));
  await page.waitForFunction(() => window.world.level.isSolidAt(12.5, 1.5));
  expect(await place()).toEqual(walked);

  await writeFile(map, MEADOW.slice(0, 300));
  await page.getByRole('alert').getByText('the meadow.tmx').waitFor();
  expect(await page.evaluate(() => window.world.level.isSolidAt(12.5, 1.5))).toBe(true);
  await screenshot(page, 'live-half-written');
  const later = await visit(url);
  expect(await later.evaluate(() => window.world.level.isSolidAt(12.5, 1.5))).toBe(true);
  await later.close();

  // Saved as many editors do, and two rows deeper: the hero stays on the same ground.
  await writeFile(`${map}~`, tiledMap('.', '.', '.', '#', '#', '#'));
  await rename(`${map}~`, map);
  await page.getByRole('alert').waitFor({ state: 'hidden' });
  expect((await place()).x).toBeCloseTo(walked.x);
  expect((await place()).y).toBeCloseTo(3);
});
