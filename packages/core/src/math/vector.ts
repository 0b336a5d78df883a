/** A point or direction in tiles, y up. */
export interface Vec2 {
  x: number;
  y: number;
}

/** An upright rectangle. */
export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** A class of its own, so that engines keep the fields as doubles whatever other `{ x, y }` objects hold. */
export class Vector implements Vec2 {
  x = 0;
  y = 0;
}

export function vector(x: number, y: number): Vector {
  const made = new Vector();
  made.x = x;
  made.y = y;
  return made;
}

/** The same for bounds that change in the tick. */
export class Area implements Bounds {
  minX = 0;
  minY = 0;
  maxX = 0;
  maxY = 0;
}

export function boundsOf(points: readonly Vec2[]): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const { x, y } of points) {
    bounds.minX = Math.min(bounds.minX, x);
    bounds.minY = Math.min(bounds.minY, y);
    bounds.maxX = Math.max(bounds.maxX, x);
    bounds.maxY = Math.max(bounds.maxY, y);
  }
  return bounds;
}

/** True also when the two only touch. */
export function meets(a: Bounds, b: Bounds): boolean {
  return a.minX <= b.maxX && a.maxX >= b.minX && a.minY <= b.maxY && a.maxY >= b.minY;
}

export function copyPoint(into: Vec2, from: Readonly<Vec2>): void {
  into.x = from.x;
  into.y = from.y;
}

/** How fast a body or platform went in its last tick. */
export function velocityOf({ position, previous }: { position: Vec2; previous: Vec2 }, tickRate: number): Vec2 {
  return { x: (position.x - previous.x) * tickRate, y: (position.y - previous.y) * tickRate };
}

export function copyBounds(into: Bounds, from: Bounds): void {
  into.minX = from.minX;
  into.minY = from.minY;
  into.maxX = from.maxX;
  into.maxY = from.maxY;
}
