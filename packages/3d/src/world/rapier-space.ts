import { hashData, type Space, SurefootError, showValue } from '@surefoot/core';
import type { Vec3 } from '../math/vector.ts';
import { Body3D } from '../physics/body.ts';
import type { BodyOptions3D } from '../physics/body-settings.ts';
import { shapeHull } from '../physics/hull.ts';
import { addBody, dropRiders, indexSolid, removeBody, resetBody } from '../physics/membership.ts';
import { retune } from '../physics/motion/manoeuvres.ts';
import type { Scene } from '../physics/scene.ts';
import type { Stepper } from '../physics/step.ts';
import { Solid } from '../solids/solid.ts';
import { Baseline, type Patch } from './byte-patch.ts';
import { loadBody, type SavedBody, saveBody } from './saved-body.ts';
import { loadSolid, type SavedSolid, saveSolid } from './saved-solid.ts';

interface SavedScene {
  /** A digest of all that the world was made with. */
  setUp: string;
  rapierVersion: string;
  /** Rapier's whole state. Poses alone would not do: its contact caches and its tree decide later ticks. */
  rapier: Patch;
  layers: readonly string[];
  nextId: number;
  hasRemovals: boolean;
  solids: SavedSolid[];
}

/** Rapier as a Simulation needs it. */
export class RapierSpace implements Space<Body3D, BodyOptions3D> {
  readonly kind = '3d';
  private readonly scene: Scene;
  private readonly stepper: Stepper;
  /** The solids that the world was made with. Their ids count from 1. */
  private readonly originals: readonly Solid[];
  /** Rapier's state when the world was made. */
  private readonly baseline: Baseline;
  private digest: string | null = null;

  constructor(scene: Scene, stepper: Stepper) {
    this.scene = scene;
    this.stepper = stepper;
    this.originals = scene.solids;
    this.baseline = new Baseline(scene.world.takeSnapshot());
  }

  createBody(options: BodyOptions3D, at: Vec3, owner: object): Body3D {
    return addBody(this.scene, options, at, owner);
  }

  removeBody(body: Body3D): void {
    removeBody(this.scene, body);
  }

  resetBody(body: Body3D, at: Vec3): void {
    resetBody(body, at);
  }

  refitBody(body: Body3D, options: BodyOptions3D): void {
    const old = body.settings;
    retune(body, options);
    const { radius, height } = body.settings;
    if (radius === old.radius && height === old.height) return;
    Object.assign(body.size, { radius, height });
    shapeHull(body);
  }

  movePlatforms(): void {
    this.stepper.movePlatforms();
  }

  moveBodies(): void {
    this.stepper.moveBodies();
  }

  sendEvents(): void {
    this.scene.outbox.send();
  }

  saveBody(body: Body3D): SavedBody {
    return saveBody(body);
  }

  save(): SavedScene {
    const { scene, originals } = this;
    const rapier = this.baseline.patchFor(scene.world.takeSnapshot());
    dropRiders(scene);
    return {
      setUp: this.setUp(),
      rapierVersion: scene.module.version(),
      rapier,
      layers: scene.layers.names,
      nextId: scene.nextId,
      hasRemovals: scene.hasRemovals,
      solids: scene.solids.map((solid) => saveSolid(solid, solid.id <= originals.length)),
    };
  }

  cast(): readonly Solid[] {
    return this.scene.solids;
  }

  castFor({ setUp, rapierVersion, solids }: SavedScene): readonly Solid[] {
    const { scene } = this;
    const refuse = (reason: string): never => {
      throw new SurefootError(`The snapshot is from another set-up: ${reason}.`);
    };
    const version = scene.module.version();
    if (rapierVersion !== version) refuse(`it needs Rapier ${showValue(rapierVersion)}, and this is ${version}`);
    if (setUp !== this.setUp()) refuse('its world was made with other solids, gravity or Rapier objects');
    return solids.map(({ id, options }) => {
      if (options === null) return this.originals[id - 1];
      const present = scene.solids.find((solid) => solid.id === id);
      return present && hashData(present.options) === hashData(options) ? present : new Solid(scene, id, options);
    });
  }

  blankBody({ id, settings }: SavedBody, owner: object): Body3D {
    return new Body3D(this.scene, id, this.scene.tunings.of(settings), owner);
  }

  load(data: SavedScene, bodies: readonly [Body3D, SavedBody][], solids: readonly Solid[]): void {
    const { scene } = this;
    scene.restoreRapier(this.baseline.apply(data.rapier));
    for (const thing of [...scene.bodies, ...scene.solids]) thing.isRemoved = true;
    scene.layers.names = data.layers;
    scene.nextId = data.nextId;
    scene.hasRemovals = data.hasRemovals;
    scene.bodies = bodies.map(([body]) => body);
    scene.setSolids(solids);
    scene.bodyOf.clear();
    scene.solidOf.clear();
    scene.outbox.clear();
    scene.grid.isStale = true;
    scene.noteLayers();
    solids.forEach((solid, i) => {
      loadSolid(solid, data.solids[i]);
      indexSolid(scene, solid, data.solids[i].handle);
    });
    for (const [body, saved] of bodies) {
      loadBody(body, saved);
      scene.bodyOf.set(saved.hull, body);
    }
  }

  private setUp(): string {
    this.digest ??= hashData([this.baseline.checksum, this.originals.map(({ options }) => options)]);
    return this.digest;
  }
}
