import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { DEMO } from './browser.ts';

/** A Tiled map of our own tileset, 30 tiles wide, from its rows: `#` is ground. The player is 4 tiles from the left. */
export function tiledMap(...rows: string[]): string {
  const cells = rows.flatMap((row) => [...row.padEnd(30, row.at(-1))].map((cell) => (cell === '#' ? 2 : 0)));
  return `<map version="1.10" orientation="orthogonal" width="30" height="${rows.length}" tilewidth="16" tileheight="16">
    <tileset firstgid="1" source="../art/tiles.tsx"/>
    <layer name="Ground" width="30" height="${rows.length}"><data encoding="csv">${cells}</data></layer>
    <objectgroup name="Things"><object id="1" name="player" x="64" y="48"><point/></object></objectgroup>
  </map>`;
}

export const MEADOW = tiledMap('.', '.', '.', '#');

/** A folder, for this test only, with maps/the meadow.tmx and its tileset in art/. */
export async function levelFolder(): Promise<{ folder: string; map: string }> {
  const folder = await mkdtemp(join(tmpdir(), 'surefoot-level-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  const map = join(folder, 'maps/the meadow.tmx');
  await mkdir(join(folder, 'maps'));
  await writeFile(map, MEADOW);
  for (const file of ['tiles.tsx', 'tiles.png']) await cp(join(DEMO, 'public/art', file), join(folder, 'art', file));
  return { folder, map };
}
