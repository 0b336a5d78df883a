import { EventEmitter } from 'eventemitter3';
import { checkRange } from '../data/error.ts';
import { LIMITS } from '../level/limits.ts';
import { DEFAULT_SURFACE, type Surface } from '../level/shape.ts';
import { atan2Degrees } from '../math/trigonometry.ts';
import { type Bounds, copyPoint, type Vec2, Vector, velocityOf } from '../math/vector.ts';
import type { BodyOptions, BodySettings, Tuning, UpDirection } from './body-settings.ts';
import { type Collider, type Collision, type Contact, colliderOf, contactsOf, type Hit } from './collision.ts';
import type { Edge } from './edge.ts';
import type { BodyEvents } from './events.ts';
import * as Flag from './flags.ts';
import { FRAMES, type Frame, localX, localY, toWorld, worldX, worldY } from './motion/frame.ts';
import { castBody, configure, dropThrough, putDown, resize, teleport, turn } from './motion/manoeuvres.ts';
import { moveAndSlide } from './motion/move-and-slide.ts';
import { EVERYTHING } from './motion/probe.ts';
import type { Platform } from './platform.ts';
import type { Scene } from './scene.ts';
import type { Senses } from './sensing.ts';

/** An upright box that moves through the level. Set its velocity, and each tick moves it. */
export class Body {
  /** The middle of its feet. Use `teleport` to change it. */
  readonly position: Readonly<Vec2> = new Vector();
  /** Tiles a second. On a floor it is relative to that floor, and level even on a slope. */
  readonly velocity: Vec2 = new Vector();
  /** Where it was before the last tick. */
  readonly previous: Readonly<Vec2> = new Vector();
  /** Scales gravity in the next move only, so that no action can leave a body weightless. */
  gravityScale = 1;
  /** The speed past which gravity adds no more, in the next move only. */
  maxFall = 0;
  /** How fast it was falling when it last landed. To read, not to set. */
  landingSpeed = 0;
  /** True once it has been taken out of the world. To read, not to set. */
  isRemoved = false;
  readonly id: number;
  /** @internal */ readonly scene: Scene;
  /** @internal Shared with its like, so it is replaced and never edited. */ size: Readonly<Vec2>;
  /** @internal */ tuning: Tuning;
  /** @internal */ frame: Frame;
  /** @internal */ flags: number = Flag.UNCHECKED | Flag.LAUNCHED;
  /** @internal */ announced = 0;
  /** @internal */ begunAt = -1;
  /** @internal */ movedAt = -1;
  /** @internal */ airTicks = 0;
  /** @internal */ floorX = 0;
  /** @internal */ floorY = 1;
  /** @internal */ surface: Surface = DEFAULT_SURFACE;
  /** @internal */ support: Platform | Body | null = null;
  /** @internal */ lastContact: Contact | null = null;
  /** @internal */ senses: Senses | null = null;
  /** @internal */ box: Edge | null = null;
  /** @internal */ emitter: EventEmitter<BodyEvents> | null = null;
  /** @internal The character that it belongs to. */ owner: object | null = null;

  /** @internal */
  constructor(scene: Scene, id: number, tuning: Tuning) {
    this.id = id;
    this.scene = scene;
    this.tuning = tuning;
    this.frame = FRAMES[tuning.settings.up];
    this.size = tuning.size;
    this.maxFall = tuning.settings.maxFall;
  }

  /** @internal */
  get isBody(): true {
    return true;
  }

  get events(): EventEmitter<BodyEvents> {
    this.emitter ??= new EventEmitter();
    return this.emitter;
  }

  get settings(): BodySettings {
    return this.tuning.settings;
  }

  get gravity(): number {
    return this.tuning.settings.gravity;
  }

  get width(): number {
    return this.size.x;
  }

  get height(): number {
    return this.size.y;
  }

  get up(): UpDirection {
    return this.frame.up;
  }

  get bounds(): Bounds {
    return this.boundsInto({ minX: 0, minY: 0, maxX: 0, maxY: 0 });
  }

  /** The velocity along its floor: `velocity.x`, unless it stands on a wall. Moves that use this work in any gravity. */
  get runSpeed(): number {
    return localX(this.frame, this.velocity.x, this.velocity.y);
  }

  set runSpeed(speed: number) {
    if (this.frame.isSideways) this.velocity.y = speed;
    else this.velocity.x = speed;
  }

