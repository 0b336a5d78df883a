import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';
import { levelFolder, MEADOW } from '../../testing/level-files.ts';

const { open } = usePlayground();

/** A real drop from outside the browser, so that folders come as they do from a file manager. */
async function drop(page, ...files: string[]) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 200, data });
  }
}

const opened = (page) => page.locator('.panel b', { hasText: 'the meadow.tmx' }).waitFor();

test('a folder that is dropped on another scene opens with its art', async () => {
  const { folder } = await levelFolder();
  const page = await open('sandbox');
  await drop(page, folder);
  await opened(page);
  await step(page, 5);
  expect(await page.evaluate(() => [window.hero.body.position.x, window.hero.body.isOnFloor])).toEqual([4, true]);
  expect(await page.evaluate(() => window.playground.levelView.loaded())).toEqual([]);
  await screenshot(page, 'dropped-folder');
});

test('loose files open, a missing image is a warning, and a bad drop keeps the level', async () => {
  const { folder, map } = await levelFolder();
  const tileset = join(folder, 'art/tiles.tsx');
  const page = await open('level');
  await screenshot(page, 'level');
  await drop(page, map, tileset);
  await opened(page);
  await page.getByText('1 image could not be found').waitFor();

  const broken = join(folder, '<img src=x>.tmx');
  await writeFile(broken, MEADOW);
  await drop(page, broken);
  await page.getByRole('alert').getByText('<img src=x>.tmx: tileset').waitFor();
  await rm(broken);
  await drop(page, join(folder, 'art/tiles.png'));
  await page.getByRole('alert').getByText('None of these files is a level').waitFor();
  expect(await page.evaluate(() => window.world.level.files[0])).toBe('the meadow.tmx');
});
