import { type Character, type ControlLink, type Controller, parseOptions } from '@surefoot/core';
import { feelBrakes } from './footing.ts';
import { Patrol, type PatrolMemory, type PatrolOptions, patrolSchema } from './patrol.ts';

/** Walks any number of characters to and fro with 'move' requests, and turns them at walls and edges. */
export class PatrolController implements Controller<PatrolMemory, Character> {
  readonly name: string = 'patrol';
  readonly memory: PatrolMemory = { direction: 0, waiting: 0, grip: 0, lastSpeed: 0, lastFriction: 0 };
  readonly #patrol: Patrol;

  constructor(options?: PatrolOptions) {
    this.#patrol = new Patrol(parseOptions('PatrolController', patrolSchema(), options), this);
  }

  control(character: Character, { memory }: ControlLink<PatrolMemory>): void {
    feelBrakes(memory, character.body, character.world.dt);
    this.#patrol.walk(character, memory);
  }
}
