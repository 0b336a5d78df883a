import type { AnyCharacter, Simulation } from '@surefoot/core';
import * as z from 'zod/mini';
import { names } from '../options/settings.ts';
import { countDown } from '../state/time.ts';
import {
  type Blow,
  directionBetween,
  healthOf,
  type Impact,
  type ImpactOptions,
  impactFields,
  protectionOf,
  teamOf,
} from './damage.ts';
import { withLength } from './geometry.ts';
import type { TargetSearch } from './target-search.ts';
import { type Box, type BoxOptions, boxFields } from './volume.ts';

/** A box that hurts. */
export interface HitboxOptions extends BoxOptions, ImpactOptions {
  /** The hurtbox layers that it meets: ['body'] by default. */
  readonly mask?: readonly string[];
  /** True also hits those who are behind a wall, as a blast might. */
  readonly throughWalls?: boolean;
}

export interface Hitbox extends Box, Impact {
  readonly mask: readonly string[];
  readonly throughWalls?: boolean;
}

/** A hitbox that is out. It goes with its owner, and hits each target once. */
export interface Strike {
  readonly owner: number;
  readonly cause: string;
  readonly hitbox: Hitbox;
  secondsLeft: number;
  readonly struck: number[];
}

/** The fields of a hitbox in a schema. Unless told otherwise, their defaults are those of one that is held out in front. */
export function hitboxFields(
  box: BoxOptions = { x: 0.9, width: 1.3, height: 1.2 },
  knockBack = 8,
  lift = 4,
): { [Field in keyof Required<Hitbox>]: z.ZodMiniType<Hitbox[Field]> } {
  return {
    ...boxFields(box),
    ...impactFields(knockBack, lift),
    mask: names('body'),
    throughWalls: z.optional(z.boolean()),
  };
}

/** Adds a strike's hits in this tick to `blows`. Returns whether it is still out afterwards. */
export function sweepStrike(world: Simulation, search: TargetSearch, strike: Strike, blows: Blow[]): boolean {
  const attacker: AnyCharacter | undefined = world.character(strike.owner);
  if (!attacker || strike.secondsLeft === 0 || healthOf(attacker)?.isDead) return false;
  const { hitbox, cause, struck } = strike;
  search.geometry.pose(attacker, search.pose);
  search.volume.place(search.pose, hitbox);
  const count = search.gather(world, attacker.id, teamOf(attacker));
  for (let i = 0; i < count; i++) {
    const target = search.near[i];
    if (struck.includes(target.id) || protectionOf(target)) continue;
    const hurtbox = search.hurtboxOf(target, hitbox.mask, !hitbox.throughWalls);
    if (!hurtbox) continue;
    struck.push(target.id);
    // One that is all round its owner throws outward.
    const direction =
      hitbox.x === 0 ? directionBetween(attacker, target) : withLength(search.pose.forward, Math.sign(hitbox.x));
    blows.push({ target, attacker, cause, layer: hurtbox.layer, scale: hurtbox.scale, impact: hitbox, direction });
  }
  strike.secondsLeft = countDown(strike.secondsLeft, world.dt);
  return strike.secondsLeft > 0;
}
