import { DEFAULT_SURFACE } from '../../level/shape.ts';
import type { Vec2 } from '../../math/vector.ts';
import type { Body } from '../body.ts';
import { SHALLOW, TIE } from '../edge.ts';
import * as Flag from '../flags.ts';
import { UPRIGHT } from './frame.ts';
import type { Mover } from './mover.ts';
import { isSolidBodyIn } from './riding.ts';

/** The bit of the level's usual layer, which is the first to be claimed. */
const LEVEL_LAYER = 1;

/**
 * Makes a move that meets nothing: through open cells, or along plain level tiles. Most moves are such, and need
 * no edge. Returns false, having changed nothing, for any other.
 */
export function coast(body: Body): boolean {
  const { scene, velocity, size, flags, tuning } = body;
  const position: Vec2 = body.position;
  const { mover, area } = scene;
  if (body.frame !== UPRIGHT || flags & (Flag.DISTURBED | Flag.OUTSIDE) || tuning.isFloating) return false;
  const { x, y } = position;
  const dx = velocity.x * scene.dt;
  let dy = 0;
  const isOnFloor = (flags & Flag.ON_FLOOR) !== 0;
  if (isOnFloor) {
    const isPlain = body.surface === DEFAULT_SURFACE && body.support === null && body.floorX === 0 && y === (y | 0);
    if (!isPlain || velocity.y !== 0 || body.gravityScale < 0 || flags & Flag.LAUNCHED || !(tuning.mask & LEVEL_LAYER))
      return false;
  } else {
    mover.rise = velocity.y;
    applyGravity(mover, body);
    dy = mover.dy;
    if (dy === 0) return false;
  }
  // Widened to both sides, which is cheaper than asking which way it goes.
  const reach = size.x / 2 + Math.abs(dx);
  area.minX = x - reach;
  area.maxX = x + reach;
  area.minY = dy < 0 ? y + dy : y;
  area.maxY = y + size.y + Math.abs(dy);
  const { cells } = scene.terrain;
  if (!cells.read(area) || (cells.passable & cells.rows) !== cells.rows) return false;
  if (isOnFloor) {
    if (!((body.isOnLedge ? cells.ledge : cells.square) & 1)) return false;
  } else {
    // A ledge matters only in the rows whose top the feet come down through.
    const crossed = (2 << (((y + SHALLOW) | 0) - (area.minY | 0))) - 2;
    if (cells.anyLedge & crossed) return false;
  }
  if (scene.hasBoxes && isNearBox(body)) return false;
  position.x = x + dx;
  if (!isOnFloor) {
    position.y = y + dy;
    velocity.y = mover.rise;
    body.airTicks++;
  }
  if (body.box !== null) scene.refile(body);
  if (scene.hasSensors) {
    mover.dx = dx;
    mover.dy = dy;
    scene.sensing.followStep(body, mover);
  }
  return true;
}

/** Turns `rise` into its value after this tick, and leaves the distance in `dy`. */
export function applyGravity(mover: Mover, body: Body): void {
  const { dt } = body.scene;
  const gravity = body.tuning.gravity * body.gravityScale;
  // The mean of the two speeds is exact under constant gravity, and a rise ends on its very apex,
  // so a jump reaches the same height at every tick rate.
  const before = mover.rise;
  let after = before - gravity * dt;
  if (after < -body.maxFall) after = Math.max(after, Math.min(before, -body.maxFall));
  const isApex = after < TIE && before > 0 && gravity > 0;
  mover.rise = isApex ? 0 : after;
  mover.dy = isApex ? (before * before) / (2 * gravity) : ((before + after) / 2) * dt;
}

function isNearBox(body: Body): boolean {
  const { area, platformGrid } = body.scene;
  // One that is level with the floor may take the body over.
  area.minY -= TIE;
  return platformGrid.search(area).count > 0 || isSolidBodyIn(area, body);
}
