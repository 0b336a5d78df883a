import { type AnyCharacter, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import { type ArcOptions, arcShape, followArc, type JumpNode, PRIORITY, takeOff } from './parts/leap.ts';

/** How the power-up jump feels. It is 5 tiles high by default. */
export interface PowerJumpOptions extends ArcOptions {
  /** Seconds after walking off an edge in which it still counts; 0.1. */
  readonly coyoteTime?: number;
}

export function powerJumpSchema(): OptionsSchema<PowerJumpOptions> {
  return z.strictObject({ ...arcShape(5), coyoteTime: range(0, 1, 0.1) });
}

/** A higher jump that shadows the plain one while it is attached. List it in `spares`, then `actions.add('power-jump')`. */
export function powerJump(options?: PowerJumpOptions): JumpNode<'power-jump'> {
  const values = readOptions('powerJump', powerJumpSchema(), options);
  return defineAction({
    name: 'power-jump',
    type: 'jump',
    priority: PRIORITY.power,
    shadows: true,
    restarts: true,
    pops: ['jump'],
    settings: values.settings,
    state: { rise: 0 },
    canPlay: ({ body }: AnyCharacter) => body.timeSinceFloor <= values.coyoteTime || 'not on the floor',
    onPlay: (character) => takeOff(character, values.height),
    onTick: (character, self) => followArc(character, self, values),
  });
}
