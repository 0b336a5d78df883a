import { Level, SurefootError, TileGrid, type TileName, type Vec2 } from '@surefoot/core';

const LEGEND: Readonly<Record<string, TileName | null>> = {
  '.': null,
  ' ': null,
  '@': null,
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
};

/** A level drawn as text. */
export function asciiLevel(text: string): Level {
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.trimEnd());
  const rows = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
  const indent = Math.min(...rows.filter(Boolean).map((row) => row.length - row.trimStart().length));
  const tiles = new TileGrid();
  let spawn: Vec2 | undefined;
  rows.forEach((row, line) => {
    [...row.slice(indent)].forEach((symbol, x) => {
      const y = rows.length - 1 - line;
      if (!(symbol in LEGEND)) throw new SurefootError(`Unknown symbol ${JSON.stringify(symbol)} in row ${line + 1}.`);
      if (symbol === '@') spawn = { x: x + 0.5, y };
      tiles.set(x, y, LEGEND[symbol]);
    });
  });
  return new Level({ width: Math.max(...rows.map((row) => row.length - indent)), height: rows.length, tiles, spawn });
}
