import type { Collider } from '@dimforge/rapier3d-deterministic-compat';
import { type Vec3, Vector } from '../math/vector.ts';
import type { Solid } from '../solids/solid.ts';
import type { Body3D } from './body.ts';

/** What was hit. With neither a solid nor a body, it is a collider that you made in Rapier yourself. */
export interface Collider3D {
  readonly solid: Solid | null;
  readonly body: Body3D | null;
  /** For `world.physics.rapier.getCollider`. */
  readonly handle: number;
}

/** Where a ray, a ball or a body met something. */
export interface Hit3D extends Collider3D {
  readonly point: Vec3;
  /** Away from what was hit. */
  readonly normal: Vec3;
  /** How far the ray, ball or body got. */
  readonly travel: Vec3;
}

/** One of a body's collisions in its last move. */
export interface Collision3D extends Collider3D {
  readonly point: Vec3;
  readonly normal: Vec3;
  readonly side: 'floor' | 'wall' | 'ceiling';
}

/** A collision as a body keeps it: overwritten in place. */
export class Contact {
  readonly point = new Vector();
  readonly normal = new Vector();
  side: Collision3D['side'] = 'wall';
  handle = 0;
}

/** A place on a collider. */
export class Touch {
  readonly point = new Vector();
  readonly normal = new Vector();
  collider: Collider | null = null;
  /** False at an edge or a corner, where the capsule does not lie against the plane of `normal`. */
  isFace = false;

  copy(other: Touch): void {
    this.point.copy(other.point);
    this.normal.copy(other.normal);
    this.collider = other.collider;
    this.isFace = other.isFace;
  }
}
