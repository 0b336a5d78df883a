import { type Bounds, type Level, type Shape, TILES, type Vec2 } from '@surefoot/core';

// The default hero, less a margin so that touching is not overlapping.
const HALF_WIDTH = 0.375;
const HEIGHT = 1.5;
const MARGIN = 0.001;
/** Places tried along one edge, and in all. */
const MOST_PER_EDGE = 64;
const MOST_TRIED = 20_000;

/** Whether the default hero fits with its feet at a point, clear of everything of these kinds. */
export function fitsAt(level: Level, { x, y }: Vec2, kinds: readonly string[] = ['solid']): boolean {
  const side = HALF_WIDTH - MARGIN;
  const body = { minX: x - side, minY: y + MARGIN, maxX: x + side, maxY: y + HEIGHT - MARGIN };
  const hits = (shapes: readonly Shape[], left: number, bottom: number): boolean =>
    shapes.some((shape) => kinds.includes(shape.kind) && overlaps(shape, left, bottom, body));
  for (let row = Math.floor(body.minY); row <= body.maxY; row++) {
    for (let column = Math.floor(body.minX); column <= body.maxX; column++) {
      if (hits(level.tiles.get(column, row)?.shapes ?? [], column, row)) return false;
    }
  }
  return !hits(level.shapesIn(body), 0, 0);
}

/** The nearest place to `near` where the hero can stand, preferring one that is safe and has room to walk. */
export function standingPlace(level: Level, near: Vec2): Vec2 | undefined {
  const places: Vec2[] = [];
  level.tiles.forEach(({ shapes }, x, y) => {
    if (level.tiles.get(x, y + 1) !== TILES.square) for (const shape of shapes) addFloors(shape, x, y, places);
  });
  for (const shape of level.shapes) addFloors(shape, 0, 0, places);
  const distance = ({ x, y }: Vec2): number => Math.abs(x - near.x) + Math.abs(y - near.y);
  const reach = Float64Array.from(places, distance).sort()[MOST_TRIED] ?? Infinity;
  const nearest = places.filter((place) => distance(place) <= reach).sort((a, b) => distance(a) - distance(b));
  const isSafe = (place: Vec2): boolean => fitsAt(level, place, ['solid', 'hazard', 'water']);
  const isFloor = ({ x, y }: Vec2): boolean =>
    isSafe({ x, y }) && !fitsAt(level, { x, y: y - 0.1 }, ['solid', 'ledge']);
  const hasRoom = ({ x, y }: Vec2): boolean => [-1, 1].every((way) => isFloor({ x: x + way, y }));
  const isInside = ({ x, y }: Vec2): boolean => x > 0 && x < level.width && y >= 0 && y < level.height;
  return (
    nearest.find((place) => isInside(place) && isSafe(place) && hasRoom(place)) ??
    nearest.find((place) => isInside(place) && isSafe(place)) ??
    nearest.find((place) => fitsAt(level, place))
  );
}

function addFloors({ kind, points, open }: Shape, left: number, bottom: number, places: Vec2[]): void {
  if (kind !== 'solid' && kind !== 'ledge') return;
  const next = (i: number): Vec2 => points[(i + 1) % points.length];
  const winding = points.reduce((sum, a, i) => sum + (a.x - next(i).x) * (a.y + next(i).y), 0);
  for (let i = 0; i < points.length - (open ? 1 : 0); i++) {
    const [a, run, rise] = [points[i], next(i).x - points[i].x, next(i).y - points[i].y];
    if (run === 0 || Math.abs(rise) > Math.abs(run) || (!open && run * winding > 0)) continue;
    const count = Math.min(Math.ceil(Math.abs(run)), MOST_PER_EDGE);
    // On a slope a box rests on its corner.
    const lift = Math.abs(rise / run) * HALF_WIDTH;
    for (let n = 0.5; n < count; n++) {
      places.push({ x: left + a.x + (run * n) / count, y: bottom + a.y + (rise * n) / count + lift });
    }
  }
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
