import type { Caller, Character } from '@surefoot/core';
import * as z from 'zod/mini';
import { type Brakes, isEdgeAhead, lookDistance } from './footing.ts';

/** How characters walk to and fro. */
export interface PatrolOptions {
  /** How far it pushes the stick, above 0 and up to 1 (the default). 0.4 is a stroll. */
  readonly speed?: number;
  /** The way that each character sets off: -1 or 1. By default, the way that it faces. */
  readonly direction?: -1 | 1;
  /** False walks off edges, and turns at walls only. */
  readonly turnsAtEdges?: boolean;
  /** Seconds that it stands still before each turn; 0 by default. */
  readonly pause?: number;
}

export interface PatrolMemory extends Brakes {
  /** 0 until it has set off. */
  direction: number;
  /** Ticks of a pause that are left. */
  waiting: number;
}

export function newPatrolMemory(): PatrolMemory {
  return { direction: 0, waiting: 0, grip: 0, lastSpeed: 0, lastFriction: 0 };
}

export type PatrolSettings = Required<Omit<PatrolOptions, 'direction'>> & Pick<PatrolOptions, 'direction'>;

export function patrolSchema(): z.ZodMiniType<PatrolSettings, PatrolOptions> {
  return z.strictObject({
    speed: z._default(z.number().check(z.gt(0), z.lte(1)), 1),
    direction: z.optional(z.literal([-1, 1])),
    turnsAtEdges: z._default(z.boolean(), true),
    pause: z._default(z.number().check(z.gte(0)), 0),
  });
}

/** The walk itself, in the name of whichever controller it is a part of. */
export class Patrol {
  readonly #settings: PatrolSettings;
  readonly #caller: Caller;
  readonly #stick = { x: 0 };

  constructor(settings: PatrolSettings, caller: Caller) {
    this.#settings = settings;
    this.#caller = caller;
  }

  walk(character: Character, memory: PatrolMemory): void {
    const { actions, world } = character;
    if (memory.waiting > 0 && --memory.waiting > 0) return;
    if (memory.direction === 0) memory.direction = this.#settings.direction ?? character.facing;
    else if (this.#mustTurn(character, memory)) {
      memory.direction = -memory.direction;
      memory.waiting = Math.round(this.#settings.pause * world.tickRate);
    } else if (actions.isHeld('move', this.#caller)) return;
    this.#stick.x = memory.direction * this.#settings.speed;
    if (memory.waiting > 0) actions.stop('move', this.#caller);
    else actions.play('move', this.#stick, this.#caller);
  }

  #mustTurn({ body, world }: Character, memory: PatrolMemory): boolean {
    if (body.isOnWall && body.wallSide === memory.direction) return true;
    if (!this.#settings.turnsAtEdges || !body.isOnFloor || body.runSpeed * memory.direction <= 0) return false;
    return isEdgeAhead(body, memory.direction, lookDistance(memory, body, world.dt));
  }
}
