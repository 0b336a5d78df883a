import * as z from 'zod/mini';
import { range } from '../options/settings.ts';
import { type CombatVector, copyVector, type Pose, Vector } from './geometry.ts';

/** An upright box that goes with a body. In 3D it is as deep as it is wide. */
export interface BoxOptions {
  /** How far its middle is ahead of the body's middle. */
  readonly x?: number;
  /** How far its middle is above the body's middle. */
  readonly y?: number;
  /** The body's own, also while it crouches, by default. */
  readonly width?: number;
  readonly height?: number;
}

/** A box with its defaults. */
export interface Box extends BoxOptions {
  readonly x: number;
  readonly y: number;
}

/** Boxes that are this near count as touching, as bodies that are solid to each other rest a hair apart. */
const TOUCH = 0.01;

/** The fields of a box in a schema. */
export function boxFields(usual: BoxOptions = {}): {
  [Field in keyof Required<Box>]: z.ZodMiniType<Box[Field], number | undefined>;
} {
  const size = (value?: number): z.ZodMiniType<number | undefined, number | undefined> =>
    value === undefined ? z.optional(z.number().check(z.gte(0), z.lte(64))) : range(0, 64, value);
  const [x, y] = [range(-64, 64, usual.x ?? 0), range(-64, 64, usual.y ?? 0)];
  return { x, y, width: size(usual.width), height: size(usual.height) };
}

/** A box in the world, as it was at the start of a tick, and its motion through that tick. */
export class Volume {
  readonly start = new Vector();
  readonly half = new Vector();
  readonly motion = new Vector();
  // Fields and not arguments, as a call that is not inlined boxes every fraction that it passes.
  /** For `bound`: the share of the tick at which its path ends, and how much to add all round. */
  until = 1;
  margin = 0;
  /** After `meets`: the shares of the tick at which the two first and last touched. */
  enters = 0;
  leaves = 0;

  place({ middle, motion, up, forward, width, height }: Pose, box: Box): void {
    const across = (box.width ?? width) / 2;
    const tall = (box.height ?? height) / 2;
    this.start.x = middle.x - motion.x + forward.x * box.x + up.x * box.y;
    this.start.y = middle.y - motion.y + forward.y * box.x + up.y * box.y;
    this.start.z = middle.z - motion.z + forward.z * box.x + up.z * box.y;
    // Seen from above, a box that is held out along the up axis turns with it.
    const isTurned = box.x !== 0 && Math.abs(forward.y * up.y) > Math.abs(forward.x);
    this.half.x = up.x !== 0 || isTurned ? tall : across;
    this.half.y = up.y !== 0 && !isTurned ? tall : across;
    this.half.z = up.z !== 0 ? tall : across;
    copyVector(this.motion, motion);
    this.until = 1;
  }

  /** Writes the bounds of one of so many pieces of its path. */
  bound(piece: number, pieces: number, min: CombatVector, max: CombatVector): void {
    const { start, half, motion, margin } = this;
    const from = (this.until * piece) / pieces;
    const to = (this.until * (piece + 1)) / pieces;
    min.x = start.x + Math.min(motion.x * from, motion.x * to) - half.x - margin - TOUCH;
    min.y = start.y + Math.min(motion.y * from, motion.y * to) - half.y - margin - TOUCH;
    min.z = start.z + Math.min(motion.z * from, motion.z * to) - half.z - margin - TOUCH;
    max.x = start.x + Math.max(motion.x * from, motion.x * to) + half.x + margin + TOUCH;
    max.y = start.y + Math.max(motion.y * from, motion.y * to) + half.y + margin + TOUCH;
    max.z = start.z + Math.max(motion.z * from, motion.z * to) + half.z + margin + TOUCH;
  }

  /** Whether the two touched at any moment of the tick, however fast either went. */
  meets({ start, half, motion }: Volume): boolean {
    this.enters = 0;
    this.leaves = 1;
    this.narrow(start.x - this.start.x, half.x + this.half.x + TOUCH, this.motion.x - motion.x);
    this.narrow(start.y - this.start.y, half.y + this.half.y + TOUCH, this.motion.y - motion.y);
    this.narrow(start.z - this.start.z, half.z + this.half.z + TOUCH, this.motion.z - motion.z);
    return this.enters <= this.leaves;
  }

  private narrow(gap: number, reach: number, closing: number): void {
    if (closing === 0) {
      if (Math.abs(gap) > reach) this.leaves = -1;
      return;
    }
    const near = (gap - reach) / closing;
    const far = (gap + reach) / closing;
    this.enters = Math.max(this.enters, Math.min(near, far));
    this.leaves = Math.min(this.leaves, Math.max(near, far));
  }
}
