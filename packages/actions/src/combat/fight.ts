import type { AnyCharacter, Simulation, System } from '@surefoot/core';
import { requireTuning, tuningOf } from '../options/tuning.ts';
import type { CombatGeometry } from './geometry.ts';
import type { Hitbox, Strike } from './hitbox.ts';
import type { Projectile, Shot } from './shot.ts';

/** What is in the air in one world. */
export interface Fight {
  readonly strikes: Strike[];
  readonly shots: Shot[];
  nextShot: number;
}

interface CombatTuning {
  readonly geometry: CombatGeometry;
  readonly system: System<Fight>;
}

export function geometryOf(character: AnyCharacter): CombatGeometry {
  return requireTuning<CombatTuning>(character, 'combat', 'combat()').geometry;
}

export function fightOf(character: AnyCharacter): Fight {
  return character.world.stateOf(requireTuning<CombatTuning>(character, 'combat', 'combat()').system);
}

/** The projectiles that are in flight, to draw. */
export function projectilesIn(world: Simulation): readonly Projectile[] {
  return world.findState<Fight>('combat')?.shots ?? [];
}

export function openStrike(character: AnyCharacter, cause: string, box: Hitbox, seconds: number): void {
  fightOf(character).strikes.push({ owner: character.id, cause, hitbox: box, secondsLeft: seconds, struck: [] });
}

/** Takes in a character's hitboxes that have this cause, or with null all of them. */
export function endStrikes(character: AnyCharacter, cause: string | null): void {
  if (!tuningOf(character, 'combat')) return;
  for (const open of fightOf(character).strikes) {
    if (open.owner === character.id && (cause === null || open.cause === cause)) open.secondsLeft = 0;
  }
}

/** Takes away all that a character has in the air. */
export function withdraw(character: AnyCharacter): void {
  endStrikes(character, null);
  const shots = character.world.findState<Fight>('combat')?.shots ?? [];
  for (let i = shots.length - 1; i >= 0; i--) if (shots[i].owner === character.id) shots.splice(i, 1);
}
