import { TOLERANCE } from '../../level/limits.ts';
import type { Body } from '../body.ts';
import { type Edge, SHALLOW } from '../edge.ts';
import type { Mover } from './mover.ts';

/** Tiles by which a step reaches over its kerb: well clear of the tolerance, and too little to see. */
const FOOTHOLD = 100 * TOLERANCE;

/** Tries to carry a walking body over what has just stopped it. On failure the mover is as it was. */
export function stepUp(mover: Mover, body: Body, direction: number): boolean {
  const { stepHeight, snapLength } = body.tuning.settings;
  const wall = mover.hit as Edge;
  if (stepHeight === 0 || (!wall.isSloped && wall.maxY > mover.y + stepHeight + TOLERANCE)) return false;
  const { x, y, normalX, normalY, footing, near } = mover;
  const marks = mover.trail.count;
  mover.dx = 0;
  mover.dy = stepHeight;
  mover.advance();
  // A bevelled kerb is too steep to stand on, so the step has to reach its top.
  const toe = x + direction * mover.half;
  let toTop = 0;
  for (let i = 0; i < near.count; i++) {
    const edge = near.items[i];
    const isBevel = edge.isSloped && edge.normalX * direction < 0 && edge.normalY < footing.floorLimit;
    const isAtToe = edge.minX <= toe + TOLERANCE && edge.maxX >= toe - TOLERANCE;
    if (isBevel && isAtToe && edge.maxY > y && edge.maxY <= mover.y + TOLERANCE) {
      toTop = Math.max(toTop, direction > 0 ? edge.maxX - toe : toe - edge.minX);
    }
  }
  mover.dx = direction * (toTop + FOOTHOLD);
  mover.dy = 0;
  const isBlocked = mover.advance();
  footing.depth = mover.y - y;
  const isUp = !isBlocked && footing.find(mover, 0) && mover.y > y + TOLERANCE;
  footing.depth = snapLength;
  if (isUp) {
    mover.stride = direction * Math.max(direction * (mover.stride - (mover.x - x)), 0);
    mover.hit = null;
    return true;
  }
  mover.x = x;
  mover.y = y;
  mover.hit = wall;
  mover.normalX = normalX;
  mover.normalY = normalY;
  mover.trail.count = marks;
  return false;
}

/** Tries to nudge a rising body round the corner that its head has just clipped. On failure the mover is as it was. */
export function correctCorner(mover: Mover, body: Body): boolean {
  const most = body.tuning.settings.cornerCorrection + TOLERANCE;
  const { x, y, dx, dy, near } = mover;
  const corner = mover.hit as Edge;
  if (mover.normalX !== 0 || dy <= 0) return false;
  let toRight = 0;
  let toLeft = 0;
  mover.dx = 0;
  for (let i = 0; i < near.count; i++) {
    const edge = near.items[i];
    if (!mover.isStoppedBy(edge) || mover.touch * dy > SHALLOW) continue;
    // Only a slope's lower end is in the way at this height.
    const minX = edge.isSloped && edge.normalX > 0 ? edge.maxX : edge.minX;
    const maxX = edge.isSloped && edge.normalX < 0 ? edge.minX : edge.maxX;
    toRight = Math.max(toRight, maxX - (x - mover.half));
    toLeft = Math.max(toLeft, x + mover.half - minX);
  }
  mover.dx = dx;
  const shift = toRight < toLeft ? toRight : -toLeft;
  // Never against the way that the body is going, and not when both ways are equally far.
  if (Math.abs(shift) > most || shift * mover.run < 0 || toRight === toLeft) return false;
  const marks = mover.trail.count;
  mover.dx = shift;
  mover.dy = 0;
  mover.advance();
  const isAside = Math.abs(mover.x - (x + shift)) < TOLERANCE;
  mover.dx = 0;
  mover.dy = dy;
  mover.advance();
  if (isAside && mover.y > y + Math.min(SHALLOW, dy / 2)) {
    mover.dx = dx;
    return true;
  }
  mover.x = x;
  mover.y = y;
  mover.dx = dx;
  mover.dy = dy;
  mover.hit = corner;
  mover.normalX = 0;
  mover.normalY = -1;
  mover.trail.count = marks;
  return false;
}
