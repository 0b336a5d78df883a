import { checkRange } from '@surefoot/core';

/** A point or direction in metres, y up. */
export interface Vec3 {
  x: number;
  y: number;
  z: number;
}

/** Metres from the origin. Rapier works in 32 bits, which are down to a centimetre out here. */
export const FARTHEST = 100_000;

/** A Vec3 whose methods change it in place, so that the tick builds no new ones. */
export class Vector implements Vec3 {
  x = 0;
  y = 0;
  z = 0;

  /** Adding 0 turns -0 into 0. JSON does the same, and Rapier's bytes would tell the two apart after a restore. */
  set(x: number, y: number, z: number): this {
    this.x = x + 0;
    this.y = y + 0;
    this.z = z + 0;
    return this;
  }

  copy(other: Vec3): this {
    return this.set(other.x, other.y, other.z);
  }

  add(other: Vec3, times = 1): this {
    return this.set(this.x + other.x * times, this.y + other.y * times, this.z + other.z * times);
  }

  scale(times: number): this {
    return this.set(this.x * times, this.y * times, this.z * times);
  }

  cross(other: Vec3): this {
    const { x, y, z } = this;
    return this.set(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Takes out the part along a unit direction. */
  flatten(direction: Vec3): this {
    return this.add(direction, -dot(this, direction));
  }

  /** Takes out the part that goes into a surface. */
  clip(normal: Vec3): this {
    return dot(this, normal) < 0 ? this.flatten(normal) : this;
  }

  /** Zero stays zero. */
  normalise(): this {
    const size = lengthOf(this);
    return size === 0 ? this : this.set(this.x / size, this.y / size, this.z / size);
  }
}

export function dot(a: Vec3, b: Vec3): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function lengthOf(vector: Vec3): number {
  return Math.sqrt(dot(vector, vector));
}

/** How far `to` lies beyond `from` in a unit direction. */
export function along(direction: Vec3, from: Vec3, to: Vec3): number {
  return (to.x - from.x) * direction.x + (to.y - from.y) * direction.y + (to.z - from.z) * direction.z;
}

export function distanceBetween(a: Vec3, b: Vec3): number {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  return Math.sqrt(x * x + y * y + z * z);
}

export function plain({ x, y, z }: Vec3): Vec3 {
  return { x, y, z };
}

export function blend(from: Vec3, to: Vec3, alpha: number, into: Vec3): Vec3 {
  into.x = from.x + (to.x - from.x) * alpha;
  into.y = from.y + (to.y - from.y) * alpha;
  into.z = from.z + (to.z - from.z) * alpha;
  return into;
}

/** A NaN that reached Rapier would halt its WebAssembly for good, so every way in is checked. */
export function checkVector(name: string, vector: Vec3, limit = FARTHEST): Vec3 {
  if (isWithin(vector?.x, limit) && isWithin(vector.y, limit) && isWithin(vector.z, limit)) return vector;
  for (const axis of ['x', 'y', 'z'] as const) checkRange(`${name}.${axis}`, vector?.[axis], -limit, limit);
  return vector;
}

export function isWithin(value: number, limit: number): boolean {
  return typeof value === 'number' && Math.abs(value) <= limit;
}
