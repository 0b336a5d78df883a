import { type Body, type Character, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { names, type OptionsSchema, range, readOptions, uses } from '../options/settings.ts';
import { countDown, TIME_ROUNDING } from '../state/time.ts';
import type { MoveNode } from './parts/move-node.ts';
import { isPlayingAny } from './parts/playing.ts';
import { face, stick } from './parts/stick.ts';
import { meetsSquarely, pointFrom, toWorld } from './parts/surroundings.ts';

/** How a dash feels. It covers `speed` times `duration` tiles in any direction. */
export interface DashOptions {
  /** Tiles a second; 24. */
  readonly speed?: number;
  /** Seconds; 0.15. Over 0.25 feels like a loss of control. */
  readonly duration?: number;
  /** Tiles a second that it is left with; 12. Higher flows on, and 0 stops dead. */
  readonly endSpeed?: number;
  /** 8 takes in diagonals, 4 does not, and 2 is left and right only. */
  readonly directions?: 2 | 4 | 8;
  /** Dashes between two landings; 1. */
  readonly charges?: number;
  /** Seconds from the end of one dash to the next; 0.2. */
  readonly cooldown?: number;
  /** Tiles that it is nudged aside to miss a corner; 0.4. More forgives more, until the nudge shows. */
  readonly cornerCorrection?: number;
  /** Seconds for which a press that comes too early is kept; 0.1. */
  readonly buffer?: number;
  /** Actions that give the charges back, as the floor does: 'climb', 'ledge-grab', 'swim' and 'bounce'. */
  readonly refilledBy?: readonly string[];
}

/** The way to dash. With neither, it follows the stick, or else the way that the character faces. */
export interface DashParams {
  x: number;
  y: number;
}

/** The state of 'dash', from `actions.stateOf('dash')`. */
type DashState = {
  /** Charges used since the last refill. */
  used: number;
  /** Seconds of cooldown left. */
  wait: number;
  /** The direction of the present or last dash, one unit long. */
  x: number;
  y: number;
};

export function dashSchema(): OptionsSchema<DashOptions> {
  return z.strictObject({
    speed: range(0.1, 1000, 24),
    duration: range(0.01, 5, 0.15),
    endSpeed: range(0, 1000, 12),
    directions: z._default(z.enum({ sideways: 2, straight: 4, diagonal: 8 } as const), 8),
    charges: uses(1),
    cooldown: range(0, 60, 0.2),
    cornerCorrection: range(0, 2, 0.4),
    buffer: range(0, 1, 0.1),
    refilledBy: names('climb', 'ledge-grab', 'swim', 'bounce'),
  });
}

/** The tangent of 22.5°, where a straight direction gives way to a diagonal. */
const DIAGONAL_FROM = Math.SQRT2 - 1;
/** Tiles between the nudges that are tried. */
const NUDGE = 1 / 16;

/** Moves a body sideways to its motion, by the least that lets it pass what is in the way. */
function dodgeCorner(body: Body, along: number, up: number, most: number): void {
  for (let size = NUDGE; size < most + NUDGE; size += NUDGE) {
    for (let side = 1; side >= -1; side -= 2) {
      const shift = side * Math.min(size, most);
      const x = along === 0 ? shift : 0;
      const y = shift - x;
      if (!body.canMove(x, y) || body.testMove(toWorld(body, along, up), pointFrom(body, x, y))) continue;
      body.moveAndCollide(toWorld(body, x, y));
      return;
    }
  }
}

/** A burst of speed in a straight line, free of gravity. A jump cuts it short. */
export function dash(options?: DashOptions): MoveNode<'dash', 'dash', DashParams, DashState> {
  const values = readOptions('dash', dashSchema(), options);
  const { speed, duration, endSpeed, directions, cornerCorrection } = values;
  function aim(character: Character, asked: DashParams, into: DashParams): void {
    const isAsked = asked.x !== 0 || asked.y !== 0;
    const x = isAsked ? asked.x : stick(character, 'x');
    const wanted = isAsked ? asked.y : stick(character, 'y');
    // Into the floor it would go nowhere.
    const y = directions === 2 || (wanted < 0 && character.body.isOnFloor) ? 0 : wanted;
    const limit = directions === 8 ? DIAGONAL_FROM : 1;
    into.y = Math.abs(y) > Math.abs(x) * limit ? Math.sign(y) : 0;
    into.x = Math.abs(x) >= Math.abs(y) * limit ? Math.sign(x) || character.facing : 0;
    if (into.x === 0 || into.y === 0) return;
    into.x *= Math.SQRT1_2;
    into.y *= Math.SQRT1_2;
  }
  const excluded = ['climb', 'crouch', 'glide', 'fast-fall', 'wall-slide', 'ledge-grab'];
  return defineAction({
    name: 'dash',
    buffer: values.buffer,
    pops: ['jump', ...excluded],
    blocks: excluded,
    yieldsTo: ['jump'],
    settings: values.settings,
    params: { x: 0, y: 0 },
    state: { used: 0, wait: 0, x: 0, y: 0 },
    canPlay: (_, { state }) => (state.wait > 0 ? 'cooling down' : state.used < values.charges || 'no charges left'),
    onPlay(character, { state, params }) {
      state.used++;
      aim(character, params, state);
    },
    onTick(character, self) {
      const { body } = character;
      const { x, y } = self.state;
      const left = duration - self.elapsed;
      if (left < TIME_ROUNDING) return self.end();
      // The last tick may be a part of one, so that the distance is the same at every tick rate.
      const step = speed * Math.min(left, self.dt);
      if (x * y === 0 && meetsSquarely(body, x * step, y * step))
        dodgeCorner(body, x * step, y * step, cornerCorrection);
      face(character, x);
      body.runSpeed = (x * step) / self.dt;
      body.riseSpeed = (y * step) / self.dt;
      body.gravityScale = 0;
    },
    onStop({ body }, { state }) {
      state.wait = values.cooldown;
      body.runSpeed = state.x * endSpeed;
      body.riseSpeed = state.y * endSpeed;
    },
    onIdle(character, { state, dt }) {
      if (state.wait > 0) state.wait = countDown(state.wait, dt);
      if (state.used === 0) return;
      const { body } = character;
      const isGrounded = body.isOnFloor || body.justLanded || body.settings.mode === 'floating';
      if (isGrounded || isPlayingAny(character, values.refilledBy)) state.used = 0;
    },
  });
}
