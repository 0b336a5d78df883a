import { LIMITS, type Shape, type Surface, TILES, type TileName, type Vec2 } from '@surefoot/core';
import type { Marks, Stamp } from '../document/map-document.ts';
import { apply, boundsOf, cornersOf } from '../document/placement.ts';
import { quote } from '../document/wording.ts';
import { blocks, isSolid, type Verdict } from '../meaning/verdict.ts';
import type { Site } from './site.ts';

/** Units. Corners nearer than this are one. */
const NEAR = 1e-4;

export function kindOf(verdict: Verdict): string {
  return isSolid(verdict) || verdict.meaning === 'moving-platform' ? 'solid' : verdict.meaning;
}

export function surfaceFor(kind: string, nest: readonly Marks[], site: Site): { surface?: Partial<Surface> } {
  const surface = (kind === 'solid' || kind === 'ledge') && site.judge.surface(nest);
  return surface ? { surface } : {};
}

/** The shapes of a placed tile, in pixels. `around` is whatever it takes its surface from, outermost first. */
export function stampShapes({ tile, placement }: Stamp, verdict: Verdict, around: Marks[], site: Site): Shape[] {
  const kind = kindOf(verdict);
  const base = { kind, ...surfaceFor(kind, around, site) };
  if (verdict.meaning === 'square' || verdict.meaning.startsWith('slope-')) {
    const [{ points }] = TILES[verdict.meaning as TileName].shapes;
    return [{ ...base, points: points.map(({ x, y }) => apply(placement, { x, y: 1 - y })) }];
  }
  if (tile.outlines.length === 0) {
    const points = cornersOf(placement);
    const { minX, minY, maxX } = boundsOf(points);
    if (kind !== 'ledge' || placement.acrossX * placement.acrossY !== 0) return [{ ...base, points }];
    return [{ ...base, points: [minX, maxX].map((x) => ({ x, y: minY })), open: true }];
  }
  return tile.outlines.flatMap((outline) => {
    site.reading.spend('points', outline.points.length, site);
    const own = verdict.basis === 'option' ? undefined : site.judge.object(outline, undefined, 'shape');
    if (own?.meaning === 'none' || own?.meaning === 'spawn') return [];
    const ownKind = own && (!isSolid(own) || (!blocks(verdict) && own.basis !== 'likely')) ? kindOf(own) : kind;
    const points = outline.points.map((point) => apply(placement, point));
    const surface = surfaceFor(ownKind, [...around, outline], site);
    return [{ kind: ownKind, ...surface, points, ...(outline.open && { open: true }) }];
  });
}

/** The shape without repeated corners; or, with a warning, nothing if the physics could not use it. */
export function tidy(shape: Shape, layer: string, site: Site): Shape[] {
  const isApart = (a: Vec2, b: Vec2): boolean => Math.abs(a.x - b.x) + Math.abs(a.y - b.y) > NEAR;
  const points: Vec2[] = [];
  for (const point of shape.points)
    if (points.length === 0 || isApart(point, points[points.length - 1])) points.push(point);
  if (!shape.open && points.length > 1 && !isApart(points[0], points[points.length - 1])) points.pop();
  const [a, b] = points;
  const isOffLine = ({ x, y }: Vec2): boolean =>
    Math.abs((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) > NEAR * NEAR;
  if (!shape.points.every(isInRange)) {
    site.warn(`Layer ${quote(layer)} has shapes more than ${LIMITS.coordinate} units away, which were left out.`);
  } else if (points.length < 2 || (!shape.open && !points.some(isOffLine))) {
    site.warn(`Layer ${quote(layer)} has shapes with no length or no area, which were left out.`);
  } else return [{ ...shape, points }];
  return [];
}

export function isInRange({ x, y }: Vec2): boolean {
  return Math.abs(x) <= LIMITS.coordinate && Math.abs(y) <= LIMITS.coordinate;
}
