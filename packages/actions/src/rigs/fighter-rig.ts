import { parseOptions, type Rig } from '@surefoot/core';
import * as z from 'zod/mini';
import { type AnimationOptions, animation } from '../animation/animation.ts';
import { type CombatOptions, checkSections, combat } from '../combat/combat.ts';
import type { NoParams } from '../moves/parts/move-node.ts';
import { type PlatformerOptions, type PlatformerRequests, presetRig } from './platformer-rig.ts';

/** What `fighterRig` takes: the options of `platformerRig` and of `combat`, side by side. */
export interface FighterOptions extends PlatformerOptions, CombatOptions {
  readonly animation?: AnimationOptions;
}

/** A sword fighter: five hearts, a combo of three swings, a sideways dash that dodges, and animation. */
export function fighterRig<Given extends keyof FighterOptions = never>(
  options?: FighterOptions & Pick<FighterOptions, Given>,
): Rig<PlatformerRequests<Given | 'dash'> & { attack: NoParams }> {
  const given = parseOptions('Options', z.looseObject({}), options) as FighterOptions;
  const { health, takeDamage, die, melee = {}, contact, hazards, checkpoints, animation: clips, ...moves } = given;
  const fighting = checkSections('Options', { health, takeDamage, die, melee, contact, hazards, checkpoints });
  const dash = { directions: 2, speed: 20, duration: 0.18, endSpeed: 7, cooldown: 0.35 } as const;
  return presetRig({ name: 'fighter', move: { speed: 7 }, dash }, moves)
    .with(combat({ ...fighting, health: { max: 5, team: 'player', invincibleDuring: ['dash'], ...fighting.health } }))
    .with({ components: [animation(clips)] }) as Rig;
}
