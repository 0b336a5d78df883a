import { TOLERANCE } from '../../level/limits.ts';
import type { Body } from '../body.ts';
import { TIE } from '../edge.ts';
import { stepUp } from './assists.ts';
import type { Mover } from './mover.ts';

/** Changes of floor in one move. Only a floor of specks at the speed limit comes near this. */
const MOST_LEGS = 4096;

/**
 * Follows the floor that `footing` has found for `stride`, one straight piece at a time, so that the body never
 * overshoots a crest. Returns whether it is still on a floor; if not, `stride` holds what is left.
 */
export function walk(mover: Mover, body: Body): boolean {
  const { footing } = mover;
  const { settings, floorLimit } = body.tuning;
  const direction = mover.stride > 0 ? 1 : -1;
  for (let legs = 0, slides = 0; mover.stride * direction > 0 && legs < MOST_LEGS; legs++) {
    const scale = settings.constantSlopeSpeed ? footing.normalY : 1;
    const wanted = mover.stride * direction * scale;
    const endsHere = wanted < footing.reach - TOLERANCE;
    const length = Math.min(wanted, footing.reach);
    mover.dx = direction * length;
    mover.dy = (-mover.dx * footing.normalX) / footing.normalY;
    const isHit = mover.advance();
    if (!isHit && endsHere) break;
    mover.stride = (direction * (wanted - length) + mover.dx) / scale;
    if (isHit && mover.normalY < floorLimit && !stepUp(mover, body, direction)) return meetWall(mover, body, direction);
    if (isHit && mover.hit !== null && mover.normalY >= floorLimit) mover.note(body, 'floor');
    if (Math.abs(mover.stride) < TIE) mover.stride = 0;
    if (!footing.find(mover, mover.stride === 0 ? 0 : direction)) return false;
    if (isHit && ++slides >= settings.maxSlides) break;
  }
  mover.stride = 0;
  return true;
}

function meetWall(mover: Mover, body: Body, direction: number): boolean {
  // A slope that is too steep is left to the move through the air, which can carry the body up it.
  if (!body.tuning.settings.blockOnWall && mover.normalY > 0) return false;
  if (mover.normalY <= -body.tuning.floorLimit) mover.note(body, 'ceiling');
  mover.note(body, 'wall');
  // It stays on the floor, so it rebounds along it whatever way the wall leans.
  mover.normalX = -direction;
  mover.normalY = 0;
  if (mover.run * direction > 0 && !mover.rebound()) mover.run = 0;
  mover.stride = 0;
  return mover.footing.find(mover, 0);
}
