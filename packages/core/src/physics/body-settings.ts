import * as z from 'zod/mini';
import { parseOptions } from '../data/parse-options.ts';
import { LIMITS, TOLERANCE } from '../level/limits.ts';
import { cosDegrees } from '../math/trigonometry.ts';
import { type Vec2, vector } from '../math/vector.ts';
import type { BitNames } from './bit-names.ts';

/** The direction that a body calls up. Gravity pulls the other way. */
export type UpDirection = 'up' | 'down' | 'left' | 'right';

/** How a body moves. Lengths are in tiles, times in seconds and angles in degrees. */
export interface BodySettings {
  /** Its size to begin with: 0.75 by 1.5. Under 1 wide, it drops into a one-tile gap without aiming. */
  readonly width: number;
  readonly height: number;
  /** Tiles a second squared. A rig with a jump works this out from the jump's height and time. */
  readonly gravity: number;
  /** The speed past which gravity adds no more. Lower feels floaty, and gives time to steer. */
  readonly maxFall: number;
  /** 'floating' has no gravity and no floors, for games seen from above. */
  readonly mode: 'grounded' | 'floating';
  /** Its up direction to begin with. */
  readonly up: UpDirection;
  /** The steepest slope that can be stood on. Anything steeper is a wall. */
  readonly maxFloorAngle: number;
  /** The deepest step down that it follows without leaving the floor. Slopes are followed at any speed. */
  readonly snapLength: number;
  /** The highest kerb that it walks over. */
  readonly stepHeight: number;
  /** How far it is nudged aside when its head clips a corner. Around 0.25 saves a jump without being seen. */
  readonly cornerCorrection: number;
  /** True keeps the speed along a slope, so hills take longer. False keeps the horizontal speed. */
  readonly constantSlopeSpeed: boolean;
  /** False lets gravity pull it down the slopes that it stands on. */
  readonly stopOnSlope: boolean;
  /** False lets speed carry it up slopes that are too steep to stand on. */
  readonly blockOnWall: boolean;
  /** True glances off a sloped ceiling; false ends the rise there. */
  readonly slideOnCeiling: boolean;
  /** How many times it may change direction in one move. */
  readonly maxSlides: number;
  /** When floating, a wall that is met within this angle of head-on stops it dead. */
  readonly minWallSlideAngle: number;
  /** How much of a platform's velocity it keeps on leaving. 'upward' is all but a downward part, which would eat a jump. */
  readonly platformOnLeave: 'all' | 'upward' | 'none';
  /** The layers that it is on: ['character']. */
  readonly layers: readonly string[];
  /** The layers that it collides with: ['level']. Two bodies are solid to each other if either asks for it. */
  readonly mask: readonly string[];
  /** Names of yours to find it by. */
  readonly groups: readonly string[];
}

/** Any of a body's settings. */
export type BodyOptions = Partial<BodySettings>;

function between(min: number, max: number, usual: number): z.ZodMiniType<number, number | undefined> {
  return z._default(z.number().check(z.gte(min), z.lte(max)), usual);
}

/** The zod schema of BodySettings, with every default, for rigs that take a `body` option. */
export function bodySchema(): z.ZodMiniType<BodySettings, BodyOptions> {
  const names = (...usual: string[]): z.ZodMiniType<string[], readonly string[] | undefined> =>
    z._default(z.array(z.string()), usual);
  return z.strictObject({
    width: between(LIMITS.minBodySize, LIMITS.maxBodySize, 0.75),
    height: between(LIMITS.minBodySize, LIMITS.maxBodySize, 1.5),
    gravity: between(0, 100_000, 60),
    maxFall: between(0, LIMITS.speed, 24),
    mode: z._default(z.enum(['grounded', 'floating']), 'grounded'),
    up: z._default(z.enum(['up', 'down', 'left', 'right']), 'up'),
    maxFloorAngle: between(0, 80, 50),
    snapLength: between(0, 8, 0.25),
    stepHeight: between(0, 8, 0.25),
    cornerCorrection: between(0, 8, 0),
    constantSlopeSpeed: z._default(z.boolean(), false),
    stopOnSlope: z._default(z.boolean(), true),
    blockOnWall: z._default(z.boolean(), true),
    slideOnCeiling: z._default(z.boolean(), true),
    maxSlides: between(1, 64, 6),
    minWallSlideAngle: between(0, 90, 15),
    platformOnLeave: z._default(z.enum(['all', 'upward', 'none']), 'upward'),
    layers: names('character'),
    mask: names('level'),
    groups: names(),
  });
}

/** Settings with what the solver works out from them. Bodies that were made from the same options share one. */
export interface Tuning {
  /** As they were given, for snapshots. */
  readonly options: BodyOptions;
  readonly settings: BodySettings;
  /** The least upward part of a floor's normal. */
  readonly floorLimit: number;
  /** Copies of the settings that every move reads, in an object whose shape never varies. */
  readonly gravity: number;
  readonly maxFall: number;
  readonly isFloating: boolean;
  /** A slope does not change its horizontal speed. */
  readonly keepsPaceOnSlopes: boolean;
  readonly size: Readonly<Vec2>;
  readonly headOnLimit: number;
  readonly layers: number;
  readonly mask: number;
}

export class Tunings {
  private readonly schema = bodySchema();
  private readonly known = new WeakMap<object, Tuning>();
  private readonly layers: BitNames;

  constructor(layers: BitNames) {
    this.layers = layers;
  }

  /** `options` must not change afterwards. */
  of(options: BodyOptions): Tuning {
    let tuning = this.known.get(options);
    if (!tuning) {
      const settings = Object.freeze(parseOptions('Body', this.schema, options));
      tuning = {
        options,
        settings,
        floorLimit: cosDegrees(settings.maxFloorAngle) - TOLERANCE,
        gravity: settings.gravity,
        maxFall: settings.maxFall,
        isFloating: settings.mode === 'floating',
        keepsPaceOnSlopes: settings.stopOnSlope && !settings.constantSlopeSpeed,
        size: vector(settings.width, settings.height),
        headOnLimit: cosDegrees(settings.minWallSlideAngle),
        layers: this.layers.claimAll(settings.layers),
        mask: this.layers.claimAll(settings.mask),
      };
      this.known.set(options, tuning);
    }
    return tuning;
  }
}
