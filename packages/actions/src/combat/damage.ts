import { type AnyCharacter, checkRange, SurefootError, showValue } from '@surefoot/core';
import * as z from 'zod/mini';
import { range } from '../options/settings.ts';
import { requireTuning, tuningOf } from '../options/tuning.ts';
import type { CombatVector } from './geometry.ts';
import type { HealthState, HealthTuning } from './health.ts';

/** A hit that has landed. */
export interface DamageEvent {
  readonly target: AnyCharacter;
  /** Null for a hazard, and for a shot whose owner has left the world. */
  readonly attacker: AnyCharacter | null;
  /** The health that it took. */
  readonly amount: number;
  /** 'attack', 'contact', 'stomp', 'crush', 'outside', a hazard's kind, a weapon's name, or one of yours. */
  readonly cause: string;
  /** The layer of the hurtbox; null when none was involved. */
  readonly layer: string | null;
}

declare module '@surefoot/core' {
  interface CharacterEvents {
    /** It has lost health, also by a hit that kills. */
    damaged: [DamageEvent];
    died: [DamageEvent];
    /** It has hurt another. */
    hit: [DamageEvent];
    healed: [{ readonly amount: number }];
  }
}

/** What a hit does. */
export interface ImpactOptions {
  /** 1 by default. */
  readonly damage?: number;
  /** The speed at which the target is thrown back. It fades while the target reels. */
  readonly knockBack?: number;
  /** The speed at which the target is thrown up. */
  readonly lift?: number;
  /** False leaves the target open to the next hit, as the early swings of a combo should. */
  readonly grantsInvincibility?: boolean;
}

export type Impact = Required<ImpactOptions>;

/** The details of a call to `damage`. */
export interface DamageOptions extends Omit<ImpactOptions, 'damage'> {
  /** For its team, for the direction, and for the events. */
  readonly attacker?: AnyCharacter | null;
  /** 'damage' by default. */
  readonly cause?: string;
  /** Away from the attacker by default, or else backward. */
  readonly direction?: { readonly x: number; readonly y: number; readonly z?: number };
  /** True goes through invincibility and teams. */
  readonly unavoidable?: boolean;
}

/** What a hit did, or why it did nothing. */
export type DamageResult = 'hurt' | 'killed' | 'harmless' | 'invincible' | 'same-team' | 'dead' | 'no-health';

/** A hit on its way to a target. */
export interface Blow extends Omit<DamageEvent, 'amount'> {
  readonly impact: Impact;
  readonly scale: number;
  readonly direction: CombatVector;
}

/** Units a second. */
const FASTEST = 1000;

/** The fields of an impact in a schema. */
export function impactFields(
  knockBack: number,
  lift: number,
  grantsInvincibility = true,
): { [Field in keyof Impact]: z.ZodMiniType<Impact[Field], Impact[Field] | undefined> } {
  return {
    damage: range(0, 1e9, 1),
    knockBack: range(0, FASTEST, knockBack),
    lift: range(0, FASTEST, lift),
    grantsInvincibility: z._default(z.boolean(), grantsInvincibility),
  };
}

/** Hurts a character from your own code. `Infinity` kills. */
export function damage(target: AnyCharacter, amount: number, options: DamageOptions = {}): DamageResult {
  const { attacker = null, cause = 'damage', direction, unavoidable = false, ...force } = options;
  const { knockBack = 0, lift = 0, grantsInvincibility = true, ...unknown } = force;
  const [stray] = Object.keys(unknown);
  if (stray) throw new SurefootError(`damage: ${showValue(stray)} is not a known option.`);
  checkRange('damage: the amount', amount, 0, Infinity);
  checkRange('damage: knockBack', knockBack, 0, FASTEST);
  checkRange('damage: lift', lift, 0, FASTEST);
  const way = direction
    ? { x: direction.x, y: direction.y, z: direction.z ?? 0 }
    : directionBetween(attacker ?? target, target);
  for (const [axis, part] of Object.entries(way)) checkRange(`damage: direction.${axis}`, part, -1e9, 1e9);
  const impact = { damage: amount, knockBack, lift, grantsInvincibility };
  if (!unavoidable && attacker !== target && isFriend(teamOf(attacker), target)) return 'same-team';
  return land({ target, attacker, cause, layer: null, impact, scale: 1, direction: way }, unavoidable);
}

