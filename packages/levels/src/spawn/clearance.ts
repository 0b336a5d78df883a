import type { Bounds, Level, Shape, Vec2 } from '@surefoot/core';

/** The default hero, in units. */
export const HERO = { halfWidth: 0.375, height: 1.5 };
/** So that touching is not overlapping. */
const MARGIN = 0.001;
/** Corners looked at, after which nothing fits. Only a heap of thousands of overlapping shapes comes near it. */
const MOST_WORK = 5_000_000;

/** Whether the default hero fits with its feet at a point, clear of everything of these kinds. */
export type Clearance = (feet: Vec2, kinds?: readonly string[]) => boolean;

export function clearanceIn(level: Level): Clearance {
  let work = 0;
  return ({ x, y }, kinds = ['solid']) => {
    if (work > MOST_WORK) return false;
    const side = HERO.halfWidth - MARGIN;
    const body = { minX: x - side, minY: y + MARGIN, maxX: x + side, maxY: y + HERO.height - MARGIN };
    const hits = (shapes: readonly Shape[], left: number, bottom: number): boolean => {
      for (const { points } of shapes) work += points.length;
      return shapes.some((shape) => kinds.includes(shape.kind) && overlaps(shape, left, bottom, body));
    };
    for (let row = Math.floor(body.minY); row <= body.maxY; row++) {
      for (let column = Math.floor(body.minX); column <= body.maxX; column++) {
        if (hits(level.tiles.get(column, row)?.shapes ?? [], column, row)) return false;
      }
    }
    return !hits(level.shapesIn(body), 0, 0);
  };
}

/** Whether an edge of the shape crosses the box, or the box's corner is inside the shape. */
function overlaps({ points, open }: Shape, left: number, bottom: number, box: Bounds): boolean {
  const [minX, minY, maxX, maxY] = [box.minX - left, box.minY - bottom, box.maxX - left, box.maxY - bottom];
  let isInside = false;
  for (let i = 0; i < points.length - (open ? 1 : 0); i++) {
    const [a, b] = [points[i], points[(i + 1) % points.length]];
    const side = (x: number, y: number): number => Math.sign((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
    const meetsX = Math.min(a.x, b.x) < maxX && Math.max(a.x, b.x) > minX;
    const meetsY = Math.min(a.y, b.y) < maxY && Math.max(a.y, b.y) > minY;
    const corners = side(minX, minY) + side(maxX, minY) + side(minX, maxY) + side(maxX, maxY);
    if (meetsX && meetsY && Math.abs(corners) < 4) return true;
    if (a.y > minY !== b.y > minY && side(minX, minY) === Math.sign(b.y - a.y)) isInside = !isInside;
  }
  return isInside && !open;
}
