import type { AnyCharacter, Simulation } from '@surefoot/core';
import { type Blow, type Impact, protectionOf } from './damage.ts';
import { along, type CombatVector, copyVector, dot, withLength } from './geometry.ts';
import type { Hurtbox } from './health.ts';
import type { TargetSearch } from './target-search.ts';

/** A projectile in flight. A hitscan shot is one that covers its whole range in a tick. */
export interface Projectile {
  /** Unique in its world. */
  readonly id: number;
  /** The id of the character that fired it. */
  readonly owner: number;
  readonly weapon: string;
  readonly position: CombatVector;
  /** Where it was a tick ago, for interpolation. */
  readonly previous: CombatVector;
  readonly velocity: CombatVector;
  readonly radius: number;
}

export interface Shot extends Projectile {
  readonly team: string;
  readonly impact: Impact;
  readonly mask: readonly string[];
  readonly gravity: number;
  /** How much further it may fly. */
  range: number;
}

/** A shot has hit something, or run out of range. */
export interface ShotEndedEvent {
  readonly weapon: string;
  /** Where its last tick began: the muzzle, for a hitscan shot. */
  readonly from: CombatVector;
  readonly point: CombatVector;
  readonly hit: 'character' | 'level' | 'nothing';
  readonly target: AnyCharacter | null;
}

declare module '@surefoot/core' {
  interface CharacterEvents {
    shotEnded: [ShotEndedEvent];
  }
}

/** Moves a shot by one tick, and adds its hit to `blows`. Returns how it ended, or null while it flies on. */
export function sweepShot(world: Simulation, search: TargetSearch, shot: Shot, blows: Blow[]): ShotEndedEvent | null {
  const { position, previous, velocity } = shot;
  const { start, half, motion } = search.volume;
  const { dt } = world;
  // Field by field: a shared function would see vectors of many shapes, and box every number.
  start.x = previous.x = position.x;
  start.y = previous.y = position.y;
  start.z = previous.z = position.z;
  half.x = half.y = half.z = shot.radius;
  motion.x = velocity.x * dt;
  motion.y = (velocity.y - (shot.gravity * dt) / 2) * dt;
  motion.z = velocity.z * dt;
  velocity.y -= shot.gravity * dt;
  const length = Math.sqrt(dot(motion, motion));
  const spent = shot.range / length;
  const wall = search.geometry.castRay(world, start, motion);
  copyVector(search.pose.middle, start);
  copyVector(search.pose.forward, motion);
  let time = Math.min(wall, spent, 1);
  let target: AnyCharacter | null = null;
  let hurtbox: Hurtbox | null = null;
  search.volume.until = time;
  const count = search.gather(world, shot.owner, shot.team);
  for (let i = 0; i < count; i++) {
    const other = search.near[i];
    if (protectionOf(other)) continue;
    const met = search.hurtboxOf(other, shot.mask, false);
    if (!met || search.time > time || (target && search.time === time)) continue;
    target = other;
    hurtbox = met;
    time = search.time;
  }
  if (!target && Math.min(wall, spent) > 1 + 1e-9) {
    position.x += motion.x;
    position.y += motion.y;
    position.z += motion.z;
    shot.range -= length;
    return null;
  }
  if (target && hurtbox) {
    const attacker = world.character(shot.owner) ?? null;
    const { layer, scale } = hurtbox;
    const direction = withLength(motion, 1);
    blows.push({ target, attacker, cause: shot.weapon, layer, scale, impact: shot.impact, direction });
  }
  const hit = target ? 'character' : wall <= spent ? 'level' : 'nothing';
  return { weapon: shot.weapon, from: previous, point: along(start, motion, time), hit, target };
}
