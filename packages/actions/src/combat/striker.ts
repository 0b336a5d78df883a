import { type AnyCharacter, parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';
import { range } from '../options/settings.ts';
import { endStrikes, openStrike } from './fight.ts';
import { type HitboxOptions, hitboxFields } from './hitbox.ts';

/** A hitbox that any number of characters can use. */
export interface Striker {
  /** Puts it out for its `active` time. */
  strike(character: AnyCharacter): void;
  /** Takes it in early, with any other of the same cause. */
  cancel(character: AnyCharacter): void;
}

/** What `hitbox` takes. */
export interface StrikeOptions extends HitboxOptions {
  /** Seconds for which it is out; 0.1 by default. */
  readonly active?: number;
  /** For the events; 'strike' by default. */
  readonly cause?: string;
}

/** Makes a hitbox for an attack of your own. It goes with its owner, and hits each target once each time it is out. */
export function hitbox(options?: StrikeOptions): Striker {
  const own = { active: range(0.001, 60, 0.1), cause: z._default(z.string(), 'strike') };
  const { active, cause, ...box } = parseOptions('hitbox', z.strictObject({ ...hitboxFields(), ...own }), options);
  return {
    strike: (character) => openStrike(character, cause, box, active),
    cancel: (character) => endStrikes(character, cause),
  };
}
