import { checkRange, clamp } from '@surefoot/core';
import { checkVector, dot, FARTHEST, isWithin, lengthOf, plain } from '../../math/vector.ts';
import type { Body3D } from '../body.ts';
import { FASTEST } from '../body-settings.ts';
import * as Flag from '../flags.ts';
import { placeHull } from '../hull.ts';
import { fly, staysWedged } from './fly.ts';
import { clearFloor, findFooting, forgetLostFloor, LEVEL, stand } from './footing.ts';
import { type Mover, obeyLocks, SHORTEST } from './mover.ts';
import { recover } from './recover.ts';
import { walk } from './walk.ts';

/** Metres a second. With a slanted up direction, rounding leaves a trace of rise in a level velocity. */
const TRACE = 1e-9;

/** One tick of a body's own motion. */
export function moveAndSlide(body: Body3D): void {
  const { scene, pace, feet } = body;
  checkMotion(body);
  if (scene.isBorrowed) forgetLostFloor(body);
  body.beginTick();
  scene.sortLayers();
  body.contactCount = 0;
  body.flags = (body.flags | Flag.MOVED) & ~(Flag.ON_WALL | Flag.ON_CEILING | Flag.LANDED);
  obeyLocks(body, pace);
  const mayOverlap = body.flags & (Flag.UNCHECKED | Flag.STUCK | Flag.CRUSHED) || scene.isBorrowed || body.meetsBodies;
  if (mayOverlap) recover(scene.mover, body);
  if (body.flags & Flag.STUCK) pace.set(0, 0, 0);
  else if (mayOverlap || !isAtRest(body)) {
    slide(scene.mover, body);
    // Something that falls for ever stops at the edge of what Rapier can represent.
    feet.set(
      clamp(feet.x, -FARTHEST, FARTHEST),
      clamp(feet.y, -FARTHEST, FARTHEST),
      clamp(feet.z, -FARTHEST, FARTHEST),
    );
    pace.set(clamp(pace.x, -FASTEST, FASTEST), clamp(pace.y, -FASTEST, FASTEST), clamp(pace.z, -FASTEST, FASTEST));
    placeHull(body);
  }
  if (body.isOnFloor && !(body.announced & Flag.ON_FLOOR)) body.flags |= Flag.LANDED;
  body.flags &= ~Flag.UNCHECKED;
  body.gravityScale = 1;
  body.maxFall = body.settings.maxFall;
}

function isAtRest({ pace, flags, settings, gravityScale }: Body3D): boolean {
  if (pace.x !== 0 || pace.y !== 0 || pace.z !== 0) return false;
  if (!(flags & Flag.ON_FLOOR)) return settings.mode === 'floating';
  return gravityScale >= 0 && !(flags & (Flag.LAUNCHED | Flag.RIDING)) && settings.stopOnSlope;
}

function slide(mover: Mover, body: Body3D): void {
  if (body.settings.mode === 'floating') {
    clearFloor(body);
    mover.motion.copy(body.pace).scale(body.scene.dt);
    fly(mover, body);
  } else if (!moveGrounded(mover, body)) body.airTicks++;
}

/** Returns whether the body ends on a floor. */
function moveGrounded(mover: Mover, body: Body3D): boolean {
  const { settings, pace, up, ground } = body;
  const { dt } = body.scene;
  const gravity = settings.gravity * body.gravityScale;
  if (body.isOnFloor && body.riseSpeed < TRACE && gravity >= 0) {
    if (!settings.stopOnSlope) pace.add(ground.normal, gravity * dot(ground.normal, up) * dt);
    mover.stride.copy(pace.flatten(up)).scale(dt);
    return walkOn(mover, body);
  }
  if (body.isOnFloor) {
    body.flags |= Flag.LAUNCHED;
    leaveFloor(body);
  }
  // The mean of the two speeds is exact under constant gravity, and a rise ends on its very apex,
  // so a jump reaches the same height at every tick rate.
  const before = Math.abs(body.riseSpeed) < TRACE ? 0 : body.riseSpeed;
  const after = Math.max(before - gravity * dt, Math.min(before, -body.maxFall));
  const isApex = before > 0 && after < 0;
  const rise = isApex ? (before * before) / (2 * gravity) : ((before + after) / 2) * dt;
  mover.motion.copy(pace).flatten(up).scale(dt).add(up, rise);
  body.riseSpeed = isApex ? 0 : after;
  if (fly(mover, body)) {
    mover.stride.copy(mover.motion).flatten(up);
    return lengthOf(mover.stride) < SHORTEST || walkOn(mover, body);
  }
  if (before !== 0 || after !== 0) return false;
  // With no gravity nothing presses it down, so a floor that it only touches has to be looked for.
  const gap = -findFooting(mover, body, LEVEL);
  if (gap <= LEVEL) stand(mover, body, -gap);
  return body.isOnFloor;
}

function walkOn(mover: Mover, body: Body3D): boolean {
  if (walk(mover, body) || (body.flags & Flag.WEDGED && staysWedged(mover, body))) return true;
  leaveFloor(body);
  return fly(mover, body);
}

/** On a floor the velocity is relative to it; in the air it is not, so the floor's own is handed over. */
function leaveFloor(body: Body3D): void {
  const { pace, platformVelocity, up } = body;
  const rule = body.settings.platformOnLeave;
  if (rule !== 'none') pace.add(platformVelocity);
  if (rule === 'upward') pace.add(up, Math.max(-dot(platformVelocity, up), 0));
  clearFloor(body);
}

/** A bad value is put right before it is reported, so that the next tick can run. */
function checkMotion(body: Body3D): void {
  const { pace, feet, gravityScale, maxFall, id } = body;
  const isSane = isWithin(pace.x, FASTEST) && isWithin(pace.y, FASTEST) && isWithin(pace.z, FASTEST);
  const isPlaced = isWithin(feet.x, FARTHEST) && isWithin(feet.y, FARTHEST) && isWithin(feet.z, FARTHEST);
  if (isSane && isPlaced && isWithin(gravityScale, 1000) && maxFall >= 0 && maxFall <= FASTEST) return;
  const velocity = plain(pace);
  const position = plain(feet);
  if (!isSane) pace.set(0, 0, 0);
  if (!isPlaced) feet.copy(body.previous);
  body.gravityScale = 1;
  body.maxFall = body.settings.maxFall;
  checkVector(`Body ${id}: velocity`, velocity, FASTEST);
  checkVector(`Body ${id}: position`, position);
  checkRange(`Body ${id}: gravityScale`, gravityScale, -1000, 1000);
  checkRange(`Body ${id}: maxFall`, maxFall, 0, FASTEST);
}
