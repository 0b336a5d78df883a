import type { Collider } from '@dimforge/rapier3d-deterministic-compat';
import { atan2Degrees } from '@surefoot/core';
import { Rotation, rotate } from '../../math/rotation.ts';
import { dot, Vector } from '../../math/vector.ts';
import type { Body3D } from '../body.ts';
import * as Flag from '../flags.ts';
import { shove } from './fly.ts';
import { clearFloor } from './footing.ts';
import type { Mover } from './mover.ts';

/** Carries one body with its floor, by comparing where that was before and after Rapier's step. */
export class Ride {
  private readonly from = new Vector();
  private readonly to = new Vector();
  private readonly turn = new Rotation();
  private readonly after = new Rotation();
  private readonly travel = new Vector();

  board(floor: Collider): void {
    floor.translation(this.from);
    floor.rotation(this.turn);
  }

  carry(mover: Mover, body: Body3D): void {
    const { from, to, turn, after, travel } = this;
    const { ground, feet, up, radius } = body;
    const floor = ground.collider as Collider;
    if (!floor.isValid()) return;
    floor.translation(to);
    floor.rotation(after);
    const isTurning = turn.x !== after.x || turn.y !== after.y || turn.z !== after.z || turn.w !== after.w;
    travel.copy(to).add(from, -1);
    if (isTurning) {
      turn.invert().followWith(after);
      // The middle of its round foot keeps its place on the floor, so a floor that tilts does not swallow it.
      const arm = mover.spot.copy(feet).add(up, radius).add(from, -1);
      travel.add(arm, -1).add(rotate(arm, turn));
      rotate(ground.normal, turn).normalise();
      rotate(ground.point.add(from, -1), turn).add(to);
      const sign = turn.w < 0 ? -1 : 1;
      body.platformTurn = 2 * atan2Degrees(dot(turn, up) * sign, turn.w * sign);
    } else ground.point.add(travel);
    (body.platformVelocity as Vector).copy(travel).scale(body.scene.tickRate);
    body.beginTick();
    mover.ignored = floor;
    shove(mover, body, travel);
    mover.ignored = null;
    if (dot(ground.normal, up) >= body.tuning.floorLimit) return;
    clearFloor(body);
    body.flags |= Flag.UNCHECKED;
  }
}
