import type { AnyCharacter, Simulation } from '@surefoot/core';
import type * as z from 'zod/mini';
import { names } from '../moves/parts/settings.ts';
import { countDown } from '../state/part-options.ts';
import {
  type Blow,
  directionBetween,
  healthOf,
  type Impact,
  type ImpactOptions,
  impactFields,
  isFriend,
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
}

export interface Hitbox extends Box, Impact {
  readonly mask: readonly string[];
}

/** A hitbox that is out. It goes with its owner, and hits each target once. */
export interface Strike {
  readonly owner: number;
  readonly cause: string;
  readonly hitbox: Hitbox;
  secondsLeft: number;
  readonly struck: number[];
}

/** The fields of a hitbox that is held out in front, in a schema. */
export function hitboxFields(): { [Field in keyof Required<Hitbox>]: z.ZodMiniType<Hitbox[Field]> } {
  return { ...boxFields({ x: 0.9, width: 1.3, height: 1.2 }), ...impactFields(8, 4), mask: names('body') };
}

/** Adds a strike's hits in this tick to `blows`. Returns whether it is still out afterwards. */
export function sweepStrike(world: Simulation, search: TargetSearch, strike: Strike, blows: Blow[]): boolean {
  const attacker: AnyCharacter | undefined = world.character(strike.owner);
  if (!attacker || strike.secondsLeft === 0 || healthOf(attacker)?.isDead) return false;
  const { hitbox, cause, struck } = strike;
  const team = teamOf(attacker);
  search.geometry.pose(attacker, search.pose);
  search.volume.place(search.pose, hitbox);
  const count = search.gather(world);
  for (let i = 0; i < count; i++) {
    const target = search.near[i];
    if (target === attacker || struck.includes(target.id) || isFriend(team, target) || protectionOf(target)) continue;
    const hurtbox = search.hurtboxOf(target, hitbox.mask);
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
