import type { CharacterCollision, Collider, Ray, RayIntersection } from '@dimforge/rapier3d-deterministic-compat';
import { along, dot, lengthOf, type Vec3, Vector } from '../../math/vector.ts';
import type { Body3D } from '../body.ts';
import { type Collision3D, Contact, Touch } from '../collision.ts';
import * as Flag from '../flags.ts';
import { CLEARANCE, centreOf, GAP, halfSpine, SKIN } from '../hull.ts';
import { shareAny } from '../layers.ts';
import type { Scene } from '../scene.ts';

/** Metres. Rapier's controller passes over shorter moves without looking. */
export const SHORTEST = 2e-5;
/** The cosine within which a swept normal is taken for that of the face beneath it. */
export const SAME_FACE = 0.998;

/** Sweeps one body at a time through Rapier's controller, and holds the scratch values of a move. */
export class Mover {
  /** What the last sweep or cast ran into. */
  readonly hit = new Touch();
  /** The floor that was last looked for. */
  readonly footing = new Touch();
  /** What is left of the move. */
  readonly motion = new Vector();
  /** The same for a walk, without its climb or descent. */
  readonly stride = new Vector();
  /** The stride as it was before anything turned it. */
  readonly wish = new Vector();
  /** The normal of the surface before the one that was just hit; zero for none. */
  readonly lastNormal = new Vector();
  readonly level = new Vector();
  readonly spot = new Vector();
  readonly start = new Vector();
  readonly strideStart = new Vector();
  readonly ray: Ray;
  readonly origin = new Vector();
  readonly direction = new Vector();
  readonly filterFlags: number;
  /** The part of the last sweep that was done. */
  fraction = 0;
  /** A collider that sweeps pass through, as it is the one that carries or pushes. */
  ignored: Collider | null = null;
  private body!: Body3D;
  private readonly scene: Scene;
  private readonly centre = new Vector();
  private readonly collision: CharacterCollision;

  constructor(scene: Scene) {
    this.scene = scene;
    this.ray = new scene.module.Ray(this.origin, this.direction);
    this.collision = new scene.module.CharacterCollision();
    this.filterFlags = scene.module.QueryFilterFlags.EXCLUDE_SENSORS;
  }

  /** The test that Rapier's groups cannot do for this body. Mostly there is none, as each call leaves WebAssembly. */
  filterFor(body: Body3D): ((collider: Collider) => boolean) | undefined {
    this.scene.sortLayers();
    this.body = body;
    return body.meetsBodies || this.ignored ? this.accepts : undefined;
  }

  /** Moves the body until it meets something, which `hit` then holds. */
  sweep(body: Body3D, motion: Vec3): boolean {
    const { controller } = this.scene;
    const length = lengthOf(motion);
    this.fraction = 1;
    if (length < SHORTEST) return false;
    const lift = liftFor(body, motion);
    const filter = this.filterFor(body);
    body.hull.setTranslation(centreOf(body, body.feet, lift, this.centre));
    controller.computeColliderMovement(body.hull, motion, this.filterFlags, body.queryGroups, filter);
    const collision = controller.numComputedCollisions() > 0 && controller.computedCollision(0, this.collision);
    if (collision) this.fraction = Math.min(collision.toi / length, 1);
    shift(body, motion, this.fraction);
    if (!collision) return false;
    this.noteHit(body, collision.collider as Collider, collision.witness1, collision.normal1);
    shift(body, this.hit.normal, this.shortfall(body, body.feet, lift));
    return true;
  }

  /** Rapier finds the normal of a swept shape by iteration, a degree or so off. A ray gives that of the face exactly. */
  noteHit(body: Body3D, collider: Collider, point: Vec3, normal: Vec3): void {
    const { hit } = this;
    hit.collider = collider;
    hit.point.copy(point);
    hit.normal.copy(normal).normalise();
    this.origin.copy(point).add(hit.normal, body.radius);
    this.direction.copy(hit.normal).scale(-1);
    const face = collider.castRayAndGetNormal(this.ray, 2 * body.radius, true);
    hit.isFace = face !== null && Math.abs(dot(face.normal, hit.normal)) > SAME_FACE;
    if (face && hit.isFace) this.readRay(face, hit);
  }

  /** How far the capsule has to go along the hit's normal to lie just clear of it. */
  shortfall(body: Body3D, feet: Vec3, lift: number): number {
    const { point, normal, isFace } = this.hit;
    if (!isFace) return GAP;
    const reach = body.radius + halfSpine(body.radius, body.height) * Math.abs(dot(normal, body.up));
    const room = along(normal, point, centreOf(body, feet, lift, this.centre)) - reach;
    return Math.max(Math.min(GAP - room, SKIN), -SKIN);
  }

  /** Writes where `ray` met a surface, with the normal turned toward the ray, as a mesh has no outside. */
  readRay(found: Pick<RayIntersection, 'normal' | 'timeOfImpact'>, into: Touch): void {
    into.point.copy(this.origin).add(this.direction, found.timeOfImpact);
    into.normal.copy(found.normal).normalise();
    if (dot(into.normal, this.direction) > 0) into.normal.scale(-1);
  }

  /** Casts `ray` at all that the body collides with. False also if it starts inside something. */
  castRay(body: Body3D, length: number, into: Touch): boolean {
    const filter = this.filterFor(body);
    const { ray, filterFlags, scene } = this;
    const { queryGroups, hull } = body;
    const found = scene.world.castRayAndGetNormal(ray, length, true, filterFlags, queryGroups, hull, undefined, filter);
    if (found === null || found.timeOfImpact === 0) return false;
    this.readRay(found, into);
    into.collider = found.collider;
    into.isFace = true;
    return true;
  }

  /** Adds `hit` to the body's collisions. */
  record(body: Body3D, side: Collision3D['side']): void {
    if (body.contactCount === body.contacts.length) body.contacts.push(new Contact());
    const contact = body.contacts[body.contactCount++];
    contact.point.copy(this.hit.point);
    contact.normal.copy(this.hit.normal);
    contact.handle = (this.hit.collider as Collider).handle;
    contact.side = side;
    if (side !== 'floor') body.flags |= side === 'wall' ? Flag.ON_WALL : Flag.ON_CEILING;
  }

  private readonly accepts = (collider: Collider): boolean => {
    if (collider === this.ignored) return false;
    const other = this.scene.bodyOf.get(collider.handle)?.settings;
    const { mask, layers } = this.body.settings;
    return !other || shareAny(mask, other.layers) || shareAny(layers, other.mask);
  };
}

export function liftFor(body: Body3D, motion: Vec3): number {
  const isAlongFloor = body.isOnFloor && dot(motion, body.ground.normal) > -SHORTEST;
  return isAlongFloor || dot(motion, body.up) > -SHORTEST ? CLEARANCE : 0;
}

/** Moves the body without looking, but never along a locked axis. */
export function shift({ feet, tuning: { freedom } }: Body3D, by: Vec3, times: number): void {
  feet.x += by.x * times * freedom.x;
  feet.y += by.y * times * freedom.y;
  feet.z += by.z * times * freedom.z;
}

export function obeyLocks({ tuning: { freedom } }: Body3D, vector: Vector): Vector {
  return vector.set(vector.x * freedom.x, vector.y * freedom.y, vector.z * freedom.z);
}

export function sideOf({ up, tuning }: Body3D, normal: Vec3): Collision3D['side'] {
  if (tuning.settings.mode === 'floating') return 'wall';
  const upward = dot(normal, up);
  return upward >= tuning.floorLimit ? 'floor' : upward <= -tuning.floorLimit ? 'ceiling' : 'wall';
}
