import { type AnyCharacter, type Component, checkRange, defineComponent } from '@surefoot/core';
import * as z from 'zod/mini';
import type { CombatVector } from '../combat/geometry.ts';
import { notAmong, readTuning, requireTuning, withTuning } from '../options/tuning.ts';
import {
  type Weapon,
  type WeaponClip,
  type WeaponOptions,
  type WeaponTuning,
  weaponOf,
  weaponSchema,
} from './weapon.ts';

declare module '@surefoot/core' {
  interface CharacterEvents {
    /** A shot has left, or a melee weapon has struck out. */
    fired: [{ readonly weapon: string; readonly origin: CombatVector; readonly direction: CombatVector }];
    reloaded: [{ readonly weapon: string; readonly amount: number }];
    /** Another weapon is in hand, or with null none. */
    equipped: [{ readonly weapon: string | null }];
  }
}

/** What `weapons` takes. */
export interface WeaponsOptions {
  /** By name. Their order gives their slots, from 1. */
  readonly weapons: Readonly<Record<string, WeaponOptions>>;
  /** The one in hand at a spawn: the first that is owned by default, or null for none. */
  readonly equipped?: string | null;
}

/** One weapon's ammunition. What never runs out is Infinity. */
export interface Ammo {
  /** Shots before a reload. */
  magazine: number;
  spare: number;
  isOwned: boolean;
}

/** The state of the 'weapons' component: all that a renderer and an ammunition display need. */
export interface WeaponsState {
  /** The weapon in hand, also while it is being drawn or put away. */
  current: string | null;
  clip: WeaponClip | 'idle';
  /** Seconds into the clip. */
  time: number;
  /** The clip's length; 0 for 'idle'. */
  duration: number;
  /** @internal The index of the clip's next event. */
  cue: number;
  /** By weapon. */
  ammo: Record<string, Ammo>;
}

export type Arsenal = ReadonlyMap<string, Weapon>;

export function arsenalSchema(): z.ZodMiniType<{ weapons: Record<string, WeaponTuning>; equipped?: string | null }> {
  return z.strictObject({
    weapons: z.record(z.string(), weaponSchema()),
    equipped: z.optional(z.nullable(z.string())),
  });
}

/** The 'weapons' component. */
export function arsenal(options: WeaponsOptions): Component<AnyCharacter, WeaponsState> {
  const { tuning, settings } = readTuning('weapons', arsenalSchema(), options);
  const list = Object.entries(tuning.weapons).map(([name, weapon]) => weaponOf(name, weapon));
  const byName: Arsenal = new Map(list.map((weapon) => [weapon.name, weapon]));
  const { equipped = list.find(({ owned }) => owned)?.name ?? null } = tuning;
  if (equipped !== null && !byName.has(equipped)) throw notAmong('Weapon', equipped, 'weapons', byName.keys());
  const ammo = Object.fromEntries(list.map((weapon) => [weapon.name, fullAmmo(weapon)]));
  if (equipped !== null) ammo[equipped].isOwned = true;
  const component = defineComponent<WeaponsState, AnyCharacter>({
    name: 'weapons',
    settings,
    state: { current: equipped, clip: 'idle', time: 0, duration: 0, cue: 0, ammo },
  });
  return withTuning(component, byName);
}

/** Hands over one of the rig's weapons, or more spare ammunition for it, as a pick-up does. */
export function giveWeapon(character: AnyCharacter, name: string, spare = 0): void {
  const all = arsenalOf(character);
  const weapon = all.get(name);
  if (!weapon) throw notAmong('Weapon', name, `rig ${JSON.stringify(character.rig.name)}`, all.keys());
  checkRange('giveWeapon: spare', spare, 0, Infinity);
  const ammo = ammoOf(character, weapon);
  ammo.spare += Math.floor(spare);
  ammo.isOwned = true;
}

export function arsenalOf(character: AnyCharacter): Arsenal {
  return requireTuning<Arsenal>(character, 'weapons', 'weapons()');
}

export function handOf(character: AnyCharacter): WeaponsState {
  return character.stateOf('weapons');
}

export function weaponInHand(character: AnyCharacter): Weapon | undefined {
  const { current } = handOf(character);
  return current === null ? undefined : arsenalOf(character).get(current);
}

/** A weapon that a change of rig has brought has no entry until it is used. */
export function peekAmmo(character: AnyCharacter, weapon: Weapon): Readonly<Ammo> {
  return handOf(character).ammo[weapon.name] ?? fullAmmo(weapon);
}

export function ammoOf(character: AnyCharacter, weapon: Weapon): Ammo {
  const { ammo } = handOf(character);
  ammo[weapon.name] ??= fullAmmo(weapon);
  return ammo[weapon.name];
}

function fullAmmo({ magazine = Infinity, spare = Infinity, owned }: Weapon): Ammo {
  return { magazine, spare, isOwned: owned };
}
