import { TOLERANCE } from '../level/limits.ts';
import { DEFAULT_SURFACE, type Surface } from '../level/shape.ts';
import type { Bounds, Vec2 } from '../math/vector.ts';
import type { Body } from './body.ts';
import type { Platform } from './platform.ts';

/** Tiles. An overlap up to this deep is rounding and is pushed back; a deeper one is "already inside". */
export const SHALLOW = 8 * TOLERANCE;
/** Tiles. Two things this close along a motion happen at once, so that rounding never decides between them. */
export const TIE = TOLERANCE / 100;
/** Tiles. Motion into a surface that is smaller than this comes from sliding along it. */
export const ROUNDING = TOLERANCE * TOLERANCE;

/** Something that a box is swept against: a segment, or the whole box of a platform, body or sensor. */
export class Edge implements Bounds {
  minX = 0;
  minY = 0;
  maxX = 0;
  maxY = 0;
  /** A segment lies on the line normal · point = offset. The normal never points down; a box has none. */
  normalX = 0;
  normalY = 0;
  offset = 0;
  isSloped = false;
  isOneWay = false;
  /** 1 or -1: which way along the normal is open air. 0 where both sides are. */
  outward = 0;
  layers = 0;
  surface: Surface = DEFAULT_SURFACE;
  owner: Platform | Body | null = null;
  /** Its place in a BoxGrid, and its rank among the results of a search. */
  slot = -1;
  id = 0;
}

/** The segment from `a` to `b`. With `hasInside`, what lies to its left is solid. */
export function segment(a: Vec2, b: Vec2, hasInside: boolean): Edge {
  const edge = new Edge();
  const length = Math.sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
  const side = a.x > b.x || (a.x === b.x && b.y > a.y) ? 1 : -1;
  edge.minX = Math.min(a.x, b.x);
  edge.minY = Math.min(a.y, b.y);
  edge.maxX = Math.max(a.x, b.x);
  edge.maxY = Math.max(a.y, b.y);
  edge.normalX = (side * (b.y - a.y)) / length + 0;
  edge.normalY = (side * (a.x - b.x)) / length + 0;
  edge.offset = (edge.normalX * (a.x + b.x) + edge.normalY * (a.y + b.y)) / 2;
  edge.isSloped = a.x !== b.x && a.y !== b.y;
  edge.outward = hasInside ? side : 0;
  return edge;
}

/** A list that keeps its capacity, so that refilling it allocates nothing. */
export class Pool<T> {
  readonly items: T[] = [];
  count = 0;

  add(item: T): void {
    this.items[this.count++] = item;
  }
}
