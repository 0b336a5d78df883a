import { cosDegrees, parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';
import { between, vectorSchema } from '../math/schemas.ts';
import { lengthOf, type Vec3 } from '../math/vector.ts';

/** Metres a second. */
export const FASTEST = 10_000;
export const TALLEST = 100;

/** How a 3D body moves. Lengths are in metres, times in seconds and angles in degrees. */
export interface BodySettings3D {
  /** Its capsule to begin with: 0.35 round and 1.8 tall. The height is at least twice the radius. */
  readonly radius: number;
  readonly height: number;
  /** Metres a second squared. A rig with a jump works this out from the jump's height and time. */
  readonly gravity: number;
  /** The speed past which gravity adds no more. */
  readonly maxFall: number;
  /** 'floating' has no gravity and no floors, for flying and swimming. */
  readonly mode: 'grounded' | 'floating';
  /** Its up direction to begin with. Gravity pulls the other way. */
  readonly up: Vec3;
  /** World axes that it never moves along. ['z'] makes a side-on game. */
  readonly lock: readonly ('x' | 'y' | 'z')[];
  /** The steepest slope that can be stood on. Anything steeper is a wall. */
  readonly maxFloorAngle: number;
  /** The deepest step down that it follows without leaving the floor. Slopes are followed at any speed. */
  readonly snapLength: number;
  /** The highest stair that it walks up. */
  readonly stepHeight: number;
  /** True keeps the speed along a slope, so hills take longer. False keeps the horizontal speed. */
  readonly constantSlopeSpeed: boolean;
  /** False lets gravity pull it down the slopes that it stands on. */
  readonly stopOnSlope: boolean;
  /** False lets a leap carry it up slopes that are too steep to stand on. */
  readonly blockOnWall: boolean;
  /** True glances off a sloped ceiling; false ends the rise there. */
  readonly slideOnCeiling: boolean;
  /** How many times it may change direction in one move. */
  readonly maxSlides: number;
  /** When floating, a wall that is met within this angle of head-on stops it dead. */
  readonly minWallSlideAngle: number;
  /** How much of a platform's velocity it keeps on leaving. 'upward' is all but a downward part, which would eat a jump. */
  readonly platformOnLeave: 'all' | 'upward' | 'none';
  /** Newtons with which it leans on a dynamic body. The usual 800 shoves a 40 kg crate and not a 200 kg one. */
  readonly pushForce: number;
  /** The layers that it is on: ['character']. */
  readonly layers: readonly string[];
  /** The layers that it collides with: ['level']. Two bodies are solid to each other if either asks for it. */
  readonly mask: readonly string[];
  /** Names of yours to find it by. */
  readonly groups: readonly string[];
}

/** Any of a 3D body's settings. */
export type BodyOptions3D = Partial<BodySettings3D>;

export function bodySchema3D(): z.ZodMiniType<BodySettings3D, BodyOptions3D> {
  const names = (...usual: string[]): z.ZodMiniType<string[], readonly string[] | undefined> =>
    z._default(z.array(z.string()), usual);
  const direction = vectorSchema().check(z.refine((up) => lengthOf(up) > 0, 'must have a length'));
  return z
    .strictObject({
      radius: between(0.1, TALLEST / 2, 0.35),
      height: between(0.2, TALLEST, 1.8),
      gravity: between(0, 100_000, 25),
      maxFall: between(0, FASTEST, 40),
      mode: z._default(z.enum(['grounded', 'floating']), 'grounded'),
      up: z._default(direction, { x: 0, y: 1, z: 0 }),
      lock: z._default(z.array(z.enum(['x', 'y', 'z'])), []),
      maxFloorAngle: between(0, 80, 50),
      snapLength: between(0, 8, 0.35),
      stepHeight: between(0, 8, 0.35),
      constantSlopeSpeed: z._default(z.boolean(), false),
      stopOnSlope: z._default(z.boolean(), true),
      blockOnWall: z._default(z.boolean(), true),
      slideOnCeiling: z._default(z.boolean(), true),
      maxSlides: between(1, 64, 6),
      minWallSlideAngle: between(0, 90, 15),
      platformOnLeave: z._default(z.enum(['all', 'upward', 'none']), 'upward'),
      pushForce: between(0, 1e9, 800),
      layers: names('character'),
      mask: names('level'),
      groups: names(),
    })
    .check(
      z.refine(({ radius, height }) => height >= 2 * radius, {
        path: ['height'],
        message: 'must be at least twice the radius',
      }),
    );
}

/** Settings with what the solver works out from them. Bodies that were made from the same options share one. */
export interface Tuning {
  readonly settings: BodySettings3D;
  /** The least upward part of a floor's normal. */
  readonly floorLimit: number;
  readonly headOnLimit: number;
  /** 0 on each locked axis, and 1 on the others. */
  readonly freedom: Vec3;
}

export class Tunings {
  private readonly schema = bodySchema3D();
  private readonly known = new WeakMap<object, Tuning>();

  /** `options` must not change afterwards. */
  of(options: BodyOptions3D): Tuning {
    let tuning = this.known.get(options);
    if (!tuning) {
      const settings = Object.freeze(parseOptions('Body', this.schema, options));
      const free = (axis: keyof Vec3): number => (settings.lock.includes(axis) ? 0 : 1);
      tuning = {
        settings,
        // A slope of exactly the steepest angle stays a floor after Rapier has rounded its normal.
        floorLimit: cosDegrees(settings.maxFloorAngle) - 1e-4,
        headOnLimit: cosDegrees(settings.minWallSlideAngle),
        freedom: { x: free('x'), y: free('y'), z: free('z') },
      };
      this.known.set(options, tuning).set(settings, tuning);
    }
    return tuning;
  }
}
