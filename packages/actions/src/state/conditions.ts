import { type AnyCharacter, type Component, defineComponent, type Insider, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { type Condition, compile, conditionSchema, declared, isFact, type Test } from './condition.ts';
import { readOptions, requireTuning, tuningOf, withTuning } from './part-options.ts';

declare module '@surefoot/core' {
  interface CharacterEvents {
    conditionChanged: [{ readonly name: string; readonly value: boolean }];
  }
}

/** Conditions by name. `true` or `false` declares a flag, which `setCondition` changes. */
export type ConditionsOptions = Readonly<Record<string, Condition | boolean>>;

type Values = Record<string, boolean>;
type Tests = ReadonlyMap<string, Test>;

export function conditionsSchema(): z.ZodMiniType<ConditionsOptions, ConditionsOptions> {
  return z.record(z.string(), z.union([z.boolean(), conditionSchema()]));
}

/**
 * The 'conditions' component. Its state holds each condition as a boolean, worked out in the order of declaration
 * after bodies have moved, so AI reads `character.stateOf('conditions').tired`.
 */
export function conditions(options: ConditionsOptions): Component<AnyCharacter, Values> {
  const { tuning, settings } = readOptions('conditions', conditionsSchema(), options);
  const entries = Object.entries(tuning);
  const taken = Object.keys(tuning).find(isFact);
  if (taken) throw new SurefootError(`conditions: "${taken}" is a built-in fact. Choose another name.`);
  const derived = entries.flatMap(([name, rule]) => (typeof rule === 'boolean' ? [] : [{ name, test: compile(rule) }]));
  const refresh = (character: AnyCharacter, { state }: Insider<Values>): void => {
    for (let i = 0; i < derived.length; i++)
      write(character, state, derived[i].name, Boolean(derived[i].test(character)));
  };
  const state = Object.fromEntries(entries.map(([name, rule]) => [name, rule === true]));
  const component = defineComponent({ name: 'conditions', state, settings, onSpawn: refresh, onMoved: refresh });
  return withTuning(component, new Map(derived.map(({ name, test }) => [name, test])));
}

/** Whether a built-in fact or a declared condition holds at this moment. */
export function isTrue(character: AnyCharacter, name: string): boolean {
  const test = isFact(name) ? compile(name) : tuningOf<Tests>(character, 'conditions')?.get(name);
  return Boolean(test ? test(character) : declared(character, 'conditions', name));
}

/** Sets a condition that was declared as a flag. */
export function setCondition(character: AnyCharacter, name: string, value: boolean): void {
  if (isFact(name) || requireTuning<Tests>(character, 'conditions', 'conditions()').has(name)) {
    throw new SurefootError(`Condition ${JSON.stringify(name)} is worked out, so it cannot be set. Declare a flag.`);
  }
  declared(character, 'conditions', name);
  write(character, character.stateOf('conditions'), name, Boolean(value));
}

function write(character: AnyCharacter, state: Values, name: string, value: boolean): void {
  if (state[name] === value) return;
  state[name] = value;
  if (character.hears('conditionChanged')) character.events.emit('conditionChanged', { name, value });
}
