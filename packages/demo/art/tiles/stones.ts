import type { Point } from '../picture.ts';
import { TILE } from './tile.ts';

const CENTRES: readonly Point[] = [
  [3, 2],
  [11.5, 4],
  [6, 9],
  [14.5, 11.5],
  [8.5, 14.5],
];

/** The stone that a pixel lies in, in a pattern that repeats with every tile. */
export interface Stone {
  readonly centre: Point;
  /** The gap between two stones, the upper rim that catches the light, or the rest. */
  readonly part: 'crack' | 'rim' | 'face';
}

function nearest(x: number, y: number): { centre: Point; margin: number } {
  const [first, second] = CENTRES.flatMap(([cx, cy]) =>
    [-TILE, 0, TILE].flatMap((dx) => [-TILE, 0, TILE].map((dy): Point => [cx + dx, cy + dy])),
  )
    .map((centre) => ({ centre, distance: Math.hypot(x - centre[0], (y - centre[1]) * 1.25) }))
    .sort((a, b) => a.distance - b.distance);
  return { centre: first.centre, margin: second.distance - first.distance };
}

const isCrack = (x: number, y: number): boolean => nearest(x, y).margin < 1.05;

const PATTERN = Array.from({ length: TILE * TILE }, (_, i): Stone => {
  const [x, y] = [i % TILE, Math.floor(i / TILE)];
  return { centre: nearest(x, y).centre, part: isCrack(x, y) ? 'crack' : isCrack(x, y - 1) ? 'rim' : 'face' };
});

/** Looks up a pixel of a tile. */
export function stoneAt(x: number, y: number): Stone {
  return PATTERN[y * TILE + x];
}
