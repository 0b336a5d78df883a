import { type Character, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import { type ArcOptions, arcShape, followArc, PRIORITY, takeOff } from './parts/leap.ts';
import type { MoveNode } from './parts/move-node.ts';
import { meetsSquarely } from './parts/surroundings.ts';

/** How a jump off a wall feels. */
export interface WallJumpOptions extends ArcOptions {
  /** Tiles a second away from the wall; 10. */
  readonly push?: number;
  /** Seconds in which the stick cannot steer back; 0.15. From about 0.3, a single wall cannot be climbed. */
  readonly lockTime?: number;
  /** Tiles from the wall within which it counts; 0.3. This forgives turning away before the press. */
  readonly reach?: number;
  /** Seconds after walking off an edge that it leaves to the plain jump; 0.1. Keep it equal to that jump's. */
  readonly coyoteTime?: number;
}

export function wallJumpSchema(): OptionsSchema<WallJumpOptions> {
  return z.strictObject({
    ...arcShape(),
    push: range(0, 100, 10),
    lockTime: range(0, 1, 0.15),
    reach: range(0.01, 2, 0.3),
    coyoteTime: range(0, 1, 0.1),
  });
}

/** Answers 'jump' in the air beside a wall, and kicks away from it. */
export function wallJump(options?: WallJumpOptions): MoveNode<'wall-jump', 'jump'> {
  const values = readOptions('wallJump', wallJumpSchema(), options);
  const { push, lockTime, reach, coyoteTime } = values;
  function wallSide({ body, facing }: Character): number {
    if (meetsSquarely(body, facing * reach, 0)) return facing;
    return meetsSquarely(body, -facing * reach, 0) ? -facing : 0;
  }
  return defineAction({
    name: 'wall-jump',
    type: 'jump',
    priority: PRIORITY.wall,
    restarts: true,
    pops: ['jump'],
    settings: values.settings,
    state: { rise: 0, away: 0 },
    canPlay(character) {
      const { body } = character;
      if (body.isOnFloor || body.timeSinceFloor <= coyoteTime) return 'on the floor, or only just off it';
      return wallSide(character) !== 0 || 'no wall within reach';
    },
    onPlay(character, { state }) {
      state.away = -wallSide(character) || character.facing;
      character.facing = state.away;
      character.body.runSpeed = state.away * push;
      takeOff(character, values.height);
    },
    onTick(character, self) {
      const { away } = self.state;
      if (self.elapsed < lockTime && character.body.wallSide !== away) {
        character.facing = away;
        character.body.runSpeed = away * push;
      }
      followArc(character, self, values);
    },
  });
}
