import { type AnyCharacter, type Component, defineComponent, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { range } from '../options/settings.ts';
import { code, readTuning, requireTuning, withTuning } from '../options/tuning.ts';
import { type Condition, compile, conditionSchema } from './condition.ts';
import { type ChangeResult, Machine, type MachineState, type StateRules } from './machine.ts';
import { TIME_ROUNDING } from './time.ts';

declare module '@surefoot/core' {
  interface CharacterEvents {
    /** A state machine, or the animation, has changed state. */
    stateChanged: [{ readonly machine: string; readonly from: string; readonly to: string }];
  }
}

/** One state of a `stateMachine`. */
export interface StateOptions extends StateRules {
  /** Changes that happen by themselves, at most one a tick: the first whose time has come and whose condition holds. */
  readonly next?: readonly { readonly to: string; readonly when?: Condition; readonly after?: number }[];
  /** Each tick, before the actions. */
  onTick?(character: AnyCharacter, secondsInState: number): void;
}

/** What `stateMachine` takes. */
export interface StateMachineOptions {
  /** The component's name; 'state' by default. A rig may have several machines. */
  readonly name?: string;
  /** The first state is the one to begin with. */
  readonly states: Readonly<Record<string, StateOptions>>;
}

export function stateMachineSchema(): z.ZodMiniType<Required<StateMachineOptions>> {
  const next = z.strictObject({ to: z.string(), when: z.optional(conditionSchema()), after: range(0, 1e6, 0) });
  const hook = z.optional(code<() => void>());
  const to = z.optional(z.array(z.string()));
  const state = z.strictObject({ to, next: z.optional(z.array(next)), onEnter: hook, onExit: hook, onTick: hook });
  const states = z.record(z.string(), state).check(z.refine((all) => Object.keys(all).length > 0, 'must have a state'));
  return z.strictObject({ name: z._default(z.string(), 'state'), states });
}

/** A component that is in one state at a time. A respawn enters the first state again. */
export function stateMachine(options: StateMachineOptions): Component<AnyCharacter, MachineState> {
  const { tuning, settings } = readTuning('stateMachine', stateMachineSchema(), options);
  const states = Object.entries(tuning.states).map(([name, { next = [], to, ...hooks }]) => {
    const exits = next.map(({ to, when, after = 0 }) => ({ to, after, test: compile(when ?? { all: [] }) }));
    return [name, { ...hooks, exits, to: to && [...to, ...exits.map((exit) => exit.to)] }] as const;
  });
  const machine = new Machine(tuning.name, 'State', new Map(states));
  for (const [, { exits }] of states) for (const { to } of exits) machine.rulesOf(to);
  const [[first]] = states;
  const component = defineComponent<MachineState, AnyCharacter>({
    name: tuning.name,
    settings,
    state: { current: first, previous: null, time: 0, queue: null },
    onSpawn: (character, { state }) => machine.begin(character, state),
    onTick(character, { state, dt }) {
      // A change of rig may have taken its state away.
      if (!machine.has(state.current)) machine.change(character, state, first);
      const { exits } = machine.rulesOf(state.current);
      for (let i = 0; i < exits.length; i++) {
        if (state.time < exits[i].after - TIME_ROUNDING || !exits[i].test(character)) continue;
        machine.change(character, state, exits[i].to);
        break;
      }
      const { time } = state;
      state.time += dt;
      machine.rulesOf(state.current).onTick?.(character, time);
    },
  });
  return withTuning(component, { machine });
}

/** Asks one of a character's machines for a change. A refusal is an answer; an unknown state is an error. */
export function changeState(character: AnyCharacter, to: string, machine = 'state'): ChangeResult {
  const tuning = requireTuning<{ machine?: Machine<StateRules> }>(character, machine, 'stateMachine()');
  if (tuning.machine) return tuning.machine.change(character, character.stateOf(machine), to);
  throw new SurefootError(`Component ${JSON.stringify(machine)} is not from stateMachine(). For a clip, use playClip.`);
}
