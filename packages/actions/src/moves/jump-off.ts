import { type AnyCharacter, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { names, type OptionsSchema, readOptions } from '../options/settings.ts';
import { type ArcOptions, arcShape, followArc, type JumpNode, PRIORITY, takeOff } from './parts/leap.ts';
import { isPlayingAny } from './parts/playing.ts';

/** How a jump from a ladder, a ledge or the water feels. */
export interface JumpOffOptions extends ArcOptions {
  /** The actions to jump from: 'climb', 'ledge-grab' and 'swim'. Add a rope of your own. */
  readonly from?: readonly string[];
}

export function jumpOffSchema(): OptionsSchema<JumpOffOptions> {
  return z.strictObject({ ...arcShape(), from: names('climb', 'ledge-grab', 'swim') });
}

/** Answers 'jump' while the character holds on to something that is not a floor. */
export function jumpOff(options?: JumpOffOptions): JumpNode<'jump-off'> {
  const values = readOptions('jumpOff', jumpOffSchema(), options);
  return defineAction({
    name: 'jump-off',
    type: 'jump',
    priority: PRIORITY.off,
    restarts: true,
    pops: ['jump'],
    settings: values.settings,
    state: { rise: 0 },
    canPlay: (character: AnyCharacter) => isPlayingAny(character, values.from) || 'not holding on to anything',
    onPlay: (character) => takeOff(character, values.height),
    onTick: (character, self) => followArc(character, self, values),
  });
}
