import { type Caller, type Character, clamp, type Vec2 } from '@surefoot/core';

/** What holds a character at a place. */
export type Support = 'floor' | 'ladder' | 'water';

/** Somewhere that a character can stay. */
export interface Place extends Vec2 {
  readonly support: Support;
}

/** How a rig answers its stick, as measured. */
export interface Gait {
  /** Tiles a second at full stick. */
  speed: number;
  /** Tiles a second squared with which it can slow down, on a normal floor and in the air. */
  grip: number;
  airGrip: number;
  swims: boolean;
  /** 0 if it does not climb ladders. */
  climbSpeed: number;
}

/** The share of its brakes that it plans on, which leaves some for corrections. */
const CAUTION = 0.7;
/** The share of the last little way that it covers in each tick. */
const CLOSING = 0.4;
/** Tiles. Nearer than this to a place on a ladder, it lets go of the stick. */
const RUNG = 0.005;

/** Sends the stick as a 'move' request, and only when it has changed. */
export class Stick {
  readonly caller: Caller;
  readonly #params = { x: 0, y: 0 };

  constructor(caller: Caller) {
    this.caller = caller;
  }

  push({ actions }: Character, x: number, y: number): void {
    const { caller } = this;
    if (x === 0 && y === 0) return void actions.stop('move', caller);
    if (actions.heldValue('move', 'x', caller) === x && actions.heldValue('move', 'y', caller) === y) return;
    this.#params.x = x;
    this.#params.y = y;
    actions.play('move', this.#params, caller);
  }

  /** Heads for a place along a floor or a ladder, or through water. On a floor it plans to stop at `stopX`. */
  head(character: Character, gait: Gait, to: Place, by: Support, stopX: number = to.x): void {
    const { position, velocity, isOnFloor } = character.body;
    const across = to.x - position.x;
    const above = to.y - position.y;
    const isLevel = to.support === 'floor' ? isOnFloor && Math.abs(above) < 0.2 : Math.abs(above) < RUNG;
    if (by === 'floor' || (isLevel && to.support === 'floor')) this.push(character, steer(character, gait, stopX), 0);
    else if (by === 'ladder' && velocity.y < -gait.climbSpeed - 0.01) this.push(character, 0, 1);
    else if (by === 'ladder' && isLevel)
      this.push(character, Math.abs(across) > RUNG ? clamp(4 * across, -1, 1) : 0, 0);
    else if (by === 'ladder') {
      const y =
        to.support === 'floor' ? Math.sign(above) : clamp((above * character.world.tickRate) / gait.climbSpeed, -1, 1);
      this.push(character, Math.abs(across) > 0.25 ? steer(character, gait, to.x) : 0, y);
    } else
      this.push(character, clamp(4 * across - 0.3 * velocity.x, -1, 1), clamp(4 * above - 0.3 * velocity.y, -1, 1));
  }
}

/** The stick that brings a character to rest at `x` as soon as its brakes allow. */
export function steer({ body, world }: Character, gait: Gait, x: number): number {
  const offset = x - body.position.x;
  const distance = Math.abs(offset);
  const { friction, conveyor } = body.floorSurface;
  const grip = body.isOnFloor ? gait.grip * friction : gait.airGrip;
  const speed = Math.min(Math.sqrt(2 * CAUTION * grip * distance), CLOSING * distance * world.tickRate);
  const wanted = Math.sign(offset) * speed - conveyor;
  const way = Math.sign(body.velocity.x);
  // In ticks of braking. Easing the stick slows a runner far less than letting go of it, or pulling it back.
  const excess = ((body.velocity.x - wanted) * way) / (grip * world.dt);
  return excess > 2 ? -way : excess > 0.5 ? 0 : clamp(wanted / gait.speed, -1, 1);
}
