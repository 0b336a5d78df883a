import type { AnyCharacter, Bounds, Simulation, Vec2 } from '@surefoot/core';
import type { OverlayView, WorldPoint } from '../options.ts';
import { offset } from './pen.ts';

/** CSS pixels by which a click may miss a body. */
const REACH = 14;
const RING_STEPS = 16;

/** What a body may offer beyond CharacterBody. Each kind of space has some of these. */
export interface BodyFeatures {
  readonly position: WorldPoint;
  readonly velocity: WorldPoint;
  readonly bounds?: Bounds;
  /** A unit vector in 3D. */
  readonly up?: WorldPoint | string;
  readonly height?: number;
  readonly radius?: number;
  readonly floorNormal?: WorldPoint;
  readonly collisions?: readonly { readonly point: WorldPoint; readonly normal: WorldPoint }[];
}

export function boxOutline({ minX, minY, maxX, maxY }: Bounds): Vec2[] {
  const [left, right] = [minX, maxX].map((x) => [minY, maxY].map((y) => ({ x, y })));
  return [...left, ...right.reverse(), left[0]];
}

/** A box in 2D, and a wire capsule in 3D. */
export function outlineOf(body: BodyFeatures): WorldPoint[][] {
  const { position, bounds, height = 0, radius = 0 } = body;
  if (position.z === undefined && bounds) return [boxOutline(bounds)];
  const ring = (place: (cos: number, sin: number) => [number, number, number]): WorldPoint[] =>
    Array.from({ length: RING_STEPS + 1 }, (_, i) => {
      const angle = ((i + 0.5) / RING_STEPS) * 2 * Math.PI;
      return pointOf(body, ...place(Math.cos(angle) * radius, Math.sin(angle) * radius));
    });
  const lift = (y: number): number => y + (y > 0 ? height - radius : radius);
  return [
    ring((x, z) => [x, radius, z]),
    ring((x, z) => [x, height - radius, z]),
    ring((x, y) => [x, lift(y), 0]),
    ring((z, y) => [0, lift(y), z]),
  ];
}

export function middleOf(body: BodyFeatures): WorldPoint {
  const { position, bounds, height = 0 } = body;
  if (position.z !== undefined || !bounds) return pointOf(body, 0, height / 2, 0);
  return { x: (bounds.minX + bounds.maxX) / 2, y: (bounds.minY + bounds.maxY) / 2 };
}

/** A point that is given from the feet, with y along the body's own up. */
function pointOf({ position, up }: BodyFeatures, x: number, y: number, z: number): WorldPoint {
  const { x: a, y: b, z: c = 0 } = typeof up === 'object' ? up : { x: 0, y: 1 };
  // A mirror that takes y to `up`. A capsule looks the same in one.
  const square = a * a + (b - 1) * (b - 1) + c * c;
  const share = square < 1e-12 ? 0 : (-2 * (a * x + (b - 1) * y + c * z)) / square;
  return offset(position, { x: x + a * share, y: y + (b - 1) * share, z: z + c * share });
}

/** The character under a point of the view, or just beside it. */
export function characterAt(world: Simulation, view: OverlayView, { x, y }: Vec2): AnyCharacter | undefined {
  let best: AnyCharacter | undefined;
  let least = Infinity;
  for (const character of world.characters) {
    let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
    for (const point of outlineOf(character.body).flat()) {
      const at = view.toScreen(point);
      if (!at) continue;
      [left, right] = [Math.min(left, at.x), Math.max(right, at.x)];
      [top, bottom] = [Math.min(top, at.y), Math.max(bottom, at.y)];
    }
    const isNear = Math.max(left - x, x - right, top - y, y - bottom) <= REACH;
    const distance = Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y);
    if (isNear && distance < least) [best, least] = [character, distance];
  }
  return best;
}
