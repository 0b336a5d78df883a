import { SurefootError } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { asciiLevel, loadLevel } from './index.ts';
import { drawing, sample } from './testing/maps.ts';

describe('asciiLevel', () => {
  test('gives each symbol its tile, with the bottom-left corner at the origin', () => {
    const level = asciiLevel(String.raw`
      @=H~^..
      #/\abcd`);
    expect(drawing(level)).toEqual(['.=H~^..', '#/\\abcd']);
    expect(level).toMatchObject({ width: 7, height: 2, spawn: { x: 0.5, y: 1 }, warnings: [] });
    expect([level.isSolidAt(0.5, 0.5), level.isSolidAt(1.5, 1.99), level.isSolidAt(-1, 0)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('pads short rows and keeps blank ones inside the drawing', () => {
    expect(drawing(asciiLevel('\uFEFF\r\n\t  #\r\n\r\n\t###@\r\n\r\n'))).toEqual(['..#.', '....', '###.']);
  });

  test('warns of rows that differ in length, as a swallowed backslash leaves them', () => {
    expect(asciiLevel('@#.#\n#####').warnings).toEqual([expect.stringContaining('String.raw')]);
  });

  test('names the row, the column and the legend for an unknown symbol', () => {
    expect(() => asciiLevel('\n  ...\n  .@x')).toThrow(
      /"x" in row 2, column 3 is not in the legend: \. empty, # square/,
    );
    expect(() => asciiLevel('#\x1b')).toThrow('"\\u001b" in row 1, column 2');
  });

  test.each(['', ' \n ', undefined, 7])('refuses %j', (text) => {
    expect(() => asciiLevel(text)).toThrow(SurefootError);
  });

  test('without a spawn, picks a safe place with headroom and warns', () => {
    const level = asciiLevel(`
      ##.......
      ..^~.....
      #########`);
    expect(level.spawn).toEqual({ x: 5.5, y: 1 });
    expect(level.warnings).toEqual([expect.stringContaining('No spawn is marked')]);
  });

  test('with two spawns, takes the first and warns', () => {
    const level = asciiLevel('.@.@\n####');
    expect([level.spawn.x, level.warnings[0]]).toEqual([1.5, expect.stringContaining('2 spawns')]);
  });

  test('loadLevel opens the same drawing from a file, and names the file in errors', async () => {
    const level = await loadLevel(new URL('../samples/yard.txt', import.meta.url));
    expect([level.id, level.report.format]).toEqual([asciiLevel(sample('yard.txt')).id, 'ascii']);
    await expect(loadLevel('a.txt', { files: { 'a.txt': '#?' } })).rejects.toThrow('a.txt: "?" in row 1');
  });
});
