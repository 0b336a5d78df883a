import type { RigidBody } from '@dimforge/rapier3d-deterministic-compat';
import { cosDegrees, SurefootError, sinDegrees } from '@surefoot/core';
import { type Quaternion, Rotation } from '../math/rotation.ts';
import { blend, checkVector, lengthOf, plain, type Vec3, Vector } from '../math/vector.ts';
import type { Scene } from '../physics/scene.ts';
import { reachOf } from './colliders.ts';
import { Route } from './route.ts';
import { isPlatform, type SolidOptions } from './solid-options.ts';

/** A box, ball or mesh in a 3D world: fixed, a platform that nothing stops, or a dynamic body. */
export class Solid {
  /** Unique in its world, and the same after a restore. */
  readonly id: number;
  readonly kind: 'fixed' | 'platform' | 'dynamic';
  /** What it was made from. */
  readonly options: SolidOptions;
  /** Its centre, or the origin of its mesh. */
  readonly position: Readonly<Vec3> = new Vector();
  readonly rotation: Readonly<Quaternion> = new Rotation();
  /** Set it to hold a platform where it is. */
  isPaused = false;
  /** True once it has been taken out of the world. To read, not to set. */
  isRemoved = false;
  /** That of its rigid body, for `world.physics.rapier.getRigidBody`. */
  readonly handle: number = 0;
  /** @internal */ readonly previous = new Vector();
  /** @internal */ readonly previousRotation = new Rotation();
  /** @internal Where a platform will be after the next tick. */ readonly target = new Vector();
  /** @internal */ readonly route: Route;
  /** @internal */ readonly reach: number;
  private readonly spin: Rotation | null = null;
  private readonly scene: Scene;

  /** @internal */
  constructor(scene: Scene, id: number, options: SolidOptions) {
    this.scene = scene;
    this.id = id;
    this.options = options;
    this.kind = options.mass ? 'dynamic' : isPlatform(options) ? 'platform' : 'fixed';
    this.route = new Route(options);
    this.reach = reachOf(options);
    const { x = 0, y = 0, z = 0, w }: Partial<Quaternion> = options.rotation ?? {};
    const rotation = this.rotation as Rotation;
    this.previousRotation.copy(w === undefined ? rotation.setAngles(x, y, z) : rotation.set(x, y, z, w));
    if (options.at) this.previous.copy(this.target.copy((this.position as Vector).copy(options.at)));
    const axis = new Vector().copy({ x: 0, y: 0, z: 0, ...options.spin });
    const half = (lengthOf(axis) * scene.dt) / 2;
    axis.normalise().scale(sinDegrees(half));
    if (half > 0) this.spin = new Rotation().set(axis.x, axis.y, axis.z, cosDegrees(half));
  }

  /** Metres a second, over the last tick. */
  get velocity(): Vec3 {
    return plain(new Vector().copy(this.position).add(this.previous, -1).scale(this.scene.tickRate));
  }

  /** Where to draw it, given the fraction that `world.advance` returned. */
  interpolate(alpha: number, into: Vec3 = { x: 0, y: 0, z: 0 }): Vec3 {
    return blend(this.previous, this.position, alpha, into);
  }

  /** How to turn it, likewise. */
  interpolateRotation(alpha: number): Quaternion {
    const { previousRotation: from, rotation: to } = this;
    const late = from.x * to.x + from.y * to.y + from.z * to.z + from.w * to.w < 0 ? -alpha : alpha;
    const mix = (axis: keyof Quaternion): number => from[axis] * (1 - alpha) + to[axis] * late;
    return new Rotation().set(mix('x'), mix('y'), mix('z'), mix('w'));
  }

  /** Sends a platform there in the next tick, carrying and pushing on the way. A path carries on from there. */
  moveTo(point: Vec3): void {
    if (this.kind !== 'platform')
      throw new SurefootError(`Solid ${this.id} is ${this.kind}. Only one with "moves: true" or a path can be moved.`);
    this.target.copy(checkVector('point', point));
  }

  /** Gives a dynamic solid a blow, in newton seconds, at its centre or at a point. Other solids do not budge. */
  applyImpulse(impulse: Vec3, at?: Vec3): void {
    checkVector('impulse', impulse, 1e9);
    if (at !== undefined) checkVector('at', at);
    if (this.kind !== 'dynamic' || this.isRemoved) return;
    if (at) this.rigidBody.applyImpulseAtPoint(impulse, at, true);
    else this.rigidBody.applyImpulse(impulse, true);
  }

  /** @internal */
  get rigidBody(): RigidBody {
    return this.scene.world.getRigidBody(this.handle);
  }

  /** @internal */
  beforeStep(): void {
    this.previous.copy(this.position);
    this.previousRotation.copy(this.rotation);
    if (this.kind !== 'platform') return;
    if (!this.isPaused) this.route.advance(this.target, this.scene.dt);
    this.rigidBody.setNextKinematicTranslation((this.position as Vector).copy(this.target));
    if (this.spin && !this.isPaused)
      this.rigidBody.setNextKinematicRotation((this.rotation as Rotation).followWith(this.spin));
  }

  /** @internal */
  afterStep(): void {
    if (this.kind !== 'dynamic') return;
    this.rigidBody.translation(this.position);
    this.rigidBody.rotation(this.rotation);
  }
}
