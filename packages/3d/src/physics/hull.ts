import type { Capsule } from '@dimforge/rapier3d-deterministic-compat';
import type { Vec3, Vector } from '../math/vector.ts';
import type { Body3D } from './body.ts';
import { ALL, CHARACTERS, groupsOf } from './layers.ts';

/** Rapier's collider is this much thinner than the body, and its controller keeps this far from everything. */
export const SKIN = 0.03;
/**
 * Unless it is going down, the collider is carried this far above the feet, and it is as much shorter than the body.
 * A capsule that grazes the floor makes Rapier's controller stall and sink.
 */
export const CLEARANCE = 0.02;
/** The room that is left after a collision, so that a move along the surface does not meet it again. */
export const GAP = 0.0005;
/** The overlap that a body puts up with before it is moved out. */
export const SLACK = 0.015;

/** Half of the straight part of the collider. */
export function halfSpine(radius: number, height: number): number {
  return Math.max((height - CLEARANCE) / 2 - radius, GAP);
}

/** The body's capsule, thinner by `inset`. */
export function capsuleOf(body: Body3D, inset: number, radius = body.radius, height = body.height): Capsule {
  return new body.scene.module.Capsule(halfSpine(radius, height), radius - inset);
}

export function centreOf(body: Body3D, feet: Vec3, lift: number, into: Vector): Vector {
  return into.copy(feet).add(body.up, body.radius + halfSpine(body.radius, body.height) + lift);
}

/** Call it after each change of the body's place. */
export function placeHull(body: Body3D): void {
  body.scene.grid.isStale = true;
  body.hull.setTranslation(centreOf(body, body.position, 0, body.scene.scratch));
}

/** Brings the collider in line with the body's size, direction and mask. */
export function shapeHull(body: Body3D): void {
  const { hull, scene } = body;
  hull.setShape(capsuleOf(body, SKIN));
  hull.setRotation(body.frame);
  hull.setCollisionGroups(groupsOf(CHARACTERS, CHARACTERS | scene.layers.bitsOf(body.settings.mask)));
  placeHull(body);
}

/** The groups that the body's own queries use. */
export function queryGroups(body: Body3D): number {
  return groupsOf(ALL, body.scene.layers.bitsOf(body.settings.mask) | (body.meetsBodies ? CHARACTERS : 0));
}
