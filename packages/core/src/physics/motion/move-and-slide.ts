import { checkRange } from '../../data/error.ts';
import { checkPoint, LIMITS } from '../../level/limits.ts';
import { clamp } from '../../math/scalar.ts';
import { copyPoint } from '../../math/vector.ts';
import type { Body } from '../body.ts';
import { clearContacts } from '../collision.ts';
import * as Flag from '../flags.ts';
import { applyGravity, coast } from './coast.ts';
import { recover } from './escape.ts';
import { float, fly } from './fly.ts';
import { localX, localY, worldX, worldY } from './frame.ts';
import { clearFloor, type Mover } from './mover.ts';
import { BODIES, PLATFORMS } from './probe.ts';
import { carryRiders, hasCompany, meetOtherBodies } from './riding.ts';
import { walk } from './walk.ts';

/** One tick of a body's own motion. */
export function moveAndSlide(body: Body): void {
  const { scene, velocity, tuning } = body;
  if (!(Math.abs(velocity.x) <= LIMITS.speed && Math.abs(velocity.y) <= LIMITS.speed)) refuseVelocity(body);
  if (!(Math.abs(body.position.x) + Math.abs(body.position.y) <= 2 * LIMITS.coordinate)) refusePosition(body);
  const isAdjusted = body.gravityScale !== 1 || body.maxFall !== tuning.maxFall;
  if (isAdjusted) checkAdjustments(body);
  const { position, previous } = body;
  // Game code has written to the position of a body at rest, which has to look round as after a teleport.
  if (body.flags & Flag.RESTED && (position.x !== previous.x || position.y !== previous.y))
    body.flags |= Flag.UNCHECKED;
  body.beginTick();
  body.movedAt = scene.tick;
  clearContacts(body);
  body.flags &= ~(Flag.ON_WALL | Flag.ON_CEILING | Flag.LANDED | Flag.RESTED);
  if (body.flags & Flag.UNCHECKED) recover(body);
  const isInCompany = hasCompany(body);
  if (isInCompany) meetOtherBodies(body);
  if (body.flags & Flag.STUCK) velocity.x = velocity.y = 0;
  else if (isAtRest(body)) body.flags |= Flag.RESTED;
  else if (!coast(body)) slide(scene.mover, body);
  if (isInCompany) carryRiders(body, false);
  if (!isAdjusted) return;
  body.gravityScale = 1;
  body.maxFall = tuning.maxFall;
}

function isAtRest(body: Body): boolean {
  if (body.velocity.x !== 0 || body.velocity.y !== 0 || body.flags & Flag.DISTURBED) return false;
  if (!(body.flags & Flag.ON_FLOOR)) return body.tuning.isFloating;
  if (body.gravityScale < 0 || body.flags & Flag.LAUNCHED || body.support !== null) return false;
  return body.surface.conveyor === 0 && (body.floorX === 0 || body.tuning.settings.stopOnSlope);
}

function slide(mover: Mover, body: Body): void {
  const { frame, velocity, tuning } = body;
  const { dt } = mover.scene;
  body.flags &= ~Flag.DISTURBED;
  mover.load(body, PLATFORMS | BODIES);
  mover.run = localX(frame, velocity.x, velocity.y);
  mover.rise = localY(frame, velocity.x, velocity.y);
  mover.footing.depth = tuning.settings.snapLength;
  mover.footing.floorLimit = tuning.floorLimit;
  if (tuning.isFloating) {
    mover.dx = mover.run * dt;
    mover.dy = mover.rise * dt;
    float(mover, body);
  } else if (moveGrounded(mover, body)) {
    if (!(body.announced & Flag.ON_FLOOR)) body.flags |= Flag.LANDED;
    mover.stand(body);
  } else {
    if (body.flags & Flag.ON_FLOOR) leaveFloor(mover, body);
    body.airTicks++;
  }
  velocity.x = clamp(worldX(frame, mover.run, mover.rise), -LIMITS.speed, LIMITS.speed);
  velocity.y = clamp(worldY(frame, mover.run, mover.rise), -LIMITS.speed, LIMITS.speed);
  mover.commit(body);
  const { level } = mover.scene.terrain;
  const { x, y } = body.position;
  if (body.flags & Flag.OUTSIDE || x < 0 || y < 0 || x > level.width || y > level.height) noteOutside(body);
}

