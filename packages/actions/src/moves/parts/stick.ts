import { type Character, clamp } from '@surefoot/core';

/** How far the stick must lean to count as a press of that direction. */
export const LEAN = 0.5;

/** The params of the 'move' request. */
export interface MoveParams {
  /** From -1 (left) to 1 (right). Callers add up. */
  x: number;
  /** From -1 (down) to 1 (up), for ladders, water and aiming. */
  y: number;
  /** Scales the top speed, as a sprint or mud does; 1 by default. Callers multiply. */
  pace: number;
}

/** A stick at rest. */
export const AT_REST: MoveParams = { x: 0, y: 0, pace: 1 };

/** Adds one more caller's stick to the total. */
export function combineSticks(total: MoveParams, next: Readonly<MoveParams>): void {
  total.x += next.x;
  total.y += next.y;
  total.pace *= next.pace;
}

/** One axis of the held 'move' request, whichever action answers it. */
export function stick({ actions }: Character, axis: 'x' | 'y'): number {
  return clamp(actions.heldValue('move', axis), -1, 1);
}

/** Whether the stick counts as pressed toward `side` (-1 or 1) of an axis. */
export function leans({ actions }: Character, axis: 'x' | 'y', side: number): boolean {
  return actions.heldValue('move', axis) * side >= LEAN;
}

/** Whether the stick pushes, however lightly, against the wall that the body last ran into. */
export function pushesWall({ actions, body }: Character): boolean {
  return body.isOnWall && actions.heldValue('move', 'x') * body.wallSide > 0;
}

/** Turns a character the way that `x` points; 0 leaves it as it is. */
export function face(character: Character, x: number): void {
  if (x !== 0) character.facing = x > 0 ? 1 : -1;
}
