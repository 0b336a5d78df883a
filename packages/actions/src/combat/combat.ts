import { type Component, parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';
import { copyGiven } from '../options/tuning.ts';
import { type CheckpointsOptions, checkpoints } from './checkpoints.ts';
import { type ContactOptions, contact } from './contact.ts';
import type { CombatGeometry } from './geometry.ts';
import { type HazardsOptions, hazards } from './hazards.ts';
import { type HealthOptions, health } from './health.ts';
import { hitDetection } from './hit-detection.ts';
import { type MeleeAction, type MeleeOptions, melee } from './melee.ts';
import { type DieOptions, die, type Reaction, type TakeDamageOptions, takeDamage } from './reactions.ts';
import { tileGeometry } from './tile-geometry.ts';

/** What `combat` takes. */
export interface CombatOptions {
  readonly health?: HealthOptions;
  readonly takeDamage?: TakeDamageOptions;
  readonly die?: DieOptions;
  /** Adds the 'attack' request. `{}` gives a combo of three. */
  readonly melee?: MeleeOptions;
  /** Makes its touch hurt. */
  readonly contact?: ContactOptions;
  /** On by default on the tile physics, which is the only one that has them. */
  readonly hazards?: HazardsOptions | false;
  /** Likewise. */
  readonly checkpoints?: CheckpointsOptions | false;
}

/** Parts for `rig.with`. */
export interface CombatParts<Options = CombatOptions> {
  readonly actions: readonly (
    | Reaction<'take-damage'>
    | Reaction<'die'>
    | (Options extends { readonly melee: object } ? MeleeAction : never)
  )[];
  readonly components: readonly Component[];
}

/**
 * Health, knock-back, death, hazards and checkpoints for any rig: `rig.with(combat({ melee: {} }))`.
 * `geometry` is for a physics other than the tile physics.
 */
export function combat<const Options extends CombatOptions = Record<never, never>>(
  options?: Options,
  geometry?: CombatGeometry,
): CombatParts<Options> {
  const given = checkSections('combat', options);
  const usual = geometry ? false : {};
  const { hazards: harm = usual, checkpoints: saving = usual } = given;
  const actions = [takeDamage(given.takeDamage), die(given.die), ...(given.melee ? [melee(given.melee)] : [])];
  return {
    actions: actions as CombatParts<Options>['actions'],
    components: [
      hitDetection(geometry ?? tileGeometry()),
      health(given.health),
      ...(given.contact ? [contact(given.contact)] : []),
      ...(harm ? [hazards(harm)] : []),
      ...(saving ? [checkpoints(saving)] : []),
    ],
  };
}

/** `combat` for an enemy that hurts from the side and is squashed from above: `rig.with(stompable())`. */
export function stompable<const Options extends CombatOptions = Record<never, never>>(
  options?: Options,
  geometry?: CombatGeometry,
): CombatParts<Options> {
  const given = checkSections('stompable', options);
  const enemy: CombatOptions = {
    checkpoints: false,
    ...given,
    health: { max: 1, team: 'enemy', invincibility: 0, ...given.health },
    die: { after: 'despawn', delay: 0.5, ...given.die },
    contact: { stomp: {}, ...given.contact },
  };
  return combat(enemy as Options, geometry);
}

/** Each part checks the inside of its own section. */
export function checkSections(subject: string, options: CombatOptions | undefined): CombatOptions {
  const section = z.optional(z.looseObject({}));
  const optional = z.optional(z.union([z.literal(false), z.looseObject({})]));
  const always = { health: section, takeDamage: section, die: section, melee: section, contact: section };
  const schema = z.strictObject({ ...always, hazards: optional, checkpoints: optional });
  // Without its undefined fields, which would wipe out a preset's.
  return copyGiven(parseOptions(subject, schema, options)) as CombatOptions;
}
