import type { Body } from '@surefoot/core';

/** Whether the floor ends, or steps down further than the body follows, within `distance` along it. Slopes go on. */
export function isEdgeAhead(body: Body, direction: number, distance: number): boolean {
  const along = direction * distance;
  return body.canMove(0, -distance - body.settings.snapLength, along, 0) && body.canMove(along, 0);
}

/** What a walker has learnt about its own brakes, as actions keep their acceleration to themselves. */
export interface Brakes {
  /** Tiles a second squared on a normal floor: how hard it last set off. 0 until then. */
  grip: number;
  /** Its speed and its floor's friction, a tick ago. */
  lastSpeed: number;
  lastFriction: number;
}

/** Call once a tick. */
export function feelBrakes(brakes: Brakes, body: Body, dt: number): void {
  const speed = body.runSpeed;
  // Only a start from rest counts: a wall or a blow changes the speed far faster than the legs can.
  if (brakes.lastSpeed === 0 && speed !== 0 && brakes.lastFriction > 0)
    brakes.grip = Math.abs(speed) / dt / brakes.lastFriction;
  brakes.lastSpeed = speed;
  brakes.lastFriction = body.isOnFloor ? body.floorSurface.friction : 0;
}

/** Tiles. Enough for a run on ice. */
const LONGEST_LOOK = 12;
/** Tiles a second squared, taken until the real figure has been felt. */
const USUAL_GRIP = 60;

/** How far ahead a walker must look to stop before it falls. */
export function lookDistance(brakes: Brakes, body: Body, dt: number): number {
  const speed = Math.abs(body.runSpeed);
  const grip = (brakes.grip || USUAL_GRIP) * Math.max(body.floorSurface.friction, 0.01);
  return Math.min(Math.max(body.width / 2, (0.6 * speed * speed) / grip) + speed * dt, LONGEST_LOOK);
}
