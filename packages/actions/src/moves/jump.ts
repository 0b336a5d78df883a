import { type AnyCharacter, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { check, type OptionsSchema, range, readOptions } from '../options/settings.ts';
import { type ArcOptions, arcShape, followArc, type JumpNode, takeOff } from './parts/leap.ts';

/** How a jump from the floor feels. It is 3 tiles high by default. */
export interface JumpOptions extends ArcOptions {
  /** Seconds to the top; 0.35. Shorter is snappy, longer is floaty. It acts through the rig's gravity: see `jumpGravity`. */
  readonly timeToApex?: number;
  /** Seconds after walking off an edge in which a jump still counts. Around 0.1 feels fair; over 0.2 looks like flying. */
  readonly coyoteTime?: number;
  /** Seconds for which a press that comes too early is kept; 0.1. */
  readonly buffer?: number;
}

export function jumpSchema(): OptionsSchema<JumpOptions> {
  return z.strictObject({
    ...arcShape(),
    timeToApex: range(0.05, 5, 0.35),
    coyoteTime: range(0, 1, 0.1),
    buffer: range(0, 1, 0.1),
  });
}

/** The gravity under which a jump takes `timeToApex` to reach `height`. Give it to the body of a rig of your own. */
export function jumpGravity(options?: JumpOptions): number {
  const { height, timeToApex } = check('jump', jumpSchema(), options);
  return (2 * height) / (timeToApex * timeToApex);
}

/** Jumps from the floor: full height while 'jump' is held, lower when it is let go early. Works in 2D and 3D. */
export function jump(options?: JumpOptions): JumpNode<'jump'> {
  const values = readOptions('jump', jumpSchema(), options);
  return defineAction({
    name: 'jump',
    restarts: true,
    pops: ['jump'],
    buffer: values.buffer,
    settings: values.settings,
    state: { rise: 0 },
    canPlay: ({ body }: AnyCharacter) => body.timeSinceFloor <= values.coyoteTime || 'not on the floor',
    onPlay: (character) => takeOff(character, values.height),
    onTick: (character, self) => followArc(character, self, values),
  });
}
