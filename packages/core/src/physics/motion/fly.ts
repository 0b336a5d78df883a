import { TOLERANCE } from '../../level/limits.ts';
import type { Body } from '../body.ts';
import * as Flag from '../flags.ts';
import { correctCorner } from './assists.ts';
import type { Mover } from './mover.ts';
import { walk } from './walk.ts';

/** Motion into a surface that is smaller than this is rounding. */
const ROUNDING = TOLERANCE * TOLERANCE;

/** Moves through the air by (dx, dy), sliding along what is in the way. Returns whether it ends on a floor. */
export function fly(mover: Mover, body: Body): boolean {
  const { settings, floorLimit } = body.tuning;
  let lastX = 0;
  let lastY = 0;
  for (let slides = 0; slides < settings.maxSlides && mover.advance(); slides++) {
    const { normalX, normalY } = mover;
    const isFalling = mover.dy < 0;
    if (normalY >= floorLimit) {
      mover.note(body, 'floor');
      // A jump that meets a hill keeps rising along it.
      if (mover.rise > 0) mover.dy = (-mover.dx * normalX) / normalY;
      else if (land(mover, body)) return true;
    } else if (normalY <= -floorLimit) {
      if (settings.cornerCorrection > 0 && correctCorner(mover, body)) continue;
      meetCeiling(mover, body);
    } else meetWall(mover, body);
    if (mover.dx * lastX + mover.dy * lastY < -ROUNDING) return wedge(mover, isFalling && normalX * lastX < 0);
    lastX = normalX;
    lastY = normalY;
  }
  return false;
}

/** Moves by (dx, dy) with no up or down: everything is a wall. */
export function float(mover: Mover, body: Body): void {
  const { settings, headOnLimit } = body.tuning;
  let lastX = 0;
  let lastY = 0;
  for (let slides = 0; slides < settings.maxSlides && mover.advance(); slides++) {
    const { dx, dy, normalX, normalY } = mover;
    mover.note(body, 'wall');
    if (mover.rebound()) return;
    const isHeadOn = slides === 0 && -(dx * normalX + dy * normalY) > headOnLimit * Math.sqrt(dx * dx + dy * dy);
    mover.slideMotion();
    mover.slideVelocity();
    if (isHeadOn || mover.dx * lastX + mover.dy * lastY < -ROUNDING) {
      mover.run = mover.rise = 0;
      return;
    }
    lastX = normalX;
    lastY = normalY;
  }
}

function land(mover: Mover, body: Body): boolean {
  const { footing, hit, normalX, normalY } = mover;
  // The velocity is the one at the tick's end. Without the part gained after the impact, a bounce would gain height.
  const gained = 2 * body.gravity * body.gravityScale * Math.min(mover.dy, 0);
  const isCapped = mover.rise <= -body.maxFall;
  if (!isCapped) mover.rise = -Math.sqrt(Math.max(mover.rise * mover.rise + gained, 0));
  if (!(body.flags & Flag.ON_FLOOR)) body.landingSpeed = 0 - mover.rise;
  mover.stride = mover.dx;
  mover.dx = mover.dy = 0;
  if (mover.rebound()) {
    body.flags |= Flag.LANDED | Flag.LAUNCHED;
    return false;
  }
  mover.rise = 0;
  if (!footing.find(mover, Math.sign(mover.stride)) && !footing.find(mover, 0)) {
    // It has caught a corner by less than the tolerance, on its way in.
    footing.edge = hit;
    footing.normalX = normalX;
    footing.normalY = normalY;
    return true;
  }
  if (walk(mover, body)) return true;
  mover.dx = mover.stride;
  mover.dy = 0;
  return false;
}

function meetCeiling(mover: Mover, body: Body): void {
  mover.note(body, 'ceiling');
  if (mover.rebound()) mover.dx = mover.dy = 0;
  else if (body.tuning.settings.slideOnCeiling) {
    mover.slideMotion();
    mover.slideVelocity();
  } else {
    mover.dy = Math.min(mover.dy, 0);
    mover.rise = Math.min(mover.rise, 0);
    if (mover.dx * mover.normalX < 0) mover.dx = mover.run = 0;
  }
}

function meetWall(mover: Mover, body: Body): void {
  const { normalX, normalY } = mover;
  mover.note(body, 'wall');
  if (mover.rebound()) mover.dx = mover.dy = 0;
  else if (normalY <= 0 || !body.tuning.settings.blockOnWall) {
    mover.slideMotion();
    mover.slideVelocity();
  } else if (mover.dy > 0) {
    // It follows the slope as far as its own rise takes it, and gains no height from it.
    mover.dx = (-mover.dy * normalY) / normalX;
  } else {
    if (mover.dx * normalX < 0) mover.dx = 0;
    if (mover.run * normalX < 0) mover.run = 0;
    mover.slideMotion();
  }
}

/** Caught between two surfaces. If they hold it up they count as a floor, or it could never jump out. */
function wedge(mover: Mover, isHeldUp: boolean): boolean {
  mover.run = 0;
  mover.rise = isHeldUp ? 0 : Math.min(mover.rise, 0);
  if (!isHeldUp) return false;
  mover.footing.edge = mover.hit;
  mover.footing.normalX = 0;
  mover.footing.normalY = 1;
  return true;
}
