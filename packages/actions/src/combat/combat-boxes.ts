import type { AnyCharacter } from '@surefoot/core';
import { tuningOf } from '../options/tuning.ts';
import type { ContactTuning } from './contact.ts';
import { fightOf, geometryOf } from './fight.ts';
import { along, type CombatVector, Pose } from './geometry.ts';
import type { HealthTuning } from './health.ts';
import { type Box, Volume } from './volume.ts';

/** A hitbox or a hurtbox, where it is in the world. */
export interface CombatBox {
  readonly kind: 'hurtbox' | 'hitbox';
  /** A hurtbox's layer, or a hitbox's cause. */
  readonly name: string;
  readonly min: CombatVector;
  readonly max: CombatVector;
}

/** A character's hurtboxes and the hitboxes that it has out, to draw while tuning. */
export function combatBoxesOf(character: AnyCharacter): CombatBox[] {
  if (character.isRemoved || !tuningOf(character, 'combat')) return [];
  const pose = new Pose();
  const volume = new Volume();
  geometryOf(character).pose(character, pose);
  const placed = (kind: CombatBox['kind'], name: string, box: Box): CombatBox => {
    volume.place(pose, box);
    const middle = along(volume.start, volume.motion, 1);
    return { kind, name, min: along(middle, volume.half, -1), max: along(middle, volume.half, 1) };
  };
  const hurtboxes = tuningOf<HealthTuning>(character, 'health')?.hurtboxes ?? [];
  const contact = tuningOf<ContactTuning>(character, 'contact');
  const strikes = fightOf(character).strikes.filter((open) => open.owner === character.id && open.secondsLeft > 0);
  return [
    ...hurtboxes.map((hurtbox) => placed('hurtbox', hurtbox.layer, hurtbox)),
    ...(contact ? [placed('hitbox', 'contact', contact)] : []),
    ...strikes.map(({ cause, hitbox }) => placed('hitbox', cause, hitbox)),
  ];
}
