import { type Level, type Shape, TILES, type Vec2 } from '@surefoot/core';
import { clearanceIn, HERO } from './clearance.ts';

/** Places noted along one edge, until there are so many in all that one an edge will do. */
const MOST_PER_EDGE = 64;
const CROWDED = 1_000_000;
const MOST_TRIED = 20_000;

/** The nearest place to `near` where the hero can stand, preferring one that is safe and has room to walk. */
export function standingPlace(level: Level, near: Vec2): Vec2 | undefined {
  const places: Vec2[] = [];
  level.tiles.forEach(({ shapes }, x, y) => {
    const above = level.tiles.get(x, y + 1);
    if (above === TILES.square || (above && level.isSolidAt(x + 0.5, y + 1.25))) return;
    for (const shape of shapes) addFloors(shape, x, y, places);
  });
  for (const shape of level.shapes) addFloors(shape, 0, 0, places);
  const distance = ({ x, y }: Vec2): number => Math.abs(x - near.x) + Math.abs(y - near.y);
  const reach = Float64Array.from(places, distance).sort()[MOST_TRIED] ?? Infinity;
  const nearest = places.filter((place) => distance(place) <= reach).sort((a, b) => distance(a) - distance(b));
  const fits = clearanceIn(level);
  const isSafe = (place: Vec2): boolean => fits(place, ['solid', 'hazard', 'water']);
  const isFloor = ({ x, y }: Vec2): boolean => isSafe({ x, y }) && !fits({ x, y: y - 0.1 }, ['solid', 'ledge']);
  const hasRoom = ({ x, y }: Vec2): boolean => [-1, 1].every((way) => isFloor({ x: x + way, y }));
  const isInside = ({ x, y }: Vec2): boolean => x > 0 && x < level.width && y >= 0 && y < level.height;
  return (
    nearest.find((place) => isInside(place) && isSafe(place) && hasRoom(place)) ??
    nearest.find((place) => isInside(place) && isSafe(place)) ??
    nearest.find((place) => fits(place))
  );
}

function addFloors({ kind, points, open }: Shape, left: number, bottom: number, places: Vec2[]): void {
  if (kind !== 'solid' && kind !== 'ledge') return;
  const next = (i: number): Vec2 => points[(i + 1) % points.length];
  const winding = points.reduce((sum, a, i) => sum + (a.x - next(i).x) * (a.y + next(i).y), 0);
  for (let i = 0; i < points.length - (open ? 1 : 0); i++) {
    const [a, run, rise] = [points[i], next(i).x - points[i].x, next(i).y - points[i].y];
    if (run === 0 || Math.abs(rise) > Math.abs(run) || (!open && run * winding > 0)) continue;
    const count = Math.min(Math.ceil(Math.abs(run)), places.length < CROWDED ? MOST_PER_EDGE : 1);
    // On a slope a box rests on its corner.
    const lift = Math.abs(rise / run) * HERO.halfWidth;
    for (let n = 0.5; n < count; n++) {
      places.push({ x: left + a.x + (run * n) / count, y: bottom + a.y + (rise * n) / count + lift });
    }
  }
}
