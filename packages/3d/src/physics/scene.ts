import type { Collider, KinematicCharacterController, World } from '@dimforge/rapier3d-deterministic-compat';
import { SurefootError } from '@surefoot/core';
import { Vector } from '../math/vector.ts';
import type { Solid } from '../solids/solid.ts';
import type { Body3D } from './body.ts';
import { BodyGrid } from './body-grid.ts';
import { Tunings } from './body-settings.ts';
import type { Collider3D } from './collision.ts';
import { Outbox } from './events.ts';
import * as Flag from './flags.ts';
import { queryGroups, SKIN } from './hull.ts';
import { Layers, shareAny } from './layers.ts';
import { Mover } from './motion/mover.ts';
import type { Rapier } from './rapier.ts';

/** Everything that one 3D world's physics holds. */
export class Scene {
  readonly module: Rapier;
  readonly tickRate: number;
  readonly dt: number;
  /** True for a Rapier world of the user's, where anything may change at any time without notice. */
  readonly isBorrowed: boolean;
  readonly layers = new Layers();
  readonly tunings = new Tunings();
  readonly outbox = new Outbox();
  readonly grid = new BodyGrid();
  readonly scratch = new Vector();
  readonly mover: Mover;
  /** By the handles of their colliders. */
  readonly solidOf = new Map<number, Solid>();
  readonly bodyOf = new Map<number, Body3D>();
  /** These three are replaced, never edited, so that a listener can remove things while they are being walked. */
  bodies: readonly Body3D[] = [];
  solids: readonly Solid[] = [];
  /** The solids that are not fixed. */
  movers: readonly Solid[] = [];
  nextId = 1;
  /** Whether a collider has gone since Rapier's last step, which is when it clears up. */
  hasRemovals = false;
  controller: KinematicCharacterController;
  private live: World | null;
  private isSorted = true;
  private doBodiesMeet = false;

  constructor(module: Rapier, world: World, isBorrowed: boolean, tickRate: number) {
    this.module = module;
    this.live = world;
    this.isBorrowed = isBorrowed;
    this.tickRate = tickRate;
    this.dt = 1 / tickRate;
    this.controller = this.createController();
    this.mover = new Mover(this);
  }

  get world(): World {
    if (this.live) return this.live;
    throw new SurefootError('This 3D world has been disposed of.');
  }

  /** Sliding is off, which also turns off the controller's own carrying by platforms. Both are done in `motion/`. */
  private createController(): KinematicCharacterController {
    const controller = this.world.createCharacterController(SKIN);
    controller.setSlideEnabled(false);
    controller.disableAutostep();
    controller.disableSnapToGround();
    return controller;
  }

  /** Rapier restores into a new world. Its parts are swapped into the old object, which the game may be holding. */
  restoreRapier(bytes: Uint8Array): void {
    const { world } = this;
    const restored = this.module.World.restoreSnapshot(bytes);
    if (!restored) throw new SurefootError('The snapshot is damaged: Rapier cannot read its part of it.');
    const former = { ...world };
    Object.assign(world, restored);
    Object.assign(restored, former).free();
    this.controller = this.createController();
  }

  setSolids(solids: readonly Solid[]): void {
    this.solids = solids;
    this.movers = solids.filter(({ kind }) => kind !== 'fixed');
  }

  /** Queries see a collider only after a step, so this takes one of no length. */
  refresh(): void {
    const { world } = this;
    world.timestep = 0;
    world.step();
    world.timestep = this.dt;
    for (const body of this.bodies) body.flags |= Flag.UNCHECKED;
    this.noteLayers();
  }

  /** Call it when a body, a mask or a layer has come or gone. */
  noteLayers(): void {
    this.isSorted = false;
  }

  /** Works out again what each body collides with, if that may have changed. */
  sortLayers(): void {
    if (this.isSorted) return;
    this.isSorted = true;
    const layers = [...new Set(this.bodies.flatMap(({ settings }) => settings.layers))];
    const masks = [...new Set(this.bodies.flatMap(({ settings }) => settings.mask))];
    for (const body of this.bodies) {
      body.meetsBodies = shareAny(body.settings.mask, layers) || shareAny(body.settings.layers, masks);
      body.queryGroups = queryGroups(body);
    }
    this.doBodiesMeet = this.bodies.some(({ meetsBodies }) => meetsBodies);
  }

  /** Among fixed solids a step does nothing, and costs more than a character does. */
  needsStep(): boolean {
    const { bodies, colliders } = this.world;
    const hasStrangers =
      bodies.len() !== this.solids.length || colliders.len() !== this.solidOf.size + this.bodyOf.size;
    this.sortLayers();
    return this.isBorrowed || hasStrangers || this.movers.length > 0 || this.doBodiesMeet || this.hasRemovals;
  }

  colliderOf(handle: number): Collider3D {
    return { solid: this.solidOf.get(handle) ?? null, body: this.bodyOf.get(handle) ?? null, handle };
  }

  canMove(collider: Collider): boolean {
    return this.bodyOf.has(collider.handle) || collider.parent()?.isFixed() === false;
  }

  dispose(): void {
    const world = this.live;
    if (!world) return;
    if (this.isBorrowed) {
      for (const { hull } of this.bodies) world.removeCollider(hull, true);
      for (const solid of this.solids) world.removeRigidBody(world.getRigidBody(solid.handle));
      world.removeCharacterController(this.controller);
    } else world.free();
    for (const body of this.bodies) body.isRemoved = true;
    for (const solid of this.solids) solid.isRemoved = true;
    this.bodies = [];
    this.setSolids([]);
    this.live = null;
  }
}
