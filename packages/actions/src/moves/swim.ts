import { type ActionContext, approach, type Character, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { MoveNode } from './parts/move-node.ts';
import { AT_REST, combineSticks, face, type MoveParams } from './parts/stick.ts';

/** How water feels. */
export interface SwimOptions {
  /** Tiles a second in any direction; 5. */
  readonly speed?: number;
  /** Tiles a second squared; 25. Lower drifts. */
  readonly acceleration?: number;
  /** How fast the water takes away speed above `speed`, as a share a second; 8. Lower dives deeper from a fall. */
  readonly drag?: number;
  /** Tiles a second that it floats up when left alone; 1.5. Below 0 it sinks. */
  readonly buoyancy?: number;
  /** The share of the body that is under water when it floats; 0.7. It wades through anything shallower. */
  readonly depth?: number;
}

export function swimSchema(): OptionsSchema<SwimOptions> {
  return z.strictObject({
    speed: range(0.1, 100, 5),
    acceleration: range(0.1, 1e6, 25),
    drag: range(0, 100, 8),
    buoyancy: range(-20, 20, 1.5),
    depth: range(0.1, 1, 0.7),
  });
}

/** The profile that is active in water, if the rig has one of this name. */
export const SWIMMING = 'swimming';

/** The share of `depth` at which a swimmer is out of the water. The gap keeps one at the surface from flickering. */
const LEAVING = 0.7;

interface SwimState {
  isWet: boolean;
  /** The profile to go back to. */
  dryProfile: string | null;
  /** The speed of its last stroke. */
  run: number;
}

/** Answers 'move' in deep water, where it switches to the rig's 'swimming' profile. It starts by itself. */
export function swim(options?: SwimOptions): MoveNode<'swim', 'move', MoveParams> {
  const { speed, acceleration, drag, buoyancy, depth, settings } = readOptions('swim', swimSchema(), options);
  const isUnder = ({ body }: Character, share: number): boolean =>
    body.isIn('water') && body.isInAt('water', body.height * depth * share);
  function setWet({ actions }: Character, state: SwimState, isWet: boolean): boolean {
    if (isWet === state.isWet) return isWet;
    state.isWet = isWet;
    if (isWet && actions.profile !== SWIMMING && actions.profileNames.includes(SWIMMING)) {
      state.dryProfile = actions.profile;
      actions.setProfile(SWIMMING);
    } else if (!isWet && actions.profile === SWIMMING) actions.setProfile(state.dryProfile);
    return isWet;
  }
  function checkDepth(character: Character, state: SwimState): boolean {
    return setWet(character, state, isUnder(character, state.isWet && !character.body.isOnFloor ? LEAVING : 1));
  }
  function toward(value: number, target: number, dt: number): number {
    return approach(value, target, (acceleration + drag * Math.max(Math.abs(value) - speed, 0)) * dt);
  }
  function stroke(character: Character, { state, params, dt }: ActionContext<SwimState, MoveParams>): void {
    const { body } = character;
    const scale = speed / Math.max(Math.sqrt(params.x * params.x + params.y * params.y), 1);
    const rise = params.y === 0 ? buoyancy : params.y * scale;
    // Running brakes whenever it is not playing, so a stroke goes on from the last one, unless it was pushed or stopped.
    const run = body.isOnWall || Math.abs(body.runSpeed) > Math.abs(state.run) ? body.runSpeed : state.run;
    const isAtSurface = !isUnder(character, 1);
    state.run = toward(run, params.x * scale, dt);
    face(character, params.x);
    body.runSpeed = state.run;
    // The surface holds a swimmer, and lets a jump through.
    if (!isAtSurface || body.riseSpeed <= speed) {
      body.riseSpeed = Math.min(toward(body.riseSpeed, rise, dt), isAtSurface ? 0 : Infinity);
      body.gravityScale = 0;
    }
  }
  return defineAction({
    name: 'swim',
    type: 'move',
    mode: 'toggle',
    priority: 1,
    settings,
    params: AT_REST,
    state: { isWet: false, dryProfile: null, run: 0 } as SwimState,
    combine: combineSticks,
    canPlay: (_, { state }) => state.isWet || 'not in deep water',
    onPlay(character, self) {
      self.state.run = character.body.runSpeed;
      stroke(character, self);
    },
    onTick(character, self) {
      if (checkDepth(character, self.state)) stroke(character, self);
      else self.end();
    },
    onStop(character, self, reason) {
      if (reason === 'removed') setWet(character, self.state, false);
      // Letting go of the stick does not leave the water.
      else if (reason === 'released') self.start('swim');
    },
    onIdle(character, self) {
      // On the way in, the switch of profile is still queued.
      const { isWet } = self.state;
      if (checkDepth(character, self.state) && !(isWet && self.isHeldBack)) self.start('swim');
    },
  });
}
