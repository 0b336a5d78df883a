import { type AnyCharacter, SurefootError } from '@surefoot/core';
import { notAmong } from '../options/tuning.ts';

/** What a change of state did. 'queued': asked for during another change, so it runs when that has finished. */
export type ChangeResult = 'changed' | 'unchanged' | 'not-allowed' | 'queued';

/** What a machine keeps for each character. */
export interface MachineState {
  current: string;
  /** The state before this one; null at first. */
  previous: string | null;
  /** Seconds in this state. */
  time: number;
  /** @internal Changes that wait for the one under way; null between changes. */
  queue: string[] | null;
}

/** One state of a machine. */
export interface StateRules {
  /** The states that may follow it; any by default. */
  readonly to?: readonly string[];
  onEnter?(character: AnyCharacter, from: string | null): void;
  onExit?(character: AnyCharacter, to: string): void;
}

/** Changes that one change may lead to. Honest chains are a handful long. */
const MOST_CHANGES = 64;

/** The rules of a state machine, shared by all its characters. Animation is one too. */
export class Machine<Rules extends StateRules> {
  readonly name: string;
  private readonly states: ReadonlyMap<string, Rules>;
  private readonly kind: string;

  constructor(name: string, kind: string, states: ReadonlyMap<string, Rules>) {
    this.name = name;
    this.kind = kind;
    this.states = states;
    for (const { to = [] } of states.values()) for (const next of to) this.rulesOf(next);
  }

  has(state: string): boolean {
    return this.states.has(state);
  }

  rulesOf(state: string): Rules {
    const rules = this.states.get(state);
    if (!rules) throw notAmong(this.kind, state, JSON.stringify(this.name), this.states.keys());
    return rules;
  }

  allows(from: string, to: string): boolean {
    return this.states.get(from)?.to?.includes(to) ?? true;
  }

  /** Enters the first state, as on a spawn. */
  begin(character: AnyCharacter, state: MachineState): void {
    this.run(character, state, null);
  }

  change(character: AnyCharacter, state: MachineState, to: string): ChangeResult {
    this.rulesOf(to);
    if (state.queue) {
      state.queue.push(to);
      return 'queued';
    }
    if (to === state.current) return 'unchanged';
    if (!this.allows(state.current, to)) return 'not-allowed';
    this.run(character, state, to);
    return 'changed';
  }

  private run(character: AnyCharacter, state: MachineState, first: string | null): void {
    const queue = first === null ? [] : [first];
    state.queue = queue;
    try {
      if (first === null) this.rulesOf(state.current).onEnter?.(character, null);
      // A respawn from a hook resets the state, and with it drops what was waiting.
      for (let i = 0; i < queue.length && state.queue === queue; i++) {
        if (i === MOST_CHANGES) {
          const loop = [...new Set(queue.slice(i - 8, i))].join(' → ');
          throw new SurefootError(`The states of "${this.name}" lead to each other in a loop: ${loop} → …`);
        }
        if (queue[i] !== state.current && this.allows(state.current, queue[i])) this.cross(character, state, queue[i]);
      }
    } finally {
      state.queue = null;
    }
  }

  private cross(character: AnyCharacter, state: MachineState, to: string): void {
    const { current: from, queue } = state;
    this.states.get(from)?.onExit?.(character, to);
    if (state.queue !== queue) return;
    state.previous = from;
    state.current = to;
    state.time = 0;
    this.rulesOf(to).onEnter?.(character, from);
    if (character.hears('stateChanged')) character.events.emit('stateChanged', { machine: this.name, from, to });
  }
}
