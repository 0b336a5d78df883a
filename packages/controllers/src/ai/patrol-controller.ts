import { type Character, type ControlLink, type Controller, parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';
import { type Brakes, feelBrakes, isEdgeAhead, lookDistance } from './footing.ts';

/** What a PatrolController takes. */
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

interface PatrolMemory extends Brakes {
  /** 0 until it has set off. */
  direction: number;
  /** Ticks of a pause that are left. */
  waiting: number;
}

/** Walks any number of characters to and fro with 'move' requests, and turns them at walls and edges. */
export class PatrolController implements Controller<PatrolMemory, Character> {
  readonly name: string = 'patrol';
  readonly memory: PatrolMemory = { direction: 0, waiting: 0, grip: 0, lastSpeed: 0 };
  readonly #options: { speed: number; direction?: number; turnsAtEdges: boolean; pause: number };
  readonly #stick = { x: 0 };

  constructor(options?: PatrolOptions) {
    const schema = z.strictObject({
      speed: z._default(z.number().check(z.gt(0), z.lte(1)), 1),
      direction: z.optional(z.literal([-1, 1])),
      turnsAtEdges: z._default(z.boolean(), true),
      pause: z._default(z.number().check(z.gte(0)), 0),
    });
    this.#options = parseOptions('PatrolController', schema, options);
  }

  control(character: Character, { memory }: ControlLink<PatrolMemory>): void {
    const { actions, body, world } = character;
    feelBrakes(memory, body, world.dt);
    if (memory.waiting > 0 && --memory.waiting > 0) return;
    if (memory.direction === 0) memory.direction = this.#options.direction ?? character.facing;
    else if (this.#mustTurn(character, memory)) {
      memory.direction = -memory.direction;
      memory.waiting = Math.round(this.#options.pause * world.tickRate);
      if (memory.waiting > 0) return void actions.stop('move', this);
    } else if (actions.isHeld('move', this)) return;
    this.#stick.x = memory.direction * this.#options.speed;
    actions.play('move', this.#stick, this);
  }

  #mustTurn({ body, world }: Character, memory: PatrolMemory): boolean {
    if (body.isOnWall && body.wallSide === memory.direction) return true;
    if (!this.#options.turnsAtEdges || !body.isOnFloor || body.runSpeed * memory.direction <= 0) return false;
    return isEdgeAhead(body, memory.direction, lookDistance(memory, body, world.dt));
  }
}
