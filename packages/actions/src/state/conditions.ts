import { type AnyCharacter, type Component, defineComponent, type Insider, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { notAmong, readTuning, requireTuning, withTuning } from '../options/tuning.ts';
import { type Condition, compile, conditionSchema, declared, isFact, namesIn, type Test } from './condition.ts';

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
 * The 'conditions' component. Its state holds each condition as a boolean, worked out each tick after bodies
 * have moved, so AI reads `character.stateOf('conditions').tired`.
 */
export function conditions(options: ConditionsOptions): Component<AnyCharacter, Values> {
  const { tuning, settings } = readTuning('conditions', conditionsSchema(), options);
  const entries = Object.entries(tuning);
  const taken = Object.keys(tuning).find(isFact);
  if (taken) throw new SurefootError(`conditions: "${taken}" is a built-in fact. Choose another name.`);
  checkReferences(tuning);
  const derived = entries.flatMap(([name, rule]) => (typeof rule === 'boolean' ? [] : [{ name, test: compile(rule) }]));
  const refresh = (character: AnyCharacter, { state }: Insider<Values>): void => {
    for (let i = 0; i < derived.length; i++)
      write(character, state, derived[i].name, Boolean(derived[i].test(character)));
  };
  const state = Object.fromEntries(entries.map(([name, rule]) => [name, rule === true]));
  const component = defineComponent({ name: 'conditions', state, settings, onSpawn: refresh, onMoved: refresh });
  return withTuning(component, new Map(derived.map(({ name, test }) => [name, test])));
}

/** Sets a condition that was declared as a flag. */
export function setCondition(character: AnyCharacter, name: string, value: boolean): void {
  if (isFact(name) || requireTuning<Tests>(character, 'conditions', 'conditions()').has(name)) {
    throw new SurefootError(`Condition ${JSON.stringify(name)} is worked out, so it cannot be set. Declare a flag.`);
  }
  declared(character, 'conditions', name);
  write(character, character.stateOf('conditions'), name, Boolean(value));
}

/** Refuses an unknown name, and conditions that read each other in a circle. */
function checkReferences(rules: ConditionsOptions): void {
  const sound = new Set<string>();
  const visit = (name: string, path: readonly string[]): void => {
    if (sound.has(name)) return;
    if (!Object.hasOwn(rules, name)) throw notAmong('Condition', name, 'conditions', Object.keys(rules));
    if (path.includes(name))
      throw new SurefootError(`conditions: these read each other: ${[...path, name].join(' → ')}.`);
    for (const inner of namesIn(rules[name])) visit(inner, [...path, name]);
    sound.add(name);
  };
  for (const name of Object.keys(rules)) visit(name, []);
}

function write(character: AnyCharacter, state: Values, name: string, value: boolean): void {
  if (state[name] === value) return;
  state[name] = value;
  if (character.hears('conditionChanged')) character.events.emit('conditionChanged', { name, value });
}
