import { TOLERANCE } from '../../level/limits.ts';
import type { Body } from '../body.ts';
import { ROUNDING, TIE } from '../edge.ts';
import * as Flag from '../flags.ts';
import { correctCorner } from './assists.ts';
import type { Mover } from './mover.ts';
import { walk } from './walk.ts';

const FREE = 0;
const LANDED = 1;
/** Stopped between two surfaces. */
const CAUGHT = 2;
type Outcome = typeof FREE | typeof LANDED | typeof CAUGHT;

/** Moves through the air by (dx, dy), sliding along what is in the way. Returns whether it ends on a floor. */
export function fly(mover: Mover, body: Body): boolean {
  const { dx, dy, x, y, rise } = mover;
  let outcome = glance(mover, body);
  const isHeld = outcome === FREE && dy < -TOLERANCE && Math.abs(mover.x - x) + Math.abs(mover.y - y) < TOLERANCE / 2;
  if (dx !== 0 && (outcome === CAUGHT || (isHeld && mover.rise <= 0))) {
    // What has caught its run need not stop its rise or fall, so that part is tried alone.
    const left = dy - (mover.y - y);
    mover.dx = mover.run = 0;
    mover.dy = dy < 0 ? Math.max(Math.min(left, 0), dy) : Math.min(Math.max(left, 0), dy);
    mover.rise = rise;
    outcome = glance(mover, body);
  }
  if (outcome !== CAUGHT) return outcome === LANDED;
  mover.run = mover.rise = 0;
  if (dy >= 0 || mover.hit === null) return false;
  // Two steep faces that hold it up count as a floor, or it could never jump out.
  mover.footing.edge = mover.hit;
  mover.footing.normalX = 0;
  mover.footing.normalY = 1;
  // If either can move away, the body must not be taken to be at rest.
  for (let contact = body.lastContact; contact !== null; contact = contact.earlier) {
    if (contact.owner !== 0) body.flags |= Flag.DISTURBED;
  }
  return true;
}

function glance(mover: Mover, body: Body): Outcome {
  const { settings, floorLimit } = body.tuning;
  // Where it last came down on a floor and found no footing.
  let missedAt = Number.MAX_VALUE;
  let lastX = 0;
  let lastY = 0;
  let last = mover.hit;
  for (let slides = 0; slides < settings.maxSlides && mover.advance(); slides++) {
    const { normalX, normalY } = mover;
    if (normalY >= floorLimit) {
      mover.note(body, 'floor');
      // A jump that meets a hill keeps rising along it.
      if (mover.rise > 0) mover.dy = (-mover.dx * normalX) / normalY;
      else if (!bounceOffFloor(mover, body)) {
        if (land(mover, body)) return LANDED;
        if (mover.dx === 0 || Math.abs(mover.x - missedAt) < TOLERANCE) return CAUGHT;
        missedAt = mover.x;
        lastX = lastY = 0;
        continue;
      }
    } else if (normalY <= -floorLimit) {
      if (settings.cornerCorrection > 0 && correctCorner(mover, body)) continue;
      meetCeiling(mover, body);
    } else meetWall(mover, body);
    if (mover.dx * lastX + mover.dy * lastY < -ROUNDING) {
      // Of the two faces the flatter bears the weight, whichever was met last.
      if (lastY > normalY + TIE) mover.hit = last;
      return CAUGHT;
    }
    last = mover.hit;
    lastX = normalX;
    lastY = normalY;
  }
  return FREE;
}

/** Moves by (dx, dy) with no up or down: everything is a wall. */
export function float(mover: Mover, body: Body): void {
  const { settings, headOnLimit } = body.tuning;
  let lastX = 0;
  let lastY = 0;
  for (let slides = 0; slides < settings.maxSlides && mover.advance(); slides++) {
    const { dx, dy, normalX, normalY } = mover;
    mover.note(body, 'wall');
    const isHeadOn =
      !mover.rebound() && slides === 0 && -(dx * normalX + dy * normalY) > headOnLimit * Math.sqrt(dx * dx + dy * dy);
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

function bounceOffFloor(mover: Mover, body: Body): boolean {
  // The velocity is the one at the tick's end. With the part gained after the impact, a bounce would gain height.
  const gained = 2 * body.gravity * body.gravityScale * Math.min(mover.dy, 0);
  if (mover.rise > -body.maxFall) mover.rise = -Math.sqrt(Math.max(mover.rise * mover.rise + gained, 0));
  if (!(body.flags & Flag.ON_FLOOR)) body.landingSpeed = 0 - mover.rise;
  if (!mover.rebound()) return false;
  mover.slideMotion();
  body.flags |= Flag.LANDED | Flag.LAUNCHED;
  return true;
}

/** Walks the rest of the move. If that ends off the floor, what is left of it is in dx. */
function land(mover: Mover, body: Body): boolean {
  mover.stride = mover.dx;
  mover.rise = 0;
  if (mover.footing.find(mover, Math.sign(mover.stride)) && walk(mover, body)) return true;
  mover.dx = mover.stride;
  mover.dy = 0;
  return false;
}

function meetCeiling(mover: Mover, body: Body): void {
  mover.note(body, 'ceiling');
  // After a rebound the velocity points away from the surface, so what follows leaves it alone.
  mover.rebound();
  if (body.tuning.settings.slideOnCeiling) {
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
  mover.rebound();
  if (normalY <= 0 || !body.tuning.settings.blockOnWall) {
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
