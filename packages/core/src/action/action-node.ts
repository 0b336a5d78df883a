import { checkRange, SurefootError, show } from '../data/error.ts';
import { copyData } from '../data/plain-data.ts';
import type { PlayResult, StopReason } from './answers.ts';

/** Who made a request: a controller, or any name or object of yours. */
export type Caller = string | object;

/** A type argument that is left open. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` lets a precisely typed rig stand where any rig will do
export type Open = any;

/** The params or state of an action that has none. */
export type Nothing = Record<string, never>;

/** What actions and components can do from inside their character. */
export interface Insider<State> {
  /** Its own plain data, one copy for each character. Snapshots take it without any code from you. */
  readonly state: State;
  /** Seconds in a tick. */
  readonly dt: number;
  /** Plays an action by name, also a private or unmapped one. */
  start(action: string, params?: object): PlayResult;
  /** Ends the named action as finished. An action that gives no name ends itself. */
  end(action?: string): void;
}

/** The second argument of every hook: this action, on this character. */
export interface ActionContext<State = Open, Params = Open> extends Insider<State> {
  /** What was asked for, over the defaults, with all callers combined. */
  readonly params: Readonly<Params>;
  /** Seconds since it started; 0 in its first `onTick`. */
  readonly elapsed: number;
  /** Whether any caller still holds the request that started it. */
  readonly isHeld: boolean;
  readonly isPlaying: boolean;
  /** Whether the profile or a playing action would refuse it now. One that starts by itself asks, so as not to be refused on every tick. */
  readonly isHeldBack: boolean;
}

/** What a playing action does to a newcomer: lets it by, refuses it, or is stopped by it. */
export type CollisionAnswer = 'pass' | 'block' | 'pop';

/** The code of an action. Every hook is optional. */
export interface ActionHooks<Host, State, Params> {
  /** `true` to play. Anything else refuses, and a string says why. It must change nothing. */
  canPlay?(host: Host, self: ActionContext<State, Params>): boolean | string;
  onPlay?(host: Host, self: ActionContext<State, Params>): void;
  /** Each tick while it plays, before bodies move. */
  onTick?(host: Host, self: ActionContext<State, Params>): void;
  /** Each tick while it is attached and not playing: for cooldowns, refills and actions that start by themselves. */
  onIdle?(host: Host, self: ActionContext<State, Params>): void;
  /** A running toggle has new params. */
  onUpdate?(host: Host, self: ActionContext<State, Params>): void;
  /** The last caller has let go of a one-shot, which plays on unless it ends itself here. */
  onRelease?(host: Host, self: ActionContext<State, Params>): void;
  /** Exactly once for each start. */
  onStop?(host: Host, self: ActionContext<State, Params>, reason: StopReason): void;
  /** A request can now lead to it. */
  onReachable?(host: Host, self: ActionContext<State, Params>): void;
  onUnreachable?(host: Host, self: ActionContext<State, Params>): void;
  /** While it plays, decides about a newcomer. Return nothing to leave it to `blocks` and `yieldsTo`. */
  collide?(host: Host, self: ActionContext<State, Params>, newcomer: ActionNode): CollisionAnswer | undefined;
  /** Adds a further caller's params into `total`. Without it the newest caller wins. */
  combine?(total: Params, next: Readonly<Params>): void;
}

/** How an action takes part in choices and collisions. Lists hold names or types; '*' is every public action. */
export interface ActionRules {
  /** Among nodes of one type the highest is tried first. 0 by default. */
  readonly priority: number;
  /** A 'one-shot' (the default) ends itself; a 'toggle' runs until its last caller lets go. */
  readonly mode: 'one-shot' | 'toggle';
  /** Seconds after which it ends. A one-shot with neither this nor `onTick` ends right after `onPlay`. */
  readonly duration: number;
  /** Seconds for which a refused request is kept and tried again. Around 0.1 forgives an early press. */
  readonly buffer: number;
  /** While it is permitted, nodes of its type with a lower priority are never tried. */
  readonly shadows: boolean;
  /** A one-shot that starts again, and is not passed over, when it is asked for while it plays. */
  readonly restarts: boolean;
  /** Newcomers that it refuses while it plays. */
  readonly blocks: readonly string[];
  /** Newcomers that stop it. */
  readonly yieldsTo: readonly string[];
  /** Playing actions that it stops when it starts, unless one blocks it. */
  readonly pops: readonly string[];
  /** Plain data that tells this node from another of the same name, such as the options that it was made from. */
  readonly settings: object;
}

