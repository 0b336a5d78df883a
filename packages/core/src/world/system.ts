import type { Nothing, Open } from '../action/action-node.ts';
import { SurefootError, show } from '../data/error.ts';
import { copyData } from '../data/plain-data.ts';
import type { World } from './world.ts';

/** State and rules that belong to a whole world, such as projectiles or a score. Snapshots take the state. */
export interface System<State = Open, Host = Open> {
  /** Unique within a world. Systems run in order of name. */
  readonly name: string;
  /** The plain data that each world starts with. */
  readonly state: State;
  /** Each tick, after bodies have moved and components have reacted. */
  onTick?(world: Host, state: State): void;
}

/** Makes a system. It starts to run in a world at the first `world.stateOf(system)`, or when a component names it. */
export function defineSystem<State extends object = Nothing, Host = World>(
  definition: Partial<System<State, Host>> & { readonly name: string },
): System<NoInfer<State>, NoInfer<Host>> {
  const { name, state, onTick } = definition;
  if (typeof name !== 'string' || name === '')
    throw new SurefootError(`A system needs a name, but it is ${show(name)}.`);
  return Object.freeze({ name, state: copyData((state ?? {}) as State, name), onTick });
}

export interface RunningSystem {
  readonly system: System;
  readonly state: object;
}

export function checkSystem(system: System): System {
  if (system?.state && Object.hasOwn(system, 'onTick')) return system;
  throw new SurefootError(
    `register takes rigs, actions and systems, but got ${show(system)}. Controllers are connected.`,
  );
}
