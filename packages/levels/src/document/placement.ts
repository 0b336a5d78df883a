import { type Bounds, cosDegrees, sinDegrees, type Vec2 } from '@surefoot/core';

/** Where a picture's unit square goes: its top-left corner, its top edge and its left edge. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly acrossX: number;
  readonly acrossY: number;
  readonly downX: number;
  readonly downY: number;
}

export interface Flips {
  readonly horizontal?: boolean;
  readonly vertical?: boolean;
  readonly diagonal?: boolean;
}

/** Fills a rectangle, y down. The diagonal flip comes first, as in Tiled. */
export function placeIn(x: number, y: number, width: number, height: number, flips: Flips = {}): Placement {
  const right = flips.horizontal ? -width : width;
  const down = flips.vertical ? -height : height;
  return {
    x: flips.horizontal ? x + width : x,
    y: flips.vertical ? y + height : y,
    acrossX: flips.diagonal ? 0 : right,
    acrossY: flips.diagonal ? down : 0,
    downX: flips.diagonal ? right : 0,
    downY: flips.diagonal ? 0 : down,
  };
}

/** Turns clockwise on the screen about (0, 0), then moves that point to `origin`. */
export function turn(degrees: number, origin: Vec2): Placement {
  const [cos, sin] = degrees === 0 ? [1, 0] : [cosDegrees(degrees), sinDegrees(degrees)];
  return { x: origin.x, y: origin.y, acrossX: cos, acrossY: sin, downX: -sin, downY: cos };
}

export function apply(at: Placement, { x, y }: Vec2): Vec2 {
  return { x: at.x + x * at.acrossX + y * at.downX, y: at.y + x * at.acrossY + y * at.downY };
}

/** `inner`, then `outer`. */
export function compose(outer: Placement, inner: Placement): Placement {
  const { x, y } = apply(outer, inner);
  return {
    x,
    y,
    acrossX: inner.acrossX * outer.acrossX + inner.acrossY * outer.downX,
    acrossY: inner.acrossX * outer.acrossY + inner.acrossY * outer.downY,
    downX: inner.downX * outer.acrossX + inner.downY * outer.downX,
    downY: inner.downX * outer.acrossY + inner.downY * outer.downY,
  };
}

export function cornersOf(at: Placement): Vec2[] {
  return [apply(at, { x: 0, y: 0 }), apply(at, { x: 1, y: 0 }), apply(at, { x: 1, y: 1 }), apply(at, { x: 0, y: 1 })];
}

export function boundsOf(points: Iterable<Vec2>): Bounds {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    minX = Math.min(minX, x);
    minY = Math.min(minY, y);
    maxX = Math.max(maxX, x);
    maxY = Math.max(maxY, y);
  }
  return { minX, minY, maxX, maxY };
}
