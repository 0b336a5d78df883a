import type { ActionNode, Open } from '../action/action-node.ts';
import type { Rename } from '../action/saving.ts';
import type { AnyCharacter } from '../character/character.ts';
import type { Rig } from '../character/rig.ts';
import { loadCharacter, type SavedCharacter, saveCharacter } from '../character/saving.ts';
import { assignData, copyData } from '../data/plain-data.ts';
import type { SavedController } from './connections.ts';
import type { Controller } from './controller.ts';
import type { Simulation } from './simulation.ts';
import type { RunningSystem } from './system.ts';

export interface SavedWorld {
  tick: number;
  seed: number;
  random: number;
  nextId: number;
  space: unknown;
  characters: SavedCharacter[];
  systems: { name: string; state: object }[];
  nextController: number;
  controllers: SavedController[];
}

/** The live objects that saved data refers to, each at the place of its data. */
export interface Cast {
  readonly space: unknown;
  readonly characters: readonly AnyCharacter[];
  readonly rigs: readonly Rig<Open, Open>[];
  readonly nodes: readonly (readonly ActionNode[])[];
  readonly systems: readonly RunningSystem[];
  readonly controllers: readonly Controller[];
}

/** A moment of one world, kept in memory. Far cheaper than a snapshot, as it needs no checking. It can be used many times. */
export interface Checkpoint {
  readonly tick: number;
  /** @internal */ readonly world: Simulation;
  /** @internal */ readonly data: SavedWorld;
  /** @internal */ readonly cast: Cast;
}

export function takeCheckpoint(world: Simulation, rename: Rename): Checkpoint {
  const { connections, systems, space, tick } = world;
  const characters = [...world.characters];
  const data: SavedWorld = {
    tick,
    seed: world.seed,
    random: world.random.state,
    nextId: world.nextId,
    space: space.save(),
    characters: characters.map((character) => saveCharacter(character, rename)),
    systems: systems.map(({ system: { name }, state }) => ({ name, state: copyData(state, name) })),
    nextController: connections.nextNumber,
    controllers: connections.save(),
  };
  const cast: Cast = {
    space: space.cast(),
    characters,
    rigs: characters.map(({ rig }) => rig),
    nodes: characters.map(({ stage, actions }) =>
      stage.routes === stage.set.routes ? stage.set.nodes : actions.nodes,
    ),
    systems,
    controllers: [...connections.simulated.keys()],
  };
  return { tick, world, data, cast };
}

export function applyCheckpoint(world: Simulation, data: SavedWorld, cast: Cast, rename: () => Rename): void {
  const { connections, roster } = world;
  const { characters } = cast;
  const former = roster.members;
  for (const character of former) character.isRemoved = true;
  for (const character of characters) character.isRemoved = false;
  for (const character of former) {
    if (!character.isRemoved) continue;
    connections.suspend(character);
    character.stage.isClosed = true;
    character.stage.relink();
  }
  roster.reset([...characters]);
  world.space.load(
    data.space,
    characters.map(({ body }, i) => [body, data.characters[i].body]),
    cast.space,
  );
  connections.nextNumber = data.nextController;
  connections.load(data.controllers, cast.controllers, characters);
  const callers = rename();
  for (let i = 0; i < characters.length; i++) {
    loadCharacter(characters[i], data.characters[i], cast.rigs[i], cast.nodes[i], callers);
  }
  world.systems = cast.systems;
  for (const [i, { name, state }] of data.systems.entries()) assignData(cast.systems[i].state, state, name);
  world.ticks = data.tick;
  world.seed = data.seed;
  world.random.state = data.random;
  world.nextId = data.nextId;
}
