import { type AnyCharacter, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { names, type OptionsSchema, range, readOptions, uses } from '../options/settings.ts';
import { type ArcOptions, arcShape, followArc, type JumpNode, PRIORITY, takeOff } from './parts/leap.ts';
import { isPlayingAny } from './parts/playing.ts';

/** How jumps in mid-air feel. */
export interface AirJumpOptions extends ArcOptions {
  /** Jumps between two landings; 1 is a double jump. */
  readonly count?: number;
  /** Seconds after walking off an edge that it leaves to the plain jump; 0.1. Keep it equal to that jump's. */
  readonly coyoteTime?: number;
  /** Actions that give the jumps back, as the floor does: 'climb', 'ledge-grab', 'swim' and 'bounce'. */
  readonly refilledBy?: readonly string[];
}

export function airJumpSchema(): OptionsSchema<AirJumpOptions> {
  return z.strictObject({
    ...arcShape(),
    count: uses(1),
    coyoteTime: range(0, 1, 0.1),
    refilledBy: names('climb', 'ledge-grab', 'swim', 'bounce'),
  });
}

/** Answers 'jump' in mid-air, a number of times between landings. Works in 2D and 3D. */
export function airJump(options?: AirJumpOptions): JumpNode<'air-jump', { used: number }> {
  const values = readOptions('airJump', airJumpSchema(), options);
  return defineAction({
    name: 'air-jump',
    type: 'jump',
    priority: PRIORITY.air,
    restarts: true,
    pops: ['jump'],
    settings: values.settings,
    state: { rise: 0, used: 0 },
    canPlay({ body }: AnyCharacter, { state }) {
      if (body.isOnFloor || body.timeSinceFloor <= values.coyoteTime) return 'on the floor, or only just off it';
      return state.used < values.count || 'no air jumps left';
    },
    onPlay(character, { state }) {
      state.used++;
      takeOff(character, values.height);
    },
    onTick(character, self) {
      if (character.body.isOnFloor) self.state.used = 0;
      followArc(character, self, values);
    },
    onIdle(character, { state }) {
      if (state.used === 0) return;
      const { body } = character;
      if (body.isOnFloor || body.justLanded || isPlayingAny(character, values.refilledBy)) state.used = 0;
    },
  });
}
