import { readFileSync } from 'node:fs';
import { TILES } from '@surefoot/core';
import { loadLevel } from '../index.ts';

export const sample = (name) => readFileSync(new URL(`../../samples/${name}`, import.meta.url), 'utf8');

export const props = (values) =>
  `<properties>${Object.entries(values)
    .map(([name, value]) => {
      const type = { boolean: 'bool', number: 'float', string: 'string' }[typeof value];
      return `<property name="${name}" type="${type}" value="${value}"/>`;
    })
    .join('')}</properties>`;

export const tileset = (tiles = '', attributes = 'tilewidth="16" tileheight="16"') =>
  `<tileset firstgid="1" name="set" ${attributes} columns="4" tilecount="16"><image source="set.png" width="64" height="64"/>${tiles}</tileset>`;

export const shaped = (id, shapes) => `<tile id="${id}"><objectgroup>${shapes}</objectgroup></tile>`;
export const SLOPE = '<object x="0" y="16"><polygon points="0,0 16,-16 16,0"/></object>';

/** Rows of gids. */
export const layer = (name, rows, inner = '', attributes = '') =>
  `<layer name="${name}" width="${rows[0].length}" height="${rows.length}" ${attributes}>${inner}<data encoding="csv">${rows}</data></layer>`;

export const objects = (name, inner, attributes = '') =>
  `<objectgroup name="${name}" ${attributes}>${inner}</objectgroup>`;

export const tmx = (width, height, body, attributes = '') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<map orientation="orthogonal" width="${width}" height="${height}" tilewidth="16" tileheight="16" ${attributes}>\n${body}\n</map>`;

export const open = (text, options = {}, files = {}) =>
  loadLevel('map.tmx', { ...options, files: { 'map.tmx': text, 'set.png': new Uint8Array(1), ...files } });

export const flipped = (gid, flips) =>
  gid +
  (flips.includes('h') ? 0x80000000 : 0) +
  (flips.includes('v') ? 0x40000000 : 0) +
  (flips.includes('d') ? 0x20000000 : 0);

const SYMBOLS = new Map(Object.values(TILES).map((tile, i) => [tile, '#/\\abcd=H~^'[i]]));

/** The grid in asciiLevel's symbols, with ? for a tile that is not built in. */
export function drawing(level) {
  return Array.from({ length: level.height }, (_, row) =>
    Array.from({ length: level.width }, (_, x) => {
      const tile = level.tiles.get(x, level.height - 1 - row);
      return tile ? (SYMBOLS.get(tile) ?? '?') : '.';
    }).join(''),
  );
}

/** Left, bottom, right and top. */
export function extent({ points }) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** All that a game reads from a level, to compare two. */
export const contents = ({ id, spawn, objects, properties }) => ({ id, spawn, objects, properties });
