import type { Vec3 } from '../math/vector.ts';
import type { Body3D } from './body.ts';

/** Metres across a column. */
const COLUMN = 4;

/**
 * Finds the bodies near a box, by upright columns that share a table of lists. Rapier cannot, as it does not know of a
 * move or a spawn until its next step.
 */
export class BodyGrid {
  /** Set when a body has moved, come or gone. The next search then files them all again. */
  isStale = true;
  /** The index of the first body of each list, and for each body that of the next; -1 for none. */
  private firsts = new Int32Array(0);
  private nexts = new Int32Array(0);
  /** How far any body reaches from its feet. */
  private reach = 0;

  /** Writes the owners of at least the bodies that meet a box to the start of `into`, and gives their number. */
  search(bodies: readonly Body3D[], min: Vec3, max: Vec3, into: object[]): number {
    if (this.isStale) this.file(bodies);
    const left = columnOf(min.x - this.reach);
    const right = columnOf(max.x + this.reach);
    const back = columnOf(min.z - this.reach);
    const front = columnOf(max.z + this.reach);
    let count = 0;
    if ((right - left + 1) * (front - back + 1) > bodies.length) {
      for (let i = 0; i < bodies.length; i++) if (isNear(bodies[i], min, max)) into[count++] = bodies[i].owner;
      return count;
    }
    for (let x = left; x <= right; x++) {
      for (let z = back; z <= front; z++) {
        for (let i = this.firsts[this.listOf(x, z)]; i >= 0; i = this.nexts[i]) {
          const { feet, owner } = bodies[i];
          if (columnOf(feet.x) === x && columnOf(feet.z) === z && isNear(bodies[i], min, max)) into[count++] = owner;
        }
      }
    }
    return count;
  }

  private file(bodies: readonly Body3D[]): void {
    if (this.nexts.length < bodies.length) {
      // A power of two, so that a mask picks the list.
      const size = 2 << (32 - Math.clz32(bodies.length));
      this.firsts = new Int32Array(size);
      this.nexts = new Int32Array(size / 2);
    }
    this.firsts.fill(-1);
    this.reach = 0;
    for (let i = 0; i < bodies.length; i++) {
      const { feet, height, radius } = bodies[i];
      const list = this.listOf(columnOf(feet.x), columnOf(feet.z));
      this.nexts[i] = this.firsts[list];
      this.firsts[list] = i;
      this.reach = Math.max(this.reach, height + radius);
    }
    this.isStale = false;
  }

  private listOf(x: number, z: number): number {
    return (x + Math.imul(z, 0x9e3779b1)) & (this.firsts.length - 1);
  }
}

function columnOf(metres: number): number {
  return Math.floor(metres / COLUMN);
}

/** Whichever way up the body is. */
function isNear({ feet, height, radius }: Body3D, min: Vec3, max: Vec3): boolean {
  const across = Math.max(min.x - feet.x, feet.x - max.x, min.z - feet.z, feet.z - max.z);
  return Math.max(across, min.y - feet.y, feet.y - max.y) <= height + radius;
}
