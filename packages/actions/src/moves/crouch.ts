import { type Body, defineAction, LIMITS } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { MoveNode } from './parts/move-node.ts';

/** How crouching and crawling feel. */
export interface CrouchOptions {
  /** The share of its height that is left; 0.6, which takes the usual body through a gap of one tile. */
  readonly height?: number;
  /** Scales the top speed while it crawls; 0.4. Near 0 it ducks on the spot. */
  readonly pace?: number;
}

export function crouchSchema(): OptionsSchema<CrouchOptions> {
  return z.strictObject({ height: range(0.1, 1, 0.6), pace: range(0.05, 1, 0.4) });
}

/** `standing` is the height to go back to, and 0 once it has. */
function standUp(body: Body, state: { standing: number }): boolean {
  if (state.standing > 0 && body.resize(body.width, state.standing)) state.standing = 0;
  return state.standing === 0;
}

/** Lowers the body while 'crouch' is held on the floor, and for as long after as there is no room to stand. */
export function crouch(options?: CrouchOptions): MoveNode<'crouch'> {
  const { height, pace, settings } = readOptions('crouch', crouchSchema(), options);
  return defineAction({
    name: 'crouch',
    mode: 'toggle',
    pops: ['sprint'],
    blocks: ['sprint'],
    settings,
    state: { standing: 0 },
    canPlay: ({ body }, { state }) => body.isOnFloor || state.standing > 0 || 'not on the floor',
    onPlay({ body, actions }, { state }) {
      state.standing ||= body.height;
      body.resize(body.width, Math.max(state.standing * height, LIMITS.minBodySize));
      actions.play('move', { pace }, 'crouch');
    },
    onTick({ body }, self) {
      if (!(self.isHeld && body.isOnFloor) && standUp(body, self.state)) self.end();
    },
    onStop({ body, actions }, self, reason) {
      actions.stop('move', 'crouch');
      if (!standUp(body, self.state) && reason === 'released') self.start('crouch');
    },
    onIdle(character, self) {
      const { body, actions } = character;
      if (!standUp(body, self.state) || (body.isOnFloor && actions.isHeld('crouch'))) {
        if (!self.isHeldBack) self.start('crouch');
      }
    },
  });
}
