import { type Insider, NOTHING, type Nothing, type Open } from '../action/action-node.ts';
import type { PlayResult } from '../action/answers.ts';
import { endFromInside, startFromInside } from '../action/inside.ts';
import type { Stage } from '../action/stage.ts';
import { checkKeys, SurefootError, show } from '../data/error.ts';
import { copyData } from '../data/plain-data.ts';
import type { System } from '../world/system.ts';
import type { Character } from './character.ts';

/** A part of a character that is always on, such as health or animation. Actions are for what can be asked for. */
export interface Component<Host = Open, State = Open> {
  /** Unique within a rig. */
  readonly name: string;
  /** The plain data that each character starts with, and goes back to on a respawn. */
  readonly state: State;
  /** True keeps the state over a respawn. */
  readonly keepsState: boolean;
  /** Plain data that tells this component from another of the same name, such as the options that it was made from. */
  readonly settings: object;
  /** The world-wide systems that it needs. */
  readonly systems: readonly System[];
  /** Once for each Character object, also one that a restore builds. Add listeners here, and change nothing. */
  onCreate?(character: Host, self: Insider<State>): void;
  /** When the character spawns, and again on each respawn. */
  onSpawn?(character: Host, self: Insider<State>): void;
  /** Each tick, before the actions. */
  onTick?(character: Host, self: Insider<State>): void;
  /** Each tick, after every body has moved. */
  onMoved?(character: Host, self: Insider<State>): void;
  onDespawn?(character: Host, self: Insider<State>): void;
}

/** Makes a component for a rig's `components`. Only `name` is required. */
export function defineComponent<State extends object = Nothing, Host = Character>(
  definition: Partial<Component<Host, State>> & { readonly name: string },
): Component<NoInfer<Host>, NoInfer<State>> {
  const { name, state, keepsState = false, settings = NOTHING, systems = [] } = definition;
  const { onCreate, onSpawn, onTick, onMoved, onDespawn } = definition;
  if (typeof name !== 'string' || name === '')
    throw new SurefootError(`A component needs a name, but it is ${show(name)}.`);
  const hooks = { onCreate, onSpawn, onTick, onMoved, onDespawn };
  checkKeys(`Component "${name}"`, definition, [
    'name',
    'state',
    'keepsState',
    'settings',
    'systems',
    ...Object.keys(hooks),
  ]);
  return Object.freeze({
    name,
    state: copyData((state ?? {}) as State, name),
    keepsState,
    settings,
    systems,
    ...hooks,
  });
}

/** One component on one character. */
export class Part implements Insider<Open> {
  component: Component;
  readonly state: object;
  private readonly stage: Stage;

  constructor(stage: Stage, component: Component) {
    this.component = component;
    this.state = copyData(component.state, component.name);
    this.stage = stage;
  }

  get dt(): number {
    return this.stage.clock.dt;
  }

  start(action: string, params?: object): PlayResult {
    return startFromInside(this.stage, action, params, this.component.name);
  }

  end(action?: string): void {
    endFromInside(this.stage, action as string);
  }
}
