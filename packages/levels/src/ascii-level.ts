import { Level, type LevelOptions, LIMITS, SurefootError, TileGrid, type TileName, type Vec2 } from '@surefoot/core';
import { quote } from './document/wording.ts';
import { standingPlace } from './spawn/standing-place.ts';

const LEGEND: Readonly<Record<string, TileName | 'empty' | 'spawn'>> = {
  '.': 'empty',
  ' ': 'empty',
  '#': 'square',
  '/': 'slope-up',
  '\\': 'slope-down',
  a: 'slope-up-low',
  b: 'slope-up-high',
  c: 'slope-down-high',
  d: 'slope-down-low',
  '=': 'ledge',
  H: 'ladder',
  '~': 'water',
  '^': 'hazard',
  '@': 'spawn',
};

/**
 * A level drawn as text, one symbol a tile: `.` empty, `#` solid, `/` and `\` 45° slopes, `a` `b` a rising 2x1
 * slope, `c` `d` a falling one, `=` ledge, `H` ladder, `~` water, `^` hazard, `@` spawn. Common indentation is
 * dropped. Write a drawing that has a `\` with String.raw.
 */
export function asciiLevel(text: string): Level {
  if (typeof text !== 'string') throw new SurefootError(`asciiLevel needs text, but it is ${quote(text)}.`);
  return new Level(readAscii(text, 'asciiLevel'));
}

export function readAscii(text: string, name: string, start?: Vec2): LevelOptions {
  const lines = text
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  const rows = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
  if (rows.length === 0) throw new SurefootError(`${name}: the drawing is empty.`);
  const indent = rows.reduce((least, row) => (row ? Math.min(least, row.search(/\S/)) : least), Infinity);
  const width = rows.reduce((most, row) => Math.max(most, row.length - indent), 0);
  const height = rows.length;
  if (Math.max(width, height) > LIMITS.levelSize) {
    throw new SurefootError(
      `${name}: the drawing is ${width} x ${height}, past the limit of ${LIMITS.levelSize} a side.`,
    );
  }
  const tiles = new TileGrid();
  const spawns: Vec2[] = [];
  rows.forEach((row, line) => {
    [...row.slice(indent)].forEach((symbol, x) => {
      const y = height - 1 - line;
      const meaning = LEGEND[symbol];
      if (meaning === undefined) {
        const legend = Object.entries(LEGEND)
          .filter(([key]) => key !== ' ')
          .map((entry) => entry.join(' '))
          .join(', ');
        throw new SurefootError(
          `${name}: ${quote(symbol)} in row ${line + 1}, column ${x + 1} is not in the legend: ${legend}.`,
        );
      }
      if (meaning === 'spawn') spawns.push({ x: x + 0.5, y });
      else if (meaning !== 'empty') tiles.set(x, y, meaning);
    });
  });
  const isRagged = rows.some((row) => row.length > 0 && row.length - indent < width);
  // A plain template literal swallows a backslash, which shifts the rest of its row.
  const hint =
    'The drawing\'s rows differ in length, and the short ones end in open air. If it has a "\\", write it with String.raw.';
  const drawn = { width, height, tiles, warnings: isRagged ? [hint] : [] };
  if (start) return { ...drawn, spawn: start };
  if (spawns.length === 1) return { ...drawn, spawn: spawns[0] };
  const spawn = spawns[0] ?? standingPlace(new Level(drawn), { x: 0, y: 0 }) ?? { x: width / 2, y: height };
  const problem = spawns.length > 0 ? `${spawns.length} spawns are marked` : 'No spawn is marked';
  return {
    ...drawn,
    spawn,
    warnings: [`${problem}, so (${spawn.x}, ${spawn.y}) was chosen. Draw one "@".`, ...drawn.warnings],
  };
}
