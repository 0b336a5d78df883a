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
 * Makes a move that meets nothing: through open cells, or along plain tiles. Most moves are such, and need no sweep.
 * Returns false, having changed nothing, for any other.
 */
export function coast(body: Body): boolean {
  const { scene, velocity, flags } = body;
  const { mover } = scene;
  if (body.frame !== UPRIGHT || flags & (Flag.DISTURBED | Flag.OUTSIDE) || body.tuning.isFloating) return false;
  const isInAir = !(flags & Flag.ON_FLOOR);
  mover.dx = velocity.x * scene.dt;
  mover.rise = velocity.y;
  if (!isInAir && !isWalking(body)) return false;
  if (!(body.floorX === 0 ? isWayClear(body, isInAir) : isRampClear(body))) return false;
  if (scene.hasBoxes && isNearBox(body)) return false;
  const position: Vec2 = body.position;
  position.x += mover.dx;
  position.y += mover.dy;
  velocity.y = mover.rise;
  if (isInAir) body.airTicks++;
  if (body.box !== null) scene.refile(body);
  if (scene.hasSensors) scene.sensing.followStep(body, mover);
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

/** Whether it keeps to a floor of the level that has nothing special about it. */
function isWalking(body: Body): boolean {
  if (body.surface !== DEFAULT_SURFACE || body.support !== null || !(body.tuning.mask & LEVEL_LAYER)) return false;
  return body.velocity.y === 0 && body.gravityScale >= 0 && !(body.flags & Flag.LAUNCHED);
}

/** For a move through the air or on a level floor. Like the next, it sets the mover's `dy` and the scene's `area`. */
function isWayClear(body: Body, isInAir: boolean): boolean {
  const { mover, area, terrain } = body.scene;
  const { cells } = terrain;
  const { y } = body.position;
  if (isInAir) applyGravity(mover, body);
  else mover.dy = 0;
  if (isInAir ? mover.dy === 0 : y !== (y | 0)) return false;
  sweepArea(body);
  if (!cells.read(area) || (cells.passable & cells.rows) !== cells.rows) return false;
  if (!isInAir) return ((body.isOnLedge ? cells.ledge : cells.square) & 1) !== 0;
  // A ledge matters only in the rows whose top the feet come down through.
  return (cells.anyLedge & ((2 << (((y + SHALLOW) | 0) - (area.minY | 0))) - 2)) === 0;
}

/** For a move on a slope tile, which the body's uphill corner does not leave. */
function isRampClear(body: Body): boolean {
  const { mover, area, terrain } = body.scene;
  const { x, y } = body.position;
  const { dx } = mover;
  const corner = x - (Math.sign(body.floorX) * body.size.x) / 2;
  const column = corner | 0;
  const row = y | 0;
  const { ramp } = terrain.partsAt(column, row);
  if (ramp === null || ramp.normalX !== body.floorX || !body.tuning.keepsPaceOnSlopes) return false;
  const within = corner - column;
  if (Math.abs(within + dx / 2 - 0.5) + Math.abs(dx) / 2 > 0.5 - SHALLOW) return false;
  if (Math.abs(row + (ramp.offset - ramp.normalX * within) / ramp.normalY - y) > TIE) return false;
  mover.dy = (-dx * ramp.normalX) / ramp.normalY;
  sweepArea(body);
  const { cells } = terrain;
  // Bit 1 is the row of its feet, where all that is beside the ramp has to lie lower than they do.
  if (!cells.read(area) || ((cells.passable | 2) & cells.rows) !== cells.rows) return false;
  for (let other = area.minX | 0; other <= area.maxX; other++) {
    if (other !== column && row + terrain.partsAt(other, row).top > area.minY - SHALLOW) return false;
  }
  return !terrain.mayHaveFreeEdgesIn(area);
}

/** Leaves all that the move covers in the scene's `area`. Halves of sums, as a branch on its direction is dearer. */
function sweepArea({ scene, position, size }: Body): void {
  const { area } = scene;
  const { dx, dy } = scene.mover;
  area.minX = position.x - size.x / 2 + (dx - Math.abs(dx)) / 2;
  area.maxX = position.x + size.x / 2 + (dx + Math.abs(dx)) / 2;
  area.minY = position.y + (dy - Math.abs(dy)) / 2;
  area.maxY = position.y + size.y + (dy + Math.abs(dy)) / 2;
}

function isNearBox(body: Body): boolean {
  const { area, platformGrid } = body.scene;
  // One that is level with the floor may take the body over.
  area.minY -= SHALLOW;
  return platformGrid.search(area).count > 0 || isSolidBodyIn(area, body);
}
