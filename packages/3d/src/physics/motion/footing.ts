import type { Collider } from '@dimforge/rapier3d-deterministic-compat';
import { along, dot, lengthOf, type Vec3, type Vector } from '../../math/vector.ts';
import type { Body3D } from '../body.ts';
import * as Flag from '../flags.ts';
import { CLEARANCE } from '../hull.ts';
import { type Mover, SAME_FACE, shift, sideOf } from './mover.ts';

/** Metres by which the ball that feels for the floor is thinner than the body, so that it misses walls. */
const PROBE_INSET = 0.01;
/** Metres past an edge at which its top is looked at. */
export const PAST_EDGE = 0.01;
/** Metres within which two heights are the same. */
export const LEVEL = 0.001;

/**
 * Looks for a floor within `depth` below the body, and leaves it in `mover.footing`.
 * Returns how far the feet must go up to rest on it, or NaN if there is none.
 */
export function findFooting(mover: Mover, body: Body3D, depth: number): number {
  const { scene, radius, up, hull, frame } = body;
  const { origin, direction, footing, filterFlags } = mover;
  const filter = mover.filterFor(body);
  const reach = depth + CLEARANCE + 2 * PROBE_INSET;
  const ball = new scene.module.Ball(radius - PROBE_INSET);
  origin.copy(body.feet).add(up, radius + CLEARANCE);
  direction.copy(up).scale(-1);
  const found = scene.world.castShape(
    origin,
    frame,
    direction,
    ball,
    0,
    reach,
    false,
    filterFlags,
    body.queryGroups,
    hull,
    undefined,
    filter,
  );
  if (found === null) return Number.NaN;
  if (readFloor(mover, body, found.collider, found.witness1, found.normal1)) return restingRise(mover, body);
  // The ball has met a steep slope or a high kerb, and there may be a floor at the foot of it.
  origin.copy(body.feet).add(up, radius);
  direction.copy(up).scale(-1);
  const steepest = radius / Math.max(body.tuning.floorLimit, 0.1);
  if (!mover.castRay(body, steepest + reach, footing) || sideOf(body, footing.normal) !== 'floor') return Number.NaN;
  const rise = restingRise(mover, body);
  return -rise <= Math.min(found.time_of_impact + 2 * CLEARANCE, depth + LEVEL) ? rise : Number.NaN;
}

/** A round foot on the edge of a stair has a steep normal, so it is the surface just past the touch that counts. */
function readFloor(mover: Mover, body: Body3D, collider: Collider, point: Vec3, normal: Vec3): boolean {
  const { origin, footing, level } = mover;
  const { up, radius } = body;
  level.copy(normal).flatten(up).normalise();
  origin.copy(point).add(level, -PAST_EDGE).add(up, radius);
  const top = collider.castRayAndGetNormal(mover.ray, 2 * radius, true);
  footing.collider = collider;
  if (top !== null && top.timeOfImpact > 0) {
    mover.readRay(top, footing);
    footing.isFace = dot(footing.normal, normal) > SAME_FACE;
    const isFloor = sideOf(body, footing.normal) === 'floor';
    if (footing.isFace) return isFloor;
    if (isFloor && Math.abs(along(up, point, footing.point)) < 3 * PAST_EDGE) {
      footing.point.copy(point);
      return !body.isOnFloor || sideOf(body, normal) === 'floor' || isWithinStep(body, point);
    }
  }
  footing.isFace = false;
  footing.point.copy(point);
  return sideOf(body, footing.normal.copy(normal).normalise()) === 'floor';
}

function isWithinStep(body: Body3D, point: Vec3): boolean {
  return heightOverFloor(body, point) <= body.settings.stepHeight + LEVEL;
}

function restingRise({ footing, spot }: Mover, { feet, up, radius }: Body3D): number {
  const { point, normal, isFace } = footing;
  spot.copy(feet).add(up, radius).add(point, -1);
  if (isFace) return (radius - dot(spot, normal)) / dot(normal, up);
  const above = dot(spot, up);
  const aside = lengthOf(spot.flatten(up));
  return Math.sqrt(Math.max(radius * radius - aside * aside, 0)) - above;
}

/** The common case for the price of one ray: the body is still on the plane that it stood on. */
export function isOnSamePlane(mover: Mover, { ground, feet, up, radius, flags }: Body3D): boolean {
  if (!ground.isFace || flags & Flag.UNCHECKED) return false;
  mover.origin.copy(feet).add(up, radius);
  mover.direction.copy(ground.normal).scale(-1);
  const distance = (ground.collider as Collider).castRay(mover.ray, radius + LEVEL, true);
  if (!(distance >= radius - LEVEL)) return false;
  ground.point.copy(mover.origin).add(mover.direction, radius);
  return true;
}

/** Puts the body on `mover.footing`. */
export function stand({ footing }: Mover, body: Body3D, rise: number): void {
  shift(body, body.up, body.isCrushed ? Math.min(rise, 0) : rise);
  if (footing.collider !== body.ground.collider) {
    const isRiding = body.scene.canMove(footing.collider as Collider);
    body.flags = isRiding ? body.flags | Flag.RIDING : body.flags & ~Flag.RIDING;
  }
  body.ground.copy(footing);
  body.flags = (body.flags | Flag.ON_FLOOR) & ~(Flag.LAUNCHED | Flag.WEDGED);
  body.airTicks = 0;
  body.riseSpeed = 0;
}

export function clearFloor(body: Body3D): void {
  const { ground } = body;
  body.flags &= ~(Flag.ON_FLOOR | Flag.RIDING | Flag.WEDGED);
  ground.collider = null;
  ground.isFace = false;
  ground.normal.set(0, 0, 0);
  ground.point.set(0, 0, 0);
  (body.platformVelocity as Vector).set(0, 0, 0);
}

/** Rapier halts when it is asked about a collider that has gone, so no body may keep one as its floor. */
export function forgetLostFloor(body: Body3D): void {
  if (body.ground.collider?.isValid() !== false) return;
  clearFloor(body);
  body.flags |= Flag.UNCHECKED;
}

/** How far a point is above the plane of the body's floor. */
export function heightOverFloor({ ground, up }: Body3D, point: Vec3): number {
  return along(ground.normal, ground.point, point) / dot(ground.normal, up);
}

/** The rise over the run of a floor. */
export function gradientOf(normal: Vec3, up: Vec3): number {
  const upward = dot(normal, up);
  return Math.sqrt(Math.max(1 - upward * upward, 0)) / upward;
}
