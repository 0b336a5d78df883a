import type { Body } from '../body.ts';
import { localX, localY } from './frame.ts';

/** Slopes that one shove may ride up. */
const MOST_SLOPES = 8;

/** Moves a body by `scene.push` as far as `meets` lets it, and up slopes, without touching its velocity. */
export function shove(body: Body, meets: number): void {
  const { mover, push } = body.scene;
  const { frame } = body;
  const across = localX(frame, push.x, push.y);
  const up = localY(frame, push.x, push.y);
  mover.load(body, meets);
  // Up before across and down after it, so that a rider stays clear of what is level with its feet.
  mover.dx = 0;
  mover.dy = up;
  if (up > 0) mover.advance();
  const level = mover.y;
  mover.dx = across;
  mover.dy = 0;
  for (let slopes = 0; across !== 0 && slopes < MOST_SLOPES && mover.advance(); slopes++) {
    if (mover.normalY < body.tuning.floorLimit) break;
    mover.dy = (-mover.dx * mover.normalX) / mover.normalY;
  }
  mover.dx = 0;
  // Down again by what a slope has added, in case the slope has ended.
  mover.dy = Math.min(up, 0) + level - mover.y;
  if (mover.dy < 0) mover.advance();
  mover.commit(body);
}
