import { checkRange, parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';
import { blendDegrees, type Quaternion, Rotation, rotate } from '../math/rotation.ts';
import { between } from '../math/schemas.ts';
import { lengthOf, type Vec3, Vector } from '../math/vector.ts';
import { eyeHeightOf, isFirstPerson, viewOf } from '../moves/view.ts';
import { offsetFromSpine } from '../physics/queries.ts';
import type { Character3D } from '../world/world.ts';

/** What a Camera3D takes. */
export interface CameraOptions3D {
  /** Metres that it keeps from walls; 0.2. Keep the renderer's near plane under half of it. */
  readonly radius?: number;
  /** Seconds in which a zoom, a crouch or the way back from a wall is about two thirds done; 0.1. */
  readonly smoothing?: number;
  /** The layers that it stays out of; ['level']. */
  readonly mask?: readonly string[];
}

/** Follows a character's view on a spring arm. It only reads the world, so it changes no replay. */
export class Camera3D {
  readonly position: Readonly<Vec3> = new Vector();
  /** For a camera that looks along its own -z, as in three.js. */
  readonly rotation: Readonly<Quaternion> = new Rotation();
  /** The character's eyes, which it looks at or out of. */
  readonly target: Readonly<Vec3> = new Vector();
  /** A unit vector. */
  readonly forward: Readonly<Vec3> = new Vector();
  /** Metres from the eyes, after walls and smoothing. */
  distance = 0;
  /** Whether the view is zoomed all the way in: the time for pointer lock. */
  isFirstPerson = false;
  /** Whether it is in or against the character, which should then be hidden. A wall can bring that about too. */
  isInside = false;
  private readonly options: Required<CameraOptions3D>;
  private readonly spot = new Vector();
  private eyeHeight = Number.NaN;

  constructor(options?: CameraOptions3D) {
    const schema = z.strictObject({
      radius: between(0.01, 10, 0.2),
      smoothing: between(0, 10, 0.1),
      mask: z._default(z.array(z.string()), ['level']),
    });
    this.options = parseOptions('Camera3D', schema, options);
  }

  /** Call it once a frame, with the fraction from `world.advance` and the frame's length. */
  update(character: Character3D, alpha: number, seconds: number): void {
    checkRange('alpha', alpha, 0, 1);
    checkRange('seconds', seconds, -Number.MAX_VALUE, Infinity);
    const { body } = character;
    const { spot, options } = this;
    const view = viewOf(character);
    const isNew = Number.isNaN(this.eyeHeight) || options.smoothing === 0;
    const ease = isNew ? 1 : 1 - Math.exp(-Math.max(seconds, 0) / options.smoothing);
    const pitch = view.previous.pitch + (view.pitch - view.previous.pitch) * alpha;
    const rotation = this.rotation as Rotation;
    rotation.setAngles(pitch, blendDegrees(view.previous.yaw, view.yaw, alpha), 0).followWith(body.frame);
    rotate((this.forward as Vector).set(0, 0, -1), rotation);
    this.isFirstPerson = isFirstPerson(view);

    // The arm starts in the capsule, which is never in a wall, and each of its two parts is swept.
    const target = this.target as Vector;
    const eyes = eyeHeightOf(character);
    this.eyeHeight = isNew ? eyes : this.eyeHeight + (eyes - this.eyeHeight) * ease;
    body.interpolate(alpha, target);
    target.add(body.up, body.radius);
    target.add(body.up, this.room(character, spot.copy(body.up), this.eyeHeight - body.radius));
    const wanted = this.isFirstPerson ? 0 : view.distance;
    const eased = this.distance + (wanted - this.distance) * ease;
    this.distance = this.room(
      character,
      spot.copy(this.forward).scale(-1),
      Math.abs(eased - wanted) < 0.001 ? wanted : eased,
    );
    (this.position as Vector).copy(target).add(this.forward, -this.distance);
    const against = lengthOf(offsetFromSpine(body, this.position)) < body.radius + 2 * options.radius;
    this.isInside = against || this.distance < body.radius + options.radius;
  }

  /** Makes the next update go straight to its place, as after a change of character. */
  snap(): void {
    this.eyeHeight = Number.NaN;
  }

  /** How far the camera can go from `target` in a direction. */
  private room({ world, body }: Character3D, direction: Vector, length: number): number {
    const { target, options } = this;
    const radius = Math.min(options.radius, body.radius * 0.59);
    const end = direction.scale(length).add(target);
    const hit = world.physics.ballCast(target, end, radius, { mask: options.mask, ignore: body });
    // The margin keeps the next sweep from starting in touch with what stopped this one.
    return hit ? Math.max(lengthOf(hit.travel) - 0.005, 0) : length;
  }
}

/** How to turn a character's model, which faces -z at rest, given the fraction from `world.advance`. */
export function rotationOf(character: Character3D, alpha: number): Quaternion {
  const { heading, previous } = viewOf(character);
  return new Rotation()
    .setAngles(0, blendDegrees(previous.heading, heading, alpha), 0)
    .followWith(character.body.frame);
}
