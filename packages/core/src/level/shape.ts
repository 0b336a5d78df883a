import { checkRange, SurefootError, show } from '../data/error.ts';
import type { Vec2 } from '../math/vector.ts';
import { checkPoint, LIMITS, TOLERANCE } from './limits.ts';

/** How something solid feels underfoot. */
export interface Surface {
  /** Scales acceleration and braking on it: 1 is normal, 0.1 is ice. */
  readonly friction: number;
  /** Tiles a second that it carries a standing body along, to the right when positive. */
  readonly conveyor: number;
  /** The share of an impact's speed that it gives back: 0 is none, 1 is all. */
  readonly bounce: number;
  /** The collision layer that it is on. */
  readonly layer: string;
  /** Any name of yours, such as 'grass' to pick a footstep sound. */
  readonly tag: string;
}

export const DEFAULT_SURFACE: Surface = Object.freeze({ friction: 1, conveyor: 0, bounce: 0, layer: 'level', tag: '' });

/** 'solid' blocks, and 'ledge' blocks from above only. Every other kind is a sensor of that kind. */
export type ShapeKind = 'solid' | 'ledge' | 'ladder' | 'water' | 'hazard' | (string & {});

/** A polygon of either winding, convex or not; or a polyline. */
export interface Shape {
  readonly kind: ShapeKind;
  readonly points: readonly Vec2[];
  /** True for a polyline, which has no inside. */
  readonly open?: boolean;
  readonly surface?: Partial<Surface>;
}

/** A rectangle by its bottom-left corner and size. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A rectangle as a shape. */
export function boxShape(kind: ShapeKind, { x, y, width, height }: Rectangle): Shape {
  const points = [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
  return { kind, points };
}

export function checkRectangle(name: string, rectangle: Rectangle): void {
  checkPoint(name, rectangle);
  checkRange(`${name}.width`, rectangle.width, LIMITS.minBodySize, LIMITS.levelSize);
  checkRange(`${name}.height`, rectangle.height, LIMITS.minBodySize, LIMITS.levelSize);
}

export function resolveSurface(name: string, partial: Partial<Surface> | undefined): Surface {
  if (partial === undefined) return DEFAULT_SURFACE;
  const surface: Record<string, unknown> = { ...DEFAULT_SURFACE };
  for (const [key, value] of Object.entries(partial)) {
    if (!Object.hasOwn(surface, key)) throw new SurefootError(`${name} has no setting ${show(key)}.`);
    if (value === undefined) continue;
    const type = typeof surface[key];
    if (typeof value !== type) throw new SurefootError(`${name}.${key} must be a ${type}, but is ${show(value)}.`);
    surface[key] = value;
  }
  const resolved = surface as unknown as Surface;
  checkRange(`${name}.friction`, resolved.friction, 0, 100);
  checkRange(`${name}.conveyor`, resolved.conveyor, -LIMITS.speed, LIMITS.speed);
  checkRange(`${name}.bounce`, resolved.bounce, 0, 10);
  return resolved;
}

export function checkShape(name: string, shape: Shape): void {
  if (typeof shape?.kind !== 'string' || !Array.isArray(shape.points)) {
    throw new SurefootError(`${name} must have a kind and points, but is ${show(shape)}.`);
  }
  const { points, open } = shape;
  for (let i = 0; i < points.length; i++) checkPoint(`${name}.points[${i}]`, points[i]);
  resolveSurface(`${name}.surface`, shape.surface);
  const [first] = points;
  const second = points.find(({ x, y }) => Math.abs(x - first.x) + Math.abs(y - first.y) > TOLERANCE);
  if (!second) throw new SurefootError(`${name} has no length: its points are ${show(points)}.`);
  const isOffLine = ({ x, y }: Vec2): boolean =>
    Math.abs((second.x - first.x) * (y - first.y) - (second.y - first.y) * (x - first.x)) > TOLERANCE * TOLERANCE;
  if (!open && !points.some(isOffLine)) {
    throw new SurefootError(`${name} has no area: its points are ${show(points)}. Mark a polyline with open: true.`);
  }
}

/** Positive when the points run anticlockwise. */
export function signedArea(points: readonly Vec2[]): number {
  let twice = 0;
  for (let i = 0, j = points.length - 1; i < points.length; j = i++) {
    twice += (points[j].x - points[i].x) * (points[j].y + points[i].y);
  }
  return twice / 2;
}

/** By the even-odd rule. Left and bottom edges are inside, right and top ones outside. */
export function contains({ points, open }: Shape, x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = points.length - 1; !open && i < points.length; j = i++) {
    const a = points[i];
    const b = points[j];
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) inside = !inside;
  }
  return inside;
}
