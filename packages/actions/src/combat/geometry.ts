import type { AnyCharacter, Simulation } from '@surefoot/core';

/** A point or a direction. In 2D, `z` is 0. */
export interface CombatVector {
  x: number;
  y: number;
  z: number;
}

/** Where a body is and how it lies. */
export interface CombatPose {
  /** The middle of the body, not of its feet. */
  readonly middle: CombatVector;
  /** How far it went in the last tick. */
  readonly motion: CombatVector;
  /** One unit long, along an axis. */
  readonly up: CombatVector;
  /** One unit long: the way that it faces. */
  readonly forward: CombatVector;
  width: number;
  height: number;
}

/** All that combat asks of a world's physics. Results are written into the arguments, so nothing need be allocated. */
export interface CombatGeometry {
  /** Those of the worlds that it is for. */
  readonly dimensions: 2 | 3;
  /** Where its body is. */
  pose(character: AnyCharacter, into: CombatPose): void;
  /** Where its shots start, and which way they go when the request does not say. */
  aim(character: AnyCharacter, origin: CombatVector, direction: CombatVector): void;
  /** Writes at least the characters whose bodies meet a box to the start of `into`, and gives their number. */
  findNear(world: Simulation, min: CombatVector, max: CombatVector, into: AnyCharacter[]): number;
  /** The share of `motion`, from 0 to 1, after which a ray meets the level; Infinity if it does not. */
  castRay(world: Simulation, from: CombatVector, motion: CombatVector): number;
  /** Sets the velocity along the floor to `speed` toward `direction`, which may be of any length. The rise stays. */
  push(character: AnyCharacter, direction: CombatVector, speed: number): void;
}

/** A class of its own, so that engines keep the fields as doubles. For scratch only: state holds plain objects. */
export class Vector implements CombatVector {
  x = 0;
  y = 0;
  z = 0;
}

export class Pose implements CombatPose {
  readonly middle = new Vector();
  readonly motion = new Vector();
  readonly up = new Vector();
  readonly forward = new Vector();
  width = 0;
  height = 0;
}

export function copyVector(into: CombatVector, from: Readonly<CombatVector>): void {
  into.x = from.x;
  into.y = from.y;
  into.z = from.z;
}

export function dot(a: CombatVector, b: CombatVector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** `from` plus so much of `step`, as plain data. */
export function along(from: CombatVector, step: CombatVector, share: number): CombatVector {
  return { x: from.x + step.x * share, y: from.y + step.y * share, z: from.z + step.z * share };
}

/** The same direction at another length, as plain data. Zero stays zero. */
export function withLength(vector: CombatVector, length: number): CombatVector {
  const largest = Math.max(Math.abs(vector.x), Math.abs(vector.y), Math.abs(vector.z));
  if (largest === 0) return { x: 0, y: 0, z: 0 };
  // Scaled first, so that the squares neither overflow nor vanish.
  const unit = { x: vector.x / largest, y: vector.y / largest, z: vector.z / largest };
  return along({ x: 0, y: 0, z: 0 }, unit, length / Math.sqrt(dot(unit, unit)));
}
