import type { World } from '@dimforge/rapier3d-deterministic-compat';
import { EventEmitter } from 'eventemitter3';
import type { Vec3 } from '../math/vector.ts';
import type { Solid } from '../solids/solid.ts';
import { type SolidOptions, solidChecker } from '../solids/solid-options.ts';
import type { Body3D } from './body.ts';
import type { Hit3D } from './collision.ts';
import type { BodyEvents3D } from './events.ts';
import { addSolids, removeSolid } from './membership.ts';
import { cast, type QueryOptions3D } from './queries.ts';
import type { Scene } from './scene.ts';

/** The solids and queries of a 3D world: `world.physics`. */
export class Physics3D {
  /** @internal */
  readonly scene: Scene;
  private readonly check = solidChecker();

  /** @internal */
  constructor(scene: Scene) {
    this.scene = scene;
  }

  /**
   * Rapier's own world. A restore replaces the bodies and colliders in it, so keep their handles and not the objects.
   * To move or remove things in it yourself, make the world with `rapierWorld`.
   */
  get rapier(): World {
    return this.scene.world;
  }

  get bodies(): readonly Body3D[] {
    return this.scene.bodies;
  }

  /** In the order in which they were given. It is a new array after each change, so views can compare it with the last. */
  get solids(): readonly Solid[] {
    return this.scene.solids;
  }

  /** The events of every body. */
  get events(): EventEmitter<BodyEvents3D> {
    this.scene.outbox.everyBody ??= new EventEmitter();
    return this.scene.outbox.everyBody;
  }

  /** The first solid with this `name`. */
  solid(name: string): Solid | undefined {
    return this.solids.find(({ options }) => options.name === name);
  }

  /** A body in the way steps out in the next tick. */
  addSolid(options: SolidOptions): Solid {
    return addSolids(this.scene, [this.check('Solid', options)])[0];
  }

  removeSolid(solid: Solid): void {
    removeSolid(this.scene, solid);
  }

  /** The first thing on the line between two points. */
  raycast(from: Vec3, to: Vec3, options: QueryOptions3D = {}): Hit3D | null {
    return cast(this.scene, from, to, 0, options);
  }

  /** The first thing that a ball meets as its centre goes from one point to another. */
  ballCast(from: Vec3, to: Vec3, radius: number, options: QueryOptions3D = {}): Hit3D | null {
    return cast(this.scene, from, to, radius, options);
  }

  /** The bodies whose `groups` hold this name. */
  group(name: string): Body3D[] {
    return this.bodies.filter((body) => body.settings.groups.includes(name));
  }
}
