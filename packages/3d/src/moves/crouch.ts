import type { CrouchOptions } from '@surefoot/actions';
import { defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { between } from '../math/schemas.ts';
import type { Body3D } from '../physics/body.ts';
import type { Character3D } from '../world/world.ts';
import { type MoveNode3D, type OptionsSchema, readOptions } from './settings.ts';

export function crouchSchema3D(): OptionsSchema<CrouchOptions> {
  return z.strictObject({ height: between(0.1, 1, 0.6), pace: between(0.05, 1, 0.4) });
}

/** `standing` is the height to go back to, and 0 once it has. */
function standUp(body: Body3D, state: { standing: number }): boolean {
  if (state.standing > 0 && body.resize(Math.max(state.standing, body.width))) state.standing = 0;
  return state.standing === 0;
}

/** Lowers the capsule while 'crouch' is held, also in the air, and for as long after as there is no room to stand. */
export function crouch3D(options?: CrouchOptions): MoveNode3D<'crouch'> {
  const settings = readOptions('crouch', crouchSchema3D(), options);
  return defineAction({
    name: 'crouch',
    mode: 'toggle',
    pops: ['sprint'],
    blocks: ['sprint'],
    settings,
    state: { standing: 0 },
    onPlay({ body, actions }: Character3D, { state }) {
      state.standing ||= body.height;
      body.resize(Math.max(state.standing * settings.height, body.width));
      actions.play('move', { pace: settings.pace }, 'crouch');
    },
    onTick({ body }, self) {
      if (!self.isHeld && standUp(body, self.state)) self.end();
    },
    onStop({ body, actions }, { state }) {
      standUp(body, state);
      actions.stop('move', 'crouch');
    },
    onIdle({ body }, self) {
      if (!standUp(body, self.state)) self.start('crouch');
    },
  });
}
