import { type ActionContext, type Character, defineAction, type Platform } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import { follow, GRIP, Hand, type Ride } from './parts/grip.ts';
import type { MoveNode } from './parts/move-node.ts';
import { leans, pushesWall } from './parts/stick.ts';
import { isFalling, pointFrom, toWorld } from './parts/surroundings.ts';

/** How hanging from a corner feels. */
export interface LedgeGrabOptions {
  /** Tiles above or below the top of the body within which a corner is caught; 0.3. */
  readonly reach?: number;
  /** Tiles a second at which it pulls itself up and over; 8. Around 4 looks like effort. */
  readonly climbSpeed?: number;
}

export function ledgeGrabSchema(): OptionsSchema<LedgeGrabOptions> {
  return z.strictObject({ reach: range(0.05, 2, 0.3), climbSpeed: range(0.5, 100, 8) });
}

interface Hang {
  side: number;
  /** Tiles still to go, up and then across, once it has begun to climb. */
  up: number;
  across: number;
  isClimbing: boolean;
  /** While the corner is a platform's. */
  ride?: Ride;
}

interface Corner {
  /** Above the feet. */
  readonly height: number;
  readonly platform: Platform | null;
}

/** Catches a corner that it falls past while pushing against the wall. Up climbs; down or away lets go. */
export function ledgeGrab(options?: LedgeGrabOptions): MoveNode<'ledge-grab'> {
  const { reach, climbSpeed, settings } = readOptions('ledgeGrab', ledgeGrabSchema(), options);
  const hand = new Hand();
  /** The corner within reach, or why there is none. */
  function findCorner(character: Character): Corner | string {
    const { body, world } = character;
    if (!pushesWall(character)) return 'not pushing against a wall';
    if (leans(character, 'y', -1)) return 'the stick is pointing down';
    const falling = isFalling(body);
    if (falling !== true) return falling;
    const side = body.wallSide;
    // At least a tick's fall, so that no speed carries it past.
    hand.highest = body.height + Math.max(reach, -body.riseSpeed * world.dt);
    hand.lowest = body.height - reach;
    const hit = hand.feel(character);
    if (!hit || hit.isOneWay || hit.body) return 'no corner within reach';
    const height = hand.highest - Math.abs(hit.travel.x + hit.travel.y);
    const top = height + GRIP;
    const hasRoom = body.canMove(0, top) && !body.testMove(toWorld(body, side * GRIP, 0), pointFrom(body, 0, top));
    return hasRoom ? { height, platform: hit.platform } : 'no room to stand on the corner';
  }
  function holdOn(character: Character, self: ActionContext<Hang>): void {
    const { body } = character;
    const { state, dt } = self;
    state.isClimbing ||= leans(character, 'y', 1);
    const letsGo =
      leans(character, 'y', -1) || leans(character, 'x', -state.side) || body.canMove(state.side * GRIP, 0);
    const isOver = state.isClimbing ? state.across === 0 : letsGo || body.isOnFloor;
    const step = state.isClimbing ? climbSpeed * dt : 0;
    const up = Math.min(step, state.up);
    const across = up > 0 ? 0 : Math.min(step, state.across);
    state.up -= up;
    state.across -= across;
    if (state.isClimbing || !isOver) {
      character.facing = state.side;
      body.runSpeed = (state.side * across) / dt;
      body.riseSpeed = up / dt;
    }
    if (state.ride && step > 0) {
      const { x, y } = toWorld(body, state.side * across, up);
      state.ride.x += x;
      state.ride.y += y;
    }
    // A platform would otherwise move on while the body drops the last bit.
    if (state.ride && state.isClimbing && isOver) body.snapToFloor(2 * GRIP);
    if (isOver) self.end();
    else body.gravityScale = 0;
  }
  const excluded = ['glide', 'fast-fall', 'wall-slide'];
  return defineAction({
    name: 'ledge-grab',
    pops: ['jump', ...excluded],
    blocks: excluded,
    yieldsTo: ['jump'],
    settings,
    state: { side: 0, up: 0, across: 0, isClimbing: false } as Hang,
    canPlay(character) {
      const corner = findCorner(character);
      return typeof corner !== 'string' || corner;
    },
    onPlay(character, self) {
      const { body } = character;
      const corner = findCorner(character);
      if (typeof corner === 'string') return self.end();
      const { height, platform } = corner;
      const side = body.wallSide;
      const before = body.position.x + body.position.y;
      body.moveAndCollide(toWorld(body, 0, height - body.height));
      const moved = Math.sign(height - body.height) * Math.abs(body.position.x + body.position.y - before);
      Object.assign(self.state, { side, up: height - moved + GRIP, across: body.width, isClimbing: false });
      if (platform) {
        const { id, position } = platform;
        self.state.ride = { id, x: body.position.x - position.x, y: body.position.y - position.y };
      }
      holdOn(character, self);
    },
    onTick(character, self) {
      const { ride } = self.state;
      if (ride && !follow(character, ride)) self.end();
      else holdOn(character, self);
    },
    onStop(_, { state }) {
      delete state.ride;
    },
    onIdle(character, self) {
      if (typeof findCorner(character) !== 'string' && !self.isHeldBack) self.start('ledge-grab');
    },
  });
}
