import type { Collider } from '@dimforge/rapier3d-deterministic-compat';
import { atan2Degrees, type CharacterBody, checkRange } from '@surefoot/core';
import { EventEmitter } from 'eventemitter3';
import { type Quaternion, Rotation } from '../math/rotation.ts';
import { blend, dot, lengthOf, plain, type Vec3, Vector } from '../math/vector.ts';
import { type BodyOptions3D, type BodySettings3D, TALLEST, type Tuning } from './body-settings.ts';
import { type Collider3D, type Collision3D, type Contact, type Hit3D, Touch } from './collision.ts';
import type { BodyEvents3D } from './events.ts';
import * as Flag from './flags.ts';
import { castBody, configure, resize, snapToFloor, teleport, turn } from './motion/manoeuvres.ts';
import { moveAndSlide } from './motion/move-and-slide.ts';
import type { Scene } from './scene.ts';

/** A capsule that moves through a 3D world. Set its velocity, and each tick moves it. */
export class Body3D implements CharacterBody {
  /** The middle of its feet. Use `teleport` to change it. */
  readonly position: Readonly<Vec3>;
  /** Metres a second. On a floor it is relative to that floor, and level even on a slope. */
  readonly velocity: Vec3;
  /** Where it was before the last tick. */
  readonly previous: Readonly<Vec3> = new Vector();
  /** A unit vector. Use `setUp` to change it. */
  readonly up: Readonly<Vec3> = new Vector();
  /** The rotation that takes +y to its up direction. */
  readonly frame: Readonly<Quaternion> = new Rotation();
  /** The velocity of its floor at the place where it stands. */
  readonly platformVelocity: Readonly<Vec3> = new Vector();
  /** Degrees by which its floor turned about its up direction in the last tick. To read, not to set. */
  platformTurn = 0;
  /** Scales gravity in the next move only, so that no action can leave a body weightless. */
  gravityScale = 1;
  /** The speed past which gravity adds no more, in the next move only. */
  maxFall = 0;
  /** How fast it was falling when it last landed. To read, not to set. */
  landingSpeed = 0;
  /** True once it has been taken out of the world. To read, not to set. */
  isRemoved = false;
  readonly id: number;
  /** @internal The same object as `position`. */ readonly feet = new Vector();
  /** @internal The same object as `velocity`. */ readonly pace = new Vector();
  /** @internal */ readonly scene: Scene;
  /** @internal */ readonly size = { radius: 0, height: 0 };
  /** @internal Its floor, while it has one. */ readonly ground = new Touch();
  /** @internal */ readonly contacts: Contact[] = [];
  /** @internal The character that it belongs to. */ readonly owner: object;
  /** @internal */ hull!: Collider;
  /** @internal */ tuning: Tuning;
  /** @internal */ flags: number = Flag.UNCHECKED | Flag.LAUNCHED;
  /** @internal */ announced = 0;
  /** @internal */ airTicks = 0;
  /** @internal */ contactCount = 0;
  /** @internal */ queryGroups = 0;
  /** @internal */ meetsBodies = false;
  /** @internal */ emitter: EventEmitter<BodyEvents3D> | null = null;

  /** @internal */
  constructor(scene: Scene, id: number, tuning: Tuning, owner: object) {
    this.id = id;
    this.scene = scene;
    this.tuning = tuning;
    this.owner = owner;
    this.position = this.feet;
    this.velocity = this.pace;
  }

  get events(): EventEmitter<BodyEvents3D> {
    this.emitter ??= new EventEmitter();
    return this.emitter;
  }

  get settings(): BodySettings3D {
    return this.tuning.settings;
  }

  get gravity(): number {
    return this.tuning.settings.gravity;
  }

  get radius(): number {
    return this.size.radius;
  }

  /** Twice its radius. */
  get width(): number {
    return this.size.radius * 2;
  }

  get height(): number {
    return this.size.height;
  }

  /** The velocity along its up direction. */
  get riseSpeed(): number {
    return dot(this.pace, this.up);
  }

  set riseSpeed(speed: number) {
    this.pace.flatten(this.up).add(this.up, speed);
  }

  /** How fast it goes across its up direction. Never negative. */
  get groundSpeed(): number {
    return lengthOf(this.scene.scratch.copy(this.pace).flatten(this.up));
  }

  /** How it really moved in the last tick, with slopes and platforms. */
  get realVelocity(): Vec3 {
    const { scratch, dt } = this.scene;
    scratch.copy(this.feet).add(this.previous, -1);
    return plain(scratch.scale(1 / dt));
  }

  get isOnFloor(): boolean {
    return (this.flags & Flag.ON_FLOOR) !== 0;
  }

