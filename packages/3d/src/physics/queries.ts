import { checkRange, SurefootError } from '@surefoot/core';
import { checkVector, dot, FARTHEST, lengthOf, plain, type Vec3, Vector } from '../math/vector.ts';
import type { Body3D } from './body.ts';
import type { Hit3D } from './collision.ts';
import { ALL, groupsOf, shareAny } from './layers.ts';
import type { Scene } from './scene.ts';

/** What a ray or a ball can hit. */
export interface QueryOptions3D {
  /** The layers of solids and bodies to look at; ['level'] by default. */
  readonly mask?: readonly string[];
  /** A body to pass through, such as the one that shoots. */
  readonly ignore?: Body3D | null;
}

const LEVEL_ONLY = ['level'];
const UPRIGHT = { x: 0, y: 0, z: 0, w: 1 };

/** The first thing that a ball meets on its way. With no radius it is a ray. */
export function cast(scene: Scene, from: Vec3, to: Vec3, radius: number, options: QueryOptions3D): Hit3D | null {
  const { mask = LEVEL_ONLY, ignore } = options;
  const motion = new Vector().copy(checkVector('to', to)).add(checkVector('from', from), -1);
  checkRange('radius', radius, 0, FARTHEST);
  if (!Array.isArray(mask)) throw new SurefootError(`mask must be a list of layer names, such as ['level'].`);
  let distance = lengthOf(motion);
  if (distance === 0) return null;
  const direction = motion.normalise();
  let hit = castAtSolids(scene, from, direction, distance, radius, mask);
  if (hit) distance = lengthOf(hit.travel);
  // Bodies are tested here, as Rapier would not find one that has moved or spawned since its last step.
  for (const body of scene.bodies) {
    if (body === ignore || !shareAny(mask, body.settings.layers)) continue;
    const reached = distanceToBody(body, from, direction, radius);
    if (!(reached <= distance)) continue;
    distance = reached;
    const travel = new Vector().add(direction, reached);
    const centre = new Vector().copy(from).add(travel);
    const normal = offsetFromSpine(body, centre).normalise();
    const point = plain(centre.add(normal, -radius));
    hit = { ...scene.colliderOf(body.hull.handle), point, normal: plain(normal), travel: plain(travel) };
  }
  return hit;
}

function castAtSolids(
  scene: Scene,
  from: Vec3,
  direction: Vec3,
  distance: number,
  radius: number,
  mask: readonly string[],
): Hit3D | null {
  const { world, module } = scene;
  const { filterFlags } = scene.mover;
  const groups = groupsOf(ALL, scene.layers.bitsOf(mask));
  const found =
    radius === 0
      ? world.castRayAndGetNormal(new module.Ray(from, direction), distance, true, filterFlags, groups)
      : world.castShape(from, UPRIGHT, direction, new module.Ball(radius), 0, distance, false, filterFlags, groups);
  if (found === null) return null;
  const isRay = 'timeOfImpact' in found;
  const travel = new Vector().add(direction, isRay ? found.timeOfImpact : found.time_of_impact);
  const normal = new Vector().copy(isRay ? found.normal : found.normal1);
  // A ray that starts inside a solid gets no normal from Rapier.
  if (lengthOf(normal) === 0) normal.add(direction, -1);
  if (dot(normal, direction) > 0) normal.scale(-1);
  const point = plain(isRay ? new Vector().copy(from).add(travel) : found.witness1);
  return { ...scene.colliderOf(found.collider.handle), point, normal: plain(normal), travel: plain(travel) };
}

/** From the nearest point on the line through the middle of a body's capsule. */
export function offsetFromSpine({ feet, up, radius, height }: Body3D, point: Vec3): Vector {
  const offset = new Vector().copy(point).add(feet, -1);
  return offset.add(up, -Math.min(Math.max(dot(offset, up), radius), height - radius));
}

/** How far a ball goes before it touches a body: Infinity if it never does, and 0 if it starts there. */
function distanceToBody(body: Body3D, from: Vec3, direction: Vec3, padding: number): number {
  const { feet, up, radius, height } = body;
  const reach = radius + padding;
  if (lengthOf(offsetFromSpine(body, from)) <= reach) return 0;
  const start = new Vector().copy(from).add(feet, -1);
  const side = entry(new Vector().copy(start).flatten(up), new Vector().copy(direction).flatten(up), reach);
  const level = dot(start, up) + dot(direction, up) * side;
  if (level >= radius && level <= height - radius) return side;
  const foot = entry(start.add(up, -radius), direction, reach);
  return Math.min(foot, entry(start.add(up, 2 * radius - height), direction, reach));
}

/** When a moving point first comes within `reach` of the origin. */
function entry(start: Vec3, velocity: Vec3, reach: number): number {
  const closing = -dot(start, velocity);
  const speed = dot(velocity, velocity);
  const room = closing * closing - speed * (dot(start, start) - reach * reach);
  const time = (closing - Math.sqrt(room)) / speed;
  return time >= 0 ? time : Infinity;
}
