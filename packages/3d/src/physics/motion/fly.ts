import { dot, lengthOf, type Vec3, type Vector } from '../../math/vector.ts';
import type { Body3D } from '../body.ts';
import * as Flag from '../flags.ts';
import { CLEARANCE, GAP } from '../hull.ts';
import { findFooting, stand } from './footing.ts';
import { type Mover, obeyLocks, SHORTEST, sideOf } from './mover.ts';
import { push } from './push.ts';

/** Takes the body through the air by `mover.motion`. Returns whether it landed; `motion` is then what is left. */
export function fly(mover: Mover, body: Body3D): boolean {
  const { motion, hit, lastNormal } = mover;
  const { settings, pace, up } = body;
  const fallSpeed = -body.riseSpeed;
  lastNormal.set(0, 0, 0);
  for (let slides = 0; slides < settings.maxSlides && mover.sweep(body, obeyLocks(body, motion)); slides++) {
    const side = sideOf(body, hit.normal);
    mover.record(body, side);
    motion.scale(1 - mover.fraction);
    if (side === 'floor' && body.riseSpeed <= 0) return land(mover, body, fallSpeed, false);
    if (side === 'floor') {
      // A jump up a slope keeps its arc, and skims the slope until that clears it.
      motion.add(up, Math.max(-dot(motion, hit.normal) / dot(hit.normal, up), 0));
      continue;
    }
    if (side === 'ceiling' && !settings.slideOnCeiling) {
      motion.clip(mover.level.copy(up).scale(-1));
      pace.clip(mover.level);
    }
    const isHeadOn = dot(pace, hit.normal) <= -body.tuning.headOnLimit * lengthOf(pace);
    const yielding = side === 'wall' ? push(mover, body, hit.normal) : 0;
    if (settings.mode === 'floating' && isHeadOn) {
      pace.copy(hit.normal).scale(-yielding);
      break;
    }
    deflect(mover, body, motion);
    deflect(mover, body, pace.add(hit.normal, yielding)).add(hit.normal, -yielding);
    if (settings.mode === 'grounded' && fallSpeed >= 0 && isCradled(mover, body))
      return land(mover, body, fallSpeed, true);
    lastNormal.copy(hit.normal);
  }
  obeyLocks(body, pace);
  return false;
}

/** Takes `by` as far as it goes, along whatever is in the way. The velocity and the collisions stay as they are. */
export function shove(mover: Mover, body: Body3D, by: Vec3): void {
  const { motion, lastNormal } = mover;
  motion.copy(by);
  lastNormal.set(0, 0, 0);
  for (let slides = 0; slides < body.settings.maxSlides && mover.sweep(body, obeyLocks(body, motion)); slides++) {
    slideAlong(mover, motion.scale(1 - mover.fraction));
    lastNormal.copy(mover.hit.normal);
  }
}

function deflect(mover: Mover, body: Body3D, vector: Vector): Vector {
  const { normal } = mover.hit;
  const { settings, up } = body;
  // Running at a steep slope must not turn into climbing it.
  if (settings.blockOnWall && settings.mode === 'grounded' && dot(normal, up) > 0 && dot(vector, normal) < 0) {
    const rise = Math.max(dot(vector, up), 0);
    const level = mover.level.copy(normal).flatten(up);
    const across = lengthOf(level);
    const allowed = (-rise * dot(normal, up)) / across;
    level.normalise();
    vector.add(level, Math.max(allowed - dot(vector, level), 0));
  }
  return slideAlong(mover, vector);
}

function slideAlong({ hit, lastNormal, spot }: Mover, vector: Vector): Vector {
  vector.clip(hit.normal);
  if (dot(vector, lastNormal) >= 0 || dot(hit.normal, lastNormal) > 0.9999) return vector;
  const crease = spot.copy(hit.normal).cross(lastNormal).normalise();
  const speed = dot(vector, crease);
  return vector.copy(crease).scale(speed);
}

/** Whether the last two surfaces make a trough that is level enough to stand in. */
function isCradled({ hit, lastNormal, spot, level }: Mover, { up, tuning }: Body3D): boolean {
  if (dot(hit.normal, up) + dot(lastNormal, up) < 0.05) return false;
  const crease = spot.copy(hit.normal).cross(lastNormal);
  if (lengthOf(crease) < 0.01) return false;
  const down = level.copy(up).scale(-1);
  // A fall along either surface must lead into the other.
  if (dot(down.flatten(hit.normal), lastNormal) >= 0) return false;
  if (dot(down.copy(up).scale(-1).flatten(lastNormal), hit.normal) >= 0) return false;
  return lengthOf(crease.normalise().flatten(up)) >= tuning.floorLimit;
}

function land(mover: Mover, body: Body3D, speed: number, isWedged: boolean): true {
  const rise = isWedged ? Number.NaN : findFooting(mover, body, CLEARANCE);
  if (Number.isNaN(rise)) {
    mover.footing.copy(mover.hit);
    mover.footing.isFace = false;
    if (isWedged) mover.footing.normal.copy(body.up);
  }
  stand(mover, body, Number.isNaN(rise) ? 0 : rise);
  if (isWedged) body.flags |= Flag.WEDGED;
  if (!(body.announced & Flag.ON_FLOOR)) body.landingSpeed = Math.max(speed, 0);
  return true;
}

/** Whether a body that has no floor below it is still held up by the trough that it landed in. */
export function staysWedged(mover: Mover, body: Body3D): boolean {
  const { x, y, z } = body.pace;
  const { contactCount, flags, feet, up } = body;
  const height = dot(feet, up);
  mover.motion.copy(up).scale(-Math.max(body.settings.snapLength, 100 * GAP));
  mover.start.copy(feet);
  body.pace.set(0, 0, 0);
  const isHeld = fly(mover, body) && dot(feet, up) < height + CLEARANCE + SHORTEST;
  body.pace.set(x, y, z);
  body.contactCount = contactCount;
  body.flags = (body.flags & ~Flag.ON_WALL) | (flags & Flag.ON_WALL);
  if (!isHeld) feet.copy(mover.start);
  mover.motion.set(0, 0, 0);
  return isHeld;
}