  /** The velocity along its up direction. */
  get riseSpeed(): number {
    return localY(this.frame, this.velocity.x, this.velocity.y);
  }

  set riseSpeed(speed: number) {
    if (this.frame.isSideways) this.velocity.x = worldX(this.frame, 0, speed);
    else this.velocity.y = worldY(this.frame, 0, speed);
  }

  /** How it really moved in the last tick, with slopes and platforms. */
  get realVelocity(): Vec2 {
    return velocityOf(this, this.scene.tickRate);
  }

  /** The velocity of the platform or body that it stands on. */
  get platformVelocity(): Vec2 {
    const { support } = this;
    return support === null ? { x: 0, y: 0 } : velocityOf(support, this.scene.tickRate);
  }

  get isOnFloor(): boolean {
    return (this.flags & Flag.ON_FLOOR) !== 0;
  }

  /** Whether a wall stopped or turned its last move. To find a wall that it merely stands by, use `canMove`. */
  get isOnWall(): boolean {
    return (this.flags & Flag.ON_WALL) !== 0;
  }

  get isOnCeiling(): boolean {
    return (this.flags & Flag.ON_CEILING) !== 0;
  }

  /** Whether it stands on something one-way. */
  get isOnLedge(): boolean {
    return (this.flags & Flag.ON_LEDGE) !== 0;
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

  get isOutsideLevel(): boolean {
    return (this.flags & Flag.OUTSIDE) !== 0;
  }

  /** Seconds since it walked off a floor: 0 while on one, and Infinity if it left by a jump, a bounce or a drop. */
  get timeSinceFloor(): number {
    return this.flags & Flag.LAUNCHED ? Infinity : this.airTicks / this.scene.tickRate;
  }

  /** What it stands on; null in the air. */
  get floor(): Collider | null {
    return this.isOnFloor ? colliderOf(this.surface, this.isOnLedge, this.support) : null;
  }

  /** The surface that it stands on, and the default one in the air. */
  get floorSurface(): Surface {
    return this.surface;
  }

  /** Zero when it is not on a floor; likewise for the wall and the ceiling. */
  get floorNormal(): Vec2 {
    return this.isOnFloor ? toWorld(this.frame, this.floorX, this.floorY) : { x: 0, y: 0 };
  }

  /** Degrees from level. */
  get floorAngle(): number {
    return atan2Degrees(Math.abs(this.floorX), this.floorY);
  }

  get wallNormal(): Vec2 {
    return this.normalOf('wall');
  }

  get ceilingNormal(): Vec2 {
    return this.normalOf('ceiling');
  }

  /** Which way along `runSpeed` the wall is that it last ran into: -1 or 1, and 0 for none. */
  get wallSide(): number {
    for (let contact = this.lastContact; contact !== null; contact = contact.earlier) {
      const { side, normalX, normalY } = contact;
      const across = localX(this.frame, normalX, normalY);
      if (side === 'wall' && across !== 0) return across < 0 ? 1 : -1;
    }
    return 0;
  }

  /** Each thing that it ran into in its last move, in order. */
  get collisions(): Collision[] {
    return contactsOf(this).map((contact) => ({
      ...colliderOf(contact.surface, contact.isOneWay, this.scene.findOwner(contact.owner)),
      point: { x: contact.x, y: contact.y },
      normal: { x: contact.normalX, y: contact.normalY },
      side: contact.side,
    }));
  }

  /** Whether it ended the last tick in a zone or sensor of this kind, such as 'water'. */
  isIn(kind: string): boolean {
    return this.senses !== null && this.senses.inside !== 0 && (this.senses.inside & this.scene.kinds.find(kind)) !== 0;
  }

  /** Whether the point this far above the middle of its feet is in one now: is its chest under water? */
  isInAt(kind: string, up: number): boolean {
    const { point } = this.scene.sensing;
    point.x = this.position.x + worldX(this.frame, 0, up);
    point.y = this.position.y + worldY(this.frame, 0, up);
    return this.scene.sensing.holdsPoint(this, kind);
  }

  /** Whether it was in one at any moment of the last tick, however fast it went. */
  touched(kind: string): boolean {
    return (
      this.senses !== null && this.senses.touched !== 0 && (this.senses.touched & this.scene.kinds.find(kind)) !== 0
    );
  }

  /** Where to draw it, given the fraction that `world.advance` returned. */
  interpolate(alpha: number, into: Vec2 = { x: 0, y: 0 }): Vec2 {
    into.x = this.previous.x + (this.position.x - this.previous.x) * alpha;
    into.y = this.previous.y + (this.position.y - this.previous.y) * alpha;
    return into;
  }

  /** Sets `riseSpeed` and uses up the coyote time, as a jump or a spring should. */
  launch(speed: number): void {
    this.riseSpeed = speed;
    this.flags |= Flag.LAUNCHED;
  }

  /** Applies gravity and moves by one tick of its velocity, in place of this tick's own move. True if it hit something. */
  moveAndSlide(): boolean {
    if (!this.isRemoved) moveAndSlide(this);
    return this.lastContact !== null;
  }

  /** Moves by `motion` and stops at the first thing in the way. The velocity stays as it is. */
  moveAndCollide(motion: Vec2): Hit | null {
    return castBody(this, motion, this.position, true);
  }

  /** What `moveAndCollide` would hit, from where it is or from another place. */
  testMove(motion: Vec2, from: Vec2 = this.position): Hit | null {
    return castBody(this, motion, from, false);
  }

  /**
   * Whether it could go this far along its floor and its up direction; from where it is, or from that far aside.
   * Unlike `testMove`, it builds no result.
   */
  canMove(along: number, up: number, fromAlong = 0, fromUp = 0): boolean {
    const { mover } = this.scene;
    mover.load(this, EVERYTHING);
    mover.x += checkRange('fromAlong', fromAlong, -LIMITS.coordinate, LIMITS.coordinate);
    mover.y += checkRange('fromUp', fromUp, -LIMITS.coordinate, LIMITS.coordinate);
    mover.dx = checkRange('along', along, -LIMITS.coordinate, LIMITS.coordinate);
    mover.dy = checkRange('up', up, -LIMITS.coordinate, LIMITS.coordinate);
    return !mover.cast();
  }

  /** Appears at a point, with no streak between the two places. The velocity stays as it is. */
  teleport(point: Vec2): void {
    teleport(this, point);
  }

  /** Drops onto a floor within `distance`, whatever its velocity. Returns whether it is on one. */
  snapToFloor(distance: number = this.settings.snapLength): boolean {
    return putDown(this, checkRange('distance', distance, 0, LIMITS.maxBodySize));
  }

  /** Falls through the ledge that it stands on. False if there is none, or something solid holds it too. */
  dropThrough(): boolean {
    return dropThrough(this, true);
  }

  canDropThrough(): boolean {
    return dropThrough(this, false);
  }

  /** Whether it could take this size with its feet where they are. */
  fits(width: number, height: number): boolean {
    return resize(this, width, height, false);
  }

  /** Changes size about its feet. Returns false, and stays as it is, where there is no room. */
  resize(width: number, height: number): boolean {
    return resize(this, width, height, true);
  }

  /** Turns it, and its gravity, about its middle. Returns false where there is no room for a quarter turn. */
  setUp(up: UpDirection): boolean {
    return turn(this, up);
  }

  /** Changes settings of this body alone. For its size and direction there are `resize` and `setUp`. */
  configure(options: Omit<BodyOptions, 'width' | 'height' | 'up'>): void {
    configure(this, options);
  }

  /** Writes its box into an object of yours, where `bounds` would allocate one. */
  boundsInto(area: Bounds): Bounds {
    const { position, size, frame } = this;
    const across = size.x / 2;
    const low = frame.sign > 0 ? 0 : -size.y;
    const high = frame.sign > 0 ? size.y : 0;
    area.minX = position.x + (frame.isSideways ? low : -across);
    area.maxX = position.x + (frame.isSideways ? high : across);
    area.minY = position.y + (frame.isSideways ? -across : low);
    area.maxY = position.y + (frame.isSideways ? across : high);
    return area;
  }

  /** @internal Notes where it is before the first thing that moves it in a tick. */
  beginTick(): void {
    if (this.begunAt === this.scene.tick) return;
    this.begunAt = this.scene.tick;
    copyPoint(this.previous, this.position);
  }

  private normalOf(side: Collision['side']): Vec2 {
    return this.collisions.findLast((collision) => collision.side === side)?.normal ?? { x: 0, y: 0 };
  }
}
