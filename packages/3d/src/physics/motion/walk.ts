import { along, distanceBetween, dot, lengthOf, type Vec3 } from '../../math/vector.ts';
import type { Body3D } from '../body.ts';
import { GAP } from '../hull.ts';
import { findFooting, gradientOf, heightOverFloor, isOnSamePlane, LEVEL, PAST_EDGE, stand } from './footing.ts';
import { type Mover, obeyLocks, SHORTEST, sideOf } from './mover.ts';
import { push } from './push.ts';

/** Takes the body along its floor by `mover.stride`. Returns whether it is still on one. */
export function walk(mover: Mover, body: Body3D): boolean {
  const { stride, motion } = mover;
  // A long stride is taken in parts, so that it finds every stair and dip, and does not bridge a gap.
  const parts = Math.min(Math.ceil((2 * lengthOf(stride)) / body.radius), 1000) || 1;
  const { x, y, z } = stride.scale(1 / parts);
  for (let part = 1; part <= parts; part++) {
    const contacts = body.contactCount;
    if (!takeStride(mover, body)) {
      motion.set(x, y, z).scale(parts - part);
      return false;
    }
    if (body.contactCount > contacts && body.isOnWall) stride.copy(body.pace).scale(body.scene.dt / parts);
    else stride.set(x, y, z);
    if (body.contactCount > contacts && lengthOf(stride) < SHORTEST) break;
  }
  return true;
}

function takeStride(mover: Mover, body: Body3D): boolean {
  const { stride, motion, hit } = mover;
  const { settings, up, ground } = body;
  const length = lengthOf(stride);
  if (settings.constantSlopeSpeed && length > 0) stride.scale(length / lengthOf(follow(mover, body, ground.normal)));
  const from = mover.strideStart.copy(body.feet);
  let hasHit = false;
  mover.lastNormal.set(0, 0, 0);
  mover.wish.copy(stride);
  follow(mover, body, ground.normal);
  for (let slides = 0; slides < settings.maxSlides && mover.sweep(body, motion); slides++) {
    const side = sideOf(body, hit.normal);
    stride.scale(1 - mover.fraction);
    hasHit = true;
    if (side === 'floor') {
      mover.record(body, side);
      follow(mover, body, hit.normal);
    } else if (side === 'wall' && stepUp(mover, body)) motion.copy(stride);
    else {
      mover.record(body, side);
      turnAside(mover, body);
      follow(mover, body, ground.normal);
    }
  }
  // In a corner each wall nudges it toward the other, which would show as a shiver.
  if (hasHit && lengthOf(stride) === 0 && distanceBetween(from, body.feet) < 4 * GAP) body.feet.copy(from);
  if (!hasHit && isOnSamePlane(mover, body)) return true;
  const steepest = gradientOf(ground.normal, up) + Math.sqrt(1 / square(body.tuning.floorLimit) - 1);
  const climbed = Math.max(along(up, from, body.feet), 0);
  const rise = findFooting(mover, body, settings.snapLength + climbed + length * steepest);
  if (Number.isNaN(rise) || isTooDeep(mover, body, length)) return false;
  stand(mover, body, rise);
  return true;
}

/** Sets `motion` to the stride, laid on a plane. */
function follow({ motion, stride }: Mover, body: Body3D, normal: Vec3): Vec3 {
  obeyLocks(body, stride);
  return motion.copy(stride).add(body.up, -dot(stride, normal) / dot(normal, body.up));
}

/** Whether the new floor is further down than a stair, once both slopes have been allowed for. */
function isTooDeep({ footing }: Mover, body: Body3D, stride: number): boolean {
  const slopes = gradientOf(body.ground.normal, body.up) + gradientOf(footing.normal, body.up);
  return -heightOverFloor(body, footing.point) > body.settings.snapLength + LEVEL + (stride + body.radius) * slopes;
}

/** If what was hit is a stair, lifts the body to its top. */
function stepUp(mover: Mover, body: Body3D): boolean {
  const { hit, footing, level, origin, spot, stride } = mover;
  const { up, feet } = body;
  const room = body.settings.stepHeight + LEVEL - heightOverFloor(body, hit.point);
  if (room < 0 || body.settings.stepHeight === 0) return false;
  level.copy(hit.normal).flatten(up).normalise();
  origin.copy(hit.point).add(level, -PAST_EDGE).add(up, room);
  mover.direction.copy(up).scale(-1);
  if (!mover.castRay(body, room + 2 * PAST_EDGE, footing) || sideOf(body, footing.normal) !== 'floor') return false;
  const rise = along(up, feet, footing.point) + GAP;
  if (rise <= GAP || footing.collider?.parent()?.isDynamic()) return false;
  mover.start.copy(feet);
  footing.copy(hit);
  if (!mover.sweep(body, spot.copy(up).scale(rise))) {
    // From the face of a high stair, a slow walk would not get far enough in one tick for its foot to catch.
    if (footing.isFace) stride.add(level, -Math.max(2 * PAST_EDGE + dot(stride, level), 0));
    return true;
  }
  // There is no headroom, so the stair is a wall after all.
  feet.copy(mover.start);
  hit.copy(footing);
  return false;
}

/** Turns the stride and the velocity along a wall, or along the line where a ceiling meets a slope. */
function turnAside(mover: Mover, body: Body3D): void {
  const { level, stride, lastNormal } = mover;
  const { pace, up } = body;
  level.copy(mover.hit.normal).flatten(up);
  if (lengthOf(level) < 0.01) level.copy(body.ground.normal).flatten(up);
  if (lengthOf(obeyLocks(body, level)) < 0.01) level.copy(stride).scale(-1);
  level.normalise();
  const yielding = push(mover, body, level);
  stride.clip(level);
  pace.add(level, yielding).clip(level).add(level, -yielding);
  const isCornered = dot(stride, lastNormal) < 0 && dot(level, lastNormal) < 0.99;
  if (isCornered || (dot(stride, mover.wish) < 0 && lengthOf(lastNormal) > 0)) {
    stride.set(0, 0, 0);
    pace.set(0, 0, 0);
  }
  lastNormal.copy(level);
}

function square(value: number): number {
  return value * value;
}
