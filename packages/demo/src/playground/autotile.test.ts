import { readFileSync } from 'node:fs';
import { asciiLevel } from '@surefoot/levels';
import { expect, test } from 'vitest';
import { autotile } from './autotile.ts';

function dress(drawing: string) {
  const { width, height, tiles } = asciiLevel(drawing);
  return autotile({ width, height, at: (x, y) => tiles.get(x, y) });
}

test('ground is named by where it meets the air, and carries on past the level', () => {
  const namesAt = dress(`
    ....
    ./#.
    ####`);
  expect([0, 1, 2, 3].flatMap((x) => namesAt(x, 0))).toEqual(['ground-n', 'slope-up-under', 'ground+ne', 'ground-n']);
  expect([1, 2].flatMap((x) => namesAt(x, 1))).toEqual(['slope-up', 'ground-ne']);
});

test('every arrangement of neighbours, and every symbol, has a tile in the tileset', () => {
  const tileset = readFileSync(new URL('../../public/art/tiles.tsx', import.meta.url), 'utf8');
  const names = new Set<string>();
  for (let around = 0; around < 256; around++) {
    const [a, b, c, d, e, f, g, h] = [...around.toString(2).padStart(8, '0')].map((bit) => '.#'[bit]);
    for (const name of dress(`${a}${b}${c}\n${d}#${e}\n${f}${g}${h}`)(1, 1)) names.add(name.replace(/-inner-\d/, ''));
  }
  expect(names.size).toBe(47);
  const namesAt = dress(`${'.'.repeat(200)}\n/\\abcd.===.H~^~\n############~${'#'.repeat(187)}`);
  for (let i = 0; i < 600; i++) for (const name of namesAt(i % 200, Math.floor(i / 200))) names.add(name);
  expect([...names].filter((name) => !tileset.includes(`value="${name}"`))).toEqual([]);
});