  /** Whether a wall stopped or turned its last move. To find a wall that it merely stands by, use `testMove`. */
  get isOnWall(): boolean {
    return (this.flags & Flag.ON_WALL) !== 0;
  }

  get isOnCeiling(): boolean {
    return (this.flags & Flag.ON_CEILING) !== 0;
  }

  /** Whether it came down on a floor in its last move. */
  get justLanded(): boolean {
    return (this.flags & Flag.LANDED) !== 0;
  }

  get isCrushed(): boolean {
    return (this.flags & Flag.CRUSHED) !== 0;
  }

  get isStuck(): boolean {
    return (this.flags & Flag.STUCK) !== 0;
  }

  /** Seconds since it walked off a floor: 0 while on one, and Infinity if it left by a jump or a bounce. */
  get timeSinceFloor(): number {
    return this.flags & Flag.LAUNCHED ? Infinity : this.airTicks / this.scene.tickRate;
  }

  /** What it stands on; null in the air. */
  get floor(): Collider3D | null {
    return this.ground.collider && this.scene.colliderOf(this.ground.collider.handle);
  }

  /** Zero when it is not on a floor; likewise for the wall and the ceiling. */
  get floorNormal(): Vec3 {
    return plain(this.ground.normal);
  }

  /** Degrees from level. */
  get floorAngle(): number {
    const { normal } = this.ground;
    return atan2Degrees(lengthOf(this.scene.scratch.copy(normal).flatten(this.up)), dot(normal, this.up));
  }

  get wallNormal(): Vec3 {
    return this.normalOf('wall');
  }

  get ceilingNormal(): Vec3 {
    return this.normalOf('ceiling');
  }

  /** Each thing that it ran into in its last move, in order. */
  get collisions(): Collision3D[] {
    return this.contacts.slice(0, this.contactCount).map(({ handle, point, normal, side }) => ({
      ...this.scene.colliderOf(handle),
      point: plain(point),
      normal: plain(normal),
      side,
    }));
  }

  /** Where to draw it, given the fraction that `world.advance` returned. */
  interpolate(alpha: number, into: Vec3 = { x: 0, y: 0, z: 0 }): Vec3 {
    return blend(this.previous, this.feet, alpha, into);
  }

  /** Sets `riseSpeed` and uses up the coyote time, as a jump or a spring should. */
  launch(speed: number): void {
    this.riseSpeed = speed;
    this.flags |= Flag.LAUNCHED;
  }

  /** Applies gravity and moves by one tick of its velocity, in place of this tick's own move. True if it hit something. */
  moveAndSlide(): boolean {
    if (!this.isRemoved) moveAndSlide(this);
    return this.contactCount > 0;
  }

  /** Moves by `motion` and stops at the first thing in the way. The velocity stays as it is. */
  moveAndCollide(motion: Vec3): Hit3D | null {
    return castBody(this, motion, this.feet, true);
  }

  /** What `moveAndCollide` would hit, from where it is or from another place. It changes nothing. */
  testMove(motion: Vec3, from: Vec3 = this.feet): Hit3D | null {
    return castBody(this, motion, from, false);
  }

  /** Appears at a point, with no streak between the two places. The velocity stays as it is. */
  teleport(point: Vec3): void {
    teleport(this, point);
  }

  /** Drops onto a floor within `distance`, whatever its velocity. Returns whether it is on one. */
  snapToFloor(distance: number = this.settings.snapLength): boolean {
    return snapToFloor(this, checkRange('distance', distance, 0, TALLEST));
  }

  /** Whether it could be this tall with its feet where they are. */
  fits(height: number): boolean {
    return resize(this, height, false);
  }

  /** Changes height about its feet. Returns false, and stays as it is, where there is no room. */
  resize(height: number): boolean {
    return resize(this, height, true);
  }

  /** Turns it, and its gravity, about its middle. */
  setUp(up: Vec3): void {
    turn(this, up);
  }

  /** Changes settings of this body alone. For its height and direction there are `resize` and `setUp`. */
  configure(options: Omit<BodyOptions3D, 'radius' | 'height' | 'up'>): void {
    configure(this, options);
  }

  /** @internal Notes where it is before the first thing that moves it in a tick. */
  beginTick(): void {
    if (!(this.flags & Flag.BEGUN)) (this.previous as Vector).copy(this.feet);
    this.flags |= Flag.BEGUN;
  }

  private normalOf(side: Collision3D['side']): Vec3 {
    return this.collisions.findLast((collision) => collision.side === side)?.normal ?? { x: 0, y: 0, z: 0 };
  }
}
