import { type Character, type ControlLink, type Controller, parseOptions, type World } from '@surefoot/core';
import { checkFlatWorld } from './flat-world.ts';
import { feelBrakes } from './footing.ts';
import { newPatrolMemory, Patrol, type PatrolMemory, type PatrolOptions, patrolSchema } from './patrol.ts';

/** Walks any number of characters to and fro with 'move' requests, and turns them at walls and edges. */
export class PatrolController implements Controller {
  readonly name: string = 'patrol';
  /** @internal */
  readonly memory: PatrolMemory = newPatrolMemory();
  readonly #patrol: Patrol;

  constructor(options?: PatrolOptions) {
    this.#patrol = new Patrol(parseOptions('PatrolController', patrolSchema(), options), this);
  }

  poll(world: World): void {
    checkFlatWorld('PatrolController', world);
  }

  control(character: Character, { memory }: ControlLink): void {
    feelBrakes(memory, character.body, character.world.dt);
    this.#patrol.walk(character, memory);
  }
}