/** What `defineAction` takes. Only `name` is required. */
export interface ActionDefinition<Host, Name, Type, Private, State, Params>
  extends Partial<ActionRules>,
    ActionHooks<Host, State, Params> {
  /** Unique within a character. */
  readonly name: Name;
  /** What requests lead to; the name by default. Nodes that share a type answer the same request. */
  readonly type?: Type;
  /** Played only from inside the character, whatever the map and profile. */
  readonly private?: Private;
  /** The state that each character starts with. */
  readonly state?: State;
  /** Each param with its default. Requests are typed from this. */
  readonly params?: Params;
}

/** One thing that a character can do. Immutable, and shared by every character that has it. */
export interface ActionNode<
  Host = Open,
  Name extends string = string,
  Type extends string = string,
  Private extends boolean = boolean,
  State = Open,
  Params = Open,
> extends ActionRules,
    ActionHooks<Host, State, Params> {
  readonly name: Name;
  readonly type: Type;
  readonly private: Private;
  readonly state: State;
  readonly params: Params;
}

export const NOTHING: Nothing = Object.freeze({});

const HOOKS = 'canPlay onPlay onTick onIdle onUpdate onRelease onStop onReachable onUnreachable collide combine'.split(
  ' ',
);

export function createNode(definition: ActionDefinition<Open, string, string, boolean, Open, Open>): ActionNode {
  const name = definition?.name;
  if (typeof name !== 'string' || name === '' || name === '*') {
    throw new SurefootError(`An action needs a name, but it is ${show(name)}.`);
  }
  const isInstant = definition.mode !== 'toggle' && !definition.onTick;
  // Every node gets every field in one order, so that the tick sees a single object shape.
  const node: Record<string, unknown> = {
    name,
    type: name,
    private: false,
    priority: 0,
    mode: 'one-shot',
    duration: isInstant ? 0 : Infinity,
    buffer: 0,
    shadows: false,
    restarts: false,
    blocks: [],
    yieldsTo: [],
    pops: [],
    settings: NOTHING,
    state: NOTHING,
    params: NOTHING,
    canPlay: undefined,
    onPlay: undefined,
    onTick: undefined,
    onIdle: undefined,
    onUpdate: undefined,
    onRelease: undefined,
    onStop: undefined,
    onReachable: undefined,
    onUnreachable: undefined,
    collide: undefined,
    combine: undefined,
  };
  for (const [key, value] of Object.entries(definition)) {
    if (!Object.hasOwn(node, key)) throw new SurefootError(`Action "${name}": ${show(key)} is not a known option.`);
    if (value === undefined) continue;
    const kind = HOOKS.includes(key) ? 'function' : kindOf(node[key]);
    if (kindOf(value) !== kind) {
      throw new SurefootError(`Action "${name}": ${key} must be of type ${kind}, but is ${show(value)}.`);
    }
    node[key] = value === NOTHING ? value : copyData(value, name);
  }
  const result = node as unknown as ActionNode;
  if (result.mode !== 'toggle' && result.mode !== 'one-shot') {
    throw new SurefootError(`Action "${name}": mode must be "one-shot" or "toggle", but is ${show(result.mode)}.`);
  }
  checkRange(`Action "${name}": priority`, result.priority, -Infinity, Infinity);
  checkRange(`Action "${name}": duration`, result.duration, 0, Infinity);
  checkRange(`Action "${name}": buffer`, result.buffer, 0, 60);
  return Object.freeze(result);
}

function kindOf(value: unknown): string {
  return Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
}
