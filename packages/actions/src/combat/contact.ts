import { type AnyCharacter, type Component, defineComponent, type Simulation } from '@surefoot/core';
import * as z from 'zod/mini';
import { names, range } from '../options/settings.ts';
import { readTuning, withTuning } from '../options/tuning.ts';
import { isFloating } from '../state/floating.ts';
import { type Blow, directionBetween, healthOf, isOpenToTouch } from './damage.ts';
import { along, type CombatVector, dot } from './geometry.ts';
import { type Hitbox, type HitboxOptions, hitboxFields } from './hitbox.ts';
import type { TargetSearch } from './target-search.ts';
import type { Box } from './volume.ts';

/** What happens when a character is landed on. */
export interface StompOptions {
  /** What it takes; 1 by default. */
  readonly damage?: number;
  /** How high the stomper bounces; 1.5 by default. */
  readonly bounce?: number;
  /** How high while the stomper holds 'jump'; 3.5 by default. More than a jump makes enemies into stepping stones. */
  readonly heldBounce?: number;
  /** The names or types of the stomper's actions that end, as they would spoil the bounce: 'jump' and 'dash' by default. */
  readonly ends?: readonly string[];
}

/** A hitbox that is always out, as large as the body by default. */
export interface ContactOptions extends HitboxOptions {
  /** With this, landing on it is a stomp and does not hurt. */
  readonly stomp?: StompOptions;
}

export interface ContactTuning extends Hitbox {
  readonly stomp?: Required<StompOptions>;
}

/** A landing on an enemy, found but not yet applied. */
export interface Stomp {
  readonly stomper: AnyCharacter;
  readonly target: AnyCharacter;
  readonly tuning: Required<StompOptions>;
  /** The share of the tick at which they met. */
  readonly time: number;
  /** From where the stomper ended the tick back to where they met, if it has gone past the enemy's middle. */
  readonly overshoot: CombatVector | null;
}

declare module '@surefoot/core' {
  interface CharacterEvents {
    /** It has landed on an enemy and bounced. */
    stomped: [{ readonly target: AnyCharacter }];
  }
}

interface ContactState {
  /** The ids of stompers that are still on their way out of it. */
  leaving: number[];
}

const WHOLE_BODY: Box = { x: 0, y: 0, width: undefined, height: undefined };

export function contactSchema(): z.ZodMiniType<ContactTuning> {
  const stomp = z.strictObject({
    damage: range(0, 1e9, 1),
    bounce: range(0, 100, 1.5),
    heldBounce: range(0, 100, 3.5),
    ends: names('jump', 'dash'),
  });
  return z.strictObject({ ...hitboxFields({}, 10, 8), stomp: z.optional(stomp) });
}

export function contact(options?: ContactOptions): Component<AnyCharacter, ContactState> {
  const { tuning, settings } = readTuning('contact', contactSchema(), options);
  return withTuning(
    defineComponent<ContactState, AnyCharacter>({ name: 'contact', settings, state: { leaving: [] } }),
    tuning,
  );
}

/** Adds those whom `owner` has touched in this tick to `blows`, or to `stomps` if they came from above. */
export function sweepContact(
  world: Simulation,
  search: TargetSearch,
  owner: AnyCharacter,
  tuning: ContactTuning,
  found: { readonly touches: Blow[]; readonly stomps: Stomp[] },
): void {
  const health = healthOf(owner);
  if (health?.isDead) return;
  const { volume, other, otherPose, geometry } = search;
  const { leaving } = owner.stateOf<ContactState>('contact');
  geometry.pose(owner, search.pose);
  volume.place(search.pose, tuning);
  const count = search.gather(world, owner.id, health?.team ?? '');
  let stillLeaving = 0;
  for (let i = 0; i < count; i++) {
    const target = search.near[i];
    if (healthOf(target)?.isDead) continue;
    geometry.pose(target, otherPose);
    other.place(otherPose, WHOLE_BODY);
    if (tuning.stomp && volume.meets(other)) {
      const stomp = stompOf(search, target, owner, tuning.stomp);
      if (stomp) found.stomps.push(stomp);
      const index = leaving.indexOf(target.id);
      if (stomp || index >= 0) {
        // Those that stay are gathered at the front.
        leaving[index < 0 ? leaving.length : index] = leaving[stillLeaving] ?? target.id;
        leaving[stillLeaving++] = target.id;
        continue;
      }
    }
    if (!isOpenToTouch(target) || isReeling(owner)) continue;
    const hurtbox = search.hurtboxOf(target, tuning.mask, !tuning.throughWalls);
    if (!hurtbox) continue;
    // From where they were as the tick began, so that a fast body is thrown back and not onward.
    const direction = along(along(directionBetween(owner, target), otherPose.motion, -1), search.pose.motion, 1);
    const { layer, scale } = hurtbox;
    found.touches.push({ target, attacker: owner, cause: 'contact', layer, scale, impact: tuning, direction });
  }
  if (leaving.length > stillLeaving) leaving.length = stillLeaving;
}

/** Bounces the stomper, and gives the hit that its target takes. */
export function bounce({ stomper, target, tuning, overshoot }: Stomp): Blow {
  const { body, actions } = stomper;
  for (const { name, type } of actions.nodes) {
    if (tuning.ends.includes(name) || tuning.ends.includes(type)) stomper.find('combat')?.end(name);
  }
  if (overshoot) {
    const point = along({ z: 0, ...body.position }, overshoot, 1);
    body.teleport('z' in body.position ? point : { x: point.x, y: point.y });
  }
  body.launch(Math.sqrt(2 * body.gravity * (actions.isHeld('jump') ? tuning.heldBounce : tuning.bounce)));
  const impact = { damage: tuning.damage, knockBack: 0, lift: 0, grantsInvincibility: true };
  return { target, attacker: stomper, cause: 'stomp', layer: null, scale: 1, impact, direction: { x: 0, y: 0, z: 0 } };
}

/** One that has just been hit is harmless, so that an attacker may follow up. */
function isReeling({ actions }: AnyCharacter): boolean {
  return actions.isPlaying('take-damage');
}

/** A stomp comes down through the air, and has its feet above the enemy's middle when they meet. */
function stompOf(
  { volume, other, otherPose }: TargetSearch,
  stomper: AnyCharacter,
  target: AnyCharacter,
  tuning: Required<StompOptions>,
): Stomp | null {
  const { up, height } = otherPose;
  const { body } = stomper;
  const rise = dot(other.motion, up) - dot(volume.motion, up);
  if (rise >= 0 || (body.isOnFloor && !body.justLanded) || isFloating(stomper)) return null;
  const feet = dot(other.start, up) - height / 2 - dot(volume.start, up);
  const time = volume.enters;
  if (feet + rise * time < 0) return null;
  const overshoot = feet + rise < 0 ? along({ x: 0, y: 0, z: 0 }, other.motion, time - 1) : null;
  return { stomper, target, tuning, time, overshoot };
}