/** Gives health back, up to the most. Returns how much it took; the dead take none. */
export function heal(character: AnyCharacter, amount: number): number {
  requireTuning(character, 'health', 'combat()');
  const state = character.stateOf<HealthState>('health');
  const gain = Math.min(
    checkRange('heal: the amount', amount, 0, Infinity),
    state.isDead ? 0 : state.max - state.current,
  );
  state.current += gain;
  if (gain > 0 && character.hears('healed')) character.events.emit('healed', { amount: gain });
  return gain;
}

export function healthOf(character: AnyCharacter): HealthState | undefined {
  return character.find<HealthState>('health')?.state;
}

export function teamOf(character: AnyCharacter | null): string {
  return (character && healthOf(character)?.team) ?? '';
}

export function isFriend(team: string, other: AnyCharacter): boolean {
  return team !== '' && team === teamOf(other);
}

/** Why nothing can hurt it now; null when something can. */
export function protectionOf(character: AnyCharacter): 'no-health' | 'dead' | 'invincible' | null {
  const state = healthOf(character);
  const tuning = tuningOf<HealthTuning>(character, 'health');
  if (!state || !tuning) return 'no-health';
  if (state.isDead || character.isRemoved) return 'dead';
  if (state.invincibleFor > 0) return 'invincible';
  const { invincibleDuring } = tuning;
  for (let i = 0; i < invincibleDuring.length; i++) {
    if (character.actions.isPlaying(invincibleDuring[i])) return 'invincible';
  }
  return null;
}

/** Whether something that hurts for as long as it touches may hurt now. Without invincibility it would on every tick. */
export function isOpenToTouch(character: AnyCharacter): boolean {
  return protectionOf(character) === null && !character.actions.isPlaying('take-damage');
}

export function directionBetween({ body: from }: AnyCharacter, { body: to }: AnyCharacter): CombatVector {
  const [a, b] = [from.position, to.position] as Partial<CombatVector>[];
  return { x: to.position.x - from.position.x, y: to.position.y - from.position.y, z: (b.z ?? 0) - (a.z ?? 0) };
}

/** The one way that health is lost. */
export function land(blow: Blow, isUnavoidable = false): DamageResult {
  const { target, attacker, cause, layer, impact, direction } = blow;
  const protection = protectionOf(target);
  if (protection !== null && !(isUnavoidable && protection === 'invincible')) return protection;
  const part = target.find<HealthState>('health');
  if (!part) return 'no-health';
  const { state } = part;
  const full = impact.damage * blow.scale;
  if (blow.scale === 0 || (full === 0 && impact.knockBack === 0 && impact.lift === 0)) return 'harmless';
  // Ten hits of 0.1 must take all of 1.
  const isFatal = full >= state.current - state.max * 1e-9;
  const amount = isFatal ? state.current : full;
  state.current -= amount;
  state.isDead = isFatal;
  if (isFatal) state.invincibleFor = 0;
  else if (impact.grantsInvincibility) {
    const { invincibility } = requireTuning<HealthTuning>(target, 'health', 'combat()');
    state.invincibleFor = Math.max(state.invincibleFor, invincibility);
  }
  const reaction = isFatal ? 'die' : 'take-damage';
  if (target.actions.has(reaction)) part.start(reaction, { ...direction, speed: impact.knockBack, lift: impact.lift });
  const event = { target, attacker, amount, cause, layer };
  if (target.hears('damaged')) target.events.emit('damaged', event);
  if (attacker?.hears('hit')) attacker.events.emit('hit', event);
  if (isFatal && target.hears('died')) target.events.emit('died', event);
  return isFatal ? 'killed' : 'hurt';
}
