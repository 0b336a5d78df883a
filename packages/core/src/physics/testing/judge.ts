// Plain geometry that judges the solver. It shares no code with it: polygons are clipped, and nothing is swept.
import type { Bounds, Shape, Vec2 } from '../../index.ts';

export function cornersOf({ minX, minY, maxX, maxY }: Bounds, inset: number): Vec2[] {
  return [
    { x: minX + inset, y: minY + inset },
    { x: maxX - inset, y: minY + inset },
    { x: maxX - inset, y: maxY - inset },
    { x: minX + inset, y: maxY - inset },
  ];
}

function turn(a: Vec2, b: Vec2, p: Vec2): number {
  return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

/** The convex hull, anticlockwise. */
export function hullOf(points: Vec2[]): Vec2[] {
  const sorted = [...points].sort((a, b) => a.x - b.x || a.y - b.y);
  const half = (list: Vec2[]): Vec2[] => {
    const chain: Vec2[] = [];
    for (const point of list) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.reverse())];
}

/** Whether some of the line from `from` to `to` is left once all that lies outside a convex polygon is cut away. */
function lineEnters(convex: Vec2[], from: Vec2, to: Vec2): boolean {
  let start = 0;
  let end = 1;
  for (let i = 0; i < convex.length && start < end; i++) {
    const next = convex[(i + 1) % convex.length];
    const a = turn(convex[i], next, from);
    const b = turn(convex[i], next, to);
    if (a <= 0 && b <= 0) return false;
    if (a < 0) start = Math.max(start, a / (a - b));
    if (b < 0) end = Math.min(end, a / (a - b));
  }
  return start < end;
}

/** By winding number. */
export function encloses(points: readonly Vec2[], point: Vec2): boolean {
  let winding = 0;
  points.forEach((a, i) => {
    const b = points[(i + 1) % points.length];
    if (a.y <= point.y && b.y > point.y && turn(a, b, point) > 0) winding++;
    if (a.y > point.y && b.y <= point.y && turn(a, b, point) < 0) winding--;
  });
  return winding !== 0;
}

export function overlaps(convex: Vec2[], { points, open }: Shape): boolean {
  for (let i = open ? 1 : 0; i < points.length; i++) {
    if (lineEnters(convex, points[(i + points.length - 1) % points.length], points[i])) return true;
  }
  return !open && encloses(points, convex[0]);
}

/** Shapes, sorted into columns so that a test looks at few of them. */
export class Judge {
  private readonly columns = new Map<number, (Bounds & { shape: Shape })[]>();

  constructor(shapes: Shape[]) {
    for (const shape of shapes) {
      const box = { ...extentOf(shape.points), shape };
      for (let x = Math.floor(box.minX); x <= box.maxX; x++) this.columns.set(x, [...(this.columns.get(x) ?? []), box]);
    }
  }

  /** A shape that a convex polygon overlaps. */
  find(convex: Vec2[], withLedges: boolean): Shape | undefined {
    const { minX, minY, maxX, maxY } = extentOf(convex);
    for (let x = Math.floor(minX); x <= maxX; x++) {
      for (const box of this.columns.get(x) ?? []) {
        if (box.minY > maxY || box.maxY < minY || box.minX > maxX || box.maxX < minX) continue;
        if ((withLedges || box.shape.kind === 'solid') && overlaps(convex, box.shape)) return box.shape;
      }
    }
    return undefined;
  }
}

function extentOf(points: readonly Vec2[]): Bounds {
  const extent = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    extent.minX = Math.min(extent.minX, x);
    extent.minY = Math.min(extent.minY, y);
    extent.maxX = Math.max(extent.maxX, x);
    extent.maxY = Math.max(extent.maxY, y);
  }
  return extent;
}
