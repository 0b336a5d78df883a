import { clamp, type Simulation } from '@surefoot/core';
import { type CombatGeometry, type Pose, Vector } from './geometry.ts';
import type { Volume } from './volume.ts';

/** Where lines start, as shares of the owner's height above its middle: there, by its head and by its feet. */
const HEIGHTS = [0, 0.4, -0.4];
/** The share of a line from which a surface is the target's own, and not something in between. */
const WHOLE = 1 - 1e-9;

/** Tells whether the level stands between a hitbox's owner and a hurtbox. Any one clear line of several is enough. */
export class Sight {
  private readonly geometry: CombatGeometry;
  private readonly from = new Vector();
  private readonly to = new Vector();
  private readonly line = new Vector();

  constructor(geometry: CombatGeometry) {
    this.geometry = geometry;
  }

  /** `time` is the share of the tick at which the two met. */
  isClear(world: Simulation, { middle, motion, up, height }: Pose, hurtbox: Volume, time: number): boolean {
    const { from, to } = this;
    const { start, half } = hurtbox;
    const x = start.x + hurtbox.motion.x * time;
    const y = start.y + hurtbox.motion.y * time;
    const z = start.z + hurtbox.motion.z * time;
    for (let i = 0; i < HEIGHTS.length; i++) {
      from.x = middle.x + motion.x * (time - 1) + up.x * height * HEIGHTS[i];
      from.y = middle.y + motion.y * (time - 1) + up.y * height * HEIGHTS[i];
      from.z = middle.z + motion.z * (time - 1) + up.z * height * HEIGHTS[i];
      // To the hurtbox's middle, and then to its nearest point.
      for (let spread = 0; spread <= 1; spread++) {
        to.x = x + clamp(from.x - x, -half.x, half.x) * spread;
        to.y = y + clamp(from.y - y, -half.y, half.y) * spread;
        to.z = z + clamp(from.z - z, -half.z, half.z) * spread;
        // Both ways, since a ledge stops a ray from above, and is no wall.
        if (this.passes(world, from, to) || this.passes(world, to, from)) return true;
      }
    }
    return false;
  }

  private passes(world: Simulation, from: Vector, to: Vector): boolean {
    const { line } = this;
    line.x = to.x - from.x;
    line.y = to.y - from.y;
    line.z = to.z - from.z;
    return this.geometry.castRay(world, from, line) >= WHOLE;
  }
}
