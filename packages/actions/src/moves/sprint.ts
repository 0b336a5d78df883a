import { type ActionNode, type AnyCharacter, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { NoParams } from './parts/move-node.ts';

/** How a sprint feels. */
export interface SprintOptions {
  /** Scales the top speed; 1.5. Jumps carry that much further. */
  readonly pace?: number;
}

export function sprintSchema(): OptionsSchema<SprintOptions> {
  return z.strictObject({ pace: range(1, 10, 1.5) });
}

/** Raises the top speed while 'sprint' is held. It does so as one more caller of 'move', in 2D and 3D. */
export function sprint(options?: SprintOptions): ActionNode<AnyCharacter, 'sprint', 'sprint', false, object, NoParams> {
  const { pace, settings } = readOptions('sprint', sprintSchema(), options);
  return defineAction({
    name: 'sprint',
    mode: 'toggle',
    settings,
    onPlay: ({ actions }: AnyCharacter) => actions.play('move', { pace }, 'sprint'),
    onStop: ({ actions }) => actions.stop('move', 'sprint'),
  });
}