/** Returns whether the body ends on a floor, which `footing` then holds. */
function moveGrounded(mover: Mover, body: Body): boolean {
  const { settings } = body.tuning;
  const { dt } = mover.scene;
  const gravity = settings.gravity * body.gravityScale;
  if (body.flags & Flag.ON_FLOOR && mover.rise <= 0 && gravity >= 0) {
    if (!settings.stopOnSlope) mover.run += gravity * body.floorX * body.floorY * dt;
    const stride = (mover.run + body.surface.conveyor) * dt;
    mover.stride = stride;
    mover.reachX = mover.reachUp = Math.abs(stride);
    mover.reachDown = Math.abs(stride) + settings.snapLength;
    mover.gather();
    if (mover.footing.find(mover, stride > 0 ? 1 : stride < 0 ? -1 : 0)) {
      mover.rise = 0;
      if (walk(mover, body)) return true;
      mover.dx = mover.stride;
      mover.dy = 0;
      return fly(mover, body);
    }
  } else if (body.flags & Flag.ON_FLOOR) {
    body.flags |= Flag.LAUNCHED;
    leaveFloor(mover, body);
  }
  const isLevel = mover.rise === 0;
  applyGravity(mover, body);
  const isWeightless = isLevel && mover.rise === 0;
  mover.dx = mover.run * dt;
  mover.reachX = Math.abs(mover.dx);
  mover.reachUp = Math.max(mover.dy, 0);
  mover.reachDown = Math.max(-mover.dy, 0);
  mover.gather();
  if (fly(mover, body)) return true;
  // With no gravity nothing presses it down, so a floor that it only touches has to be looked for.
  mover.footing.depth = 0;
  return isWeightless && mover.footing.find(mover, 0);
}

/** On a floor the velocity is relative to it; in the air it is not, so the floor's own is handed over. */
function leaveFloor(mover: Mover, body: Body): void {
  const { support, frame } = body;
  const rule = body.tuning.settings.platformOnLeave;
  if (rule !== 'none') mover.run += body.surface.conveyor;
  if (rule !== 'none' && support !== null) {
    const x = (support.position.x - support.previous.x) * mover.scene.tickRate;
    const y = (support.position.y - support.previous.y) * mover.scene.tickRate;
    mover.run += localX(frame, x, y);
    if (rule === 'all' || localY(frame, x, y) > 0) mover.rise += localY(frame, x, y);
  }
  clearFloor(body);
}

function noteOutside(body: Body): void {
  const { area, terrain } = body.scene;
  body.boundsInto(area);
  const isOutside =
    area.maxX < 0 || area.maxY < 0 || area.minX > terrain.level.width || area.minY > terrain.level.height;
  body.flags = isOutside ? body.flags | Flag.OUTSIDE : body.flags & ~Flag.OUTSIDE;
}

function refuseVelocity({ velocity, id }: Body): void {
  const { x, y } = velocity;
  velocity.x = velocity.y = 0;
  checkRange(`velocity.x of body ${id}`, x, -LIMITS.speed, LIMITS.speed);
  checkRange(`velocity.y of body ${id}`, y, -LIMITS.speed, LIMITS.speed);
}

function refusePosition({ position, previous, id }: Body): void {
  const written = { ...position };
  copyPoint(position, previous);
  checkPoint(`Body ${id}'s position`, written);
}

function checkAdjustments(body: Body): void {
  const { gravityScale, maxFall } = body;
  if (Math.abs(gravityScale) <= 1000 && maxFall >= 0 && maxFall <= LIMITS.speed) return;
  body.gravityScale = 1;
  body.maxFall = body.tuning.settings.maxFall;
  checkRange(`gravityScale of body ${body.id}`, gravityScale, -1000, 1000);
  checkRange(`maxFall of body ${body.id}`, maxFall, 0, LIMITS.speed);
}
