import { type ActionContext, type ActionNode, type AnyCharacter, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { replayClip } from '../animation/animation.ts';
import { range } from '../options/settings.ts';
import { readTuning } from '../options/tuning.ts';
import { isFloating } from '../state/floating.ts';
import { TIME_ROUNDING } from '../state/time.ts';
import { geometryOf } from './fight.ts';
import type { CombatVector } from './geometry.ts';

/** What the private 'take-damage' action takes. */
export interface TakeDamageOptions {
  /** Seconds without control; 0.25 by default. Over 0.4 feels like a punishment. With 0 it never flinches. */
  readonly stun?: number;
  /** Scales knock-back and lift: 1 by default, and 0 for something that cannot be moved. */
  readonly knockBackScale?: number;
}

/** What the private 'die' action takes. */
export interface DieOptions {
  /** Seconds for which the body lies there; 0.8 by default. */
  readonly delay?: number;
  /** What happens then: 'respawn' at `character.spawnPoint` by default. */
  readonly after?: 'respawn' | 'despawn' | 'stay';
}

interface Throw extends CombatVector {
  speed: number;
  lift: number;
}

/** A private action that a hit starts. */
export type Reaction<Name extends string> = ActionNode<AnyCharacter, Name, Name, true, object, Throw>;

/** Seconds in which a dead body slides to rest. */
const SLIDE = 0.4;

export function takeDamageSchema(): z.ZodMiniType<Required<TakeDamageOptions>> {
  return z.strictObject({ stun: range(0, 10, 0.25), knockBackScale: range(0, 10, 1) });
}

export function dieSchema(): z.ZodMiniType<Required<DieOptions>> {
  const after = z._default(z.enum(['respawn', 'despawn', 'stay']), 'respawn');
  return z.strictObject({ delay: range(0, 600, 0.8), after });
}

export function takeDamage(options?: TakeDamageOptions): Reaction<'take-damage'> {
  const { tuning, settings } = readTuning('takeDamage', takeDamageSchema(), options);
  const { stun, knockBackScale } = tuning;
  return defineAction({
    name: 'take-damage',
    private: true,
    settings,
    params: { x: 0, y: 0, z: 0, speed: 0, lift: 0 },
    duration: stun,
    restarts: true,
    blocks: ['*'],
    pops: stun > 0 ? ['*'] : [],
    yieldsTo: ['die'],
    onPlay(character: AnyCharacter, self) {
      throwBack(character, self, knockBackScale);
      replayClip(character, 'hurt');
    },
    onTick(character, self) {
      if (self.params.speed * knockBackScale > 0) slide(character, self, knockBackScale * (1 - self.elapsed / stun));
    },
  });
}

export function die(options?: DieOptions): Reaction<'die'> {
  const { tuning, settings } = readTuning('die', dieSchema(), options);
  const { delay, after } = tuning;
  return defineAction({
    name: 'die',
    private: true,
    settings,
    params: { x: 0, y: 0, z: 0, speed: 0, lift: 0 },
    pops: ['*'],
    // Private actions too, or a bounce pad would play with the body.
    collide: () => 'block',
    onPlay: (character: AnyCharacter, self) => throwBack(character, self, 1),
    onTick(character, self) {
      slide(character, self, Math.max(1 - self.elapsed / SLIDE, 0));
      if (self.elapsed < delay - TIME_ROUNDING) return;
      if (after === 'respawn') character.respawn();
      else if (after === 'despawn') character.world.despawn(character);
    },
  });
}

function throwBack(character: AnyCharacter, self: ActionContext<object, Throw>, scale: number): void {
  const { speed, lift } = self.params;
  if (speed * scale > 0) slide(character, self, scale);
  if (lift * scale > 0 && !isFloating(character)) character.body.launch(lift * scale);
}

function slide(character: AnyCharacter, { params }: ActionContext<object, Throw>, share: number): void {
  geometryOf(character).push(character, params, params.speed * share);
}
