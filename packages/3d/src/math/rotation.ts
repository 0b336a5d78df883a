import { cosDegrees, sinDegrees } from '@surefoot/core';
import type { Vec3, Vector } from './vector.ts';

/** A rotation, as three.js, Babylon.js and Rapier all take it. */
export interface Quaternion extends Vec3 {
  w: number;
}

/** A Quaternion whose methods change it in place. */
export class Rotation implements Quaternion {
  x = 0;
  y = 0;
  z = 0;
  w = 1;

  set(x: number, y: number, z: number, w: number): this {
    const size = Math.sqrt(x * x + y * y + z * z + w * w);
    // As in Vector, there is never a -0.
    this.x = x / size + 0;
    this.y = y / size + 0;
    this.z = z / size + 0;
    this.w = w / size + 0;
    return this;
  }

  /** Bit for bit, as a restore needs. */
  copy({ x, y, z, w }: Quaternion): this {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
    return this;
  }

  /** From degrees: a roll about z, then a pitch about x, then a yaw about y. */
  setAngles(pitch: number, yaw: number, roll: number): this {
    const sx = sinDegrees(pitch / 2);
    const cx = cosDegrees(pitch / 2);
    const sy = sinDegrees(yaw / 2);
    const cy = cosDegrees(yaw / 2);
    const sz = sinDegrees(roll / 2);
    const cz = cosDegrees(roll / 2);
    return this.set(
      sx * cy * cz + cx * sy * sz,
      cx * sy * cz - sx * cy * sz,
      cx * cy * sz - sx * sy * cz,
      cx * cy * cz + sx * sy * sz,
    );
  }

  /** The shortest turn from +y to a unit direction. Upside down it rolls, so that forward stays forward. */
  setUp({ x, y, z }: Vec3): this {
    return y < -0.999999 ? this.set(0, 0, 1, 0) : this.set(z, 0, -x, 1 + y);
  }

  invert(): this {
    return this.set(-this.x, -this.y, -this.z, this.w);
  }

  /** Adds a second rotation, which happens after this one. */
  followWith(next: Quaternion): this {
    const { x, y, z, w } = this;
    return this.set(
      next.w * x + next.x * w + next.y * z - next.z * y,
      next.w * y - next.x * z + next.y * w + next.z * x,
      next.w * z + next.x * y - next.y * x + next.z * w,
      next.w * w - next.x * x - next.y * y - next.z * z,
    );
  }
}

export function rotate(vector: Vector, by: Quaternion): Vector {
  const { x, y, z } = vector;
  const a = 2 * (by.y * z - by.z * y);
  const b = 2 * (by.z * x - by.x * z);
  const c = 2 * (by.x * y - by.y * x);
  return vector.set(
    x + by.w * a + by.y * c - by.z * b,
    y + by.w * b + by.z * a - by.x * c,
    z + by.w * c + by.x * b - by.y * a,
  );
}

/** The same angle, from -180 to 180. */
export function wrapDegrees(angle: number): number {
  return angle - 360 * Math.round(angle / 360);
}

/** Part of the way from one angle to another, the short way round. */
export function blendDegrees(from: number, to: number, alpha: number): number {
  return from + wrapDegrees(to - from) * alpha;
}
