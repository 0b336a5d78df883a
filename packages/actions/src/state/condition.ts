import type { AnyCharacter } from '@surefoot/core';
import * as z from 'zod/mini';
import { code, notAmong, tuningOf } from '../options/tuning.ts';
import { isFloating } from './floating.ts';

/** A question about a character, as code. */
export type Test = { test(character: AnyCharacter): boolean }['test'];

/** What can be asked of any character by name. */
type Fact =
  'on-floor' | 'on-wall' | 'on-ceiling' | 'airborne' | 'rising' | 'falling' | 'moving' | 'dead' | 'invincible';

/**
 * A question about a character. As data it can be stored in a rig file. A string is one of the built-in facts, or
 * else the name of a condition that the rig declares.
 */
export type Condition =
  | Fact
  | (string & {})
  | { readonly playing: string }
  | { readonly held: string }
  | { readonly in: string }
  | { readonly timer: string }
  | { readonly healthBelow: number }
  | { readonly state: string; readonly of: string }
  | { readonly not: Condition }
  | { readonly all: readonly Condition[] }
  | { readonly any: readonly Condition[] }
  | Test;

/** Units a second, under which a body counts as still. */
const STILL = 0.1;

const FACTS: Readonly<Record<Fact, Test>> = {
  'on-floor': ({ body }) => body.isOnFloor,
  'on-wall': ({ body }) => body.isOnWall,
  'on-ceiling': ({ body }) => body.isOnCeiling,
  airborne: isAirborne,
  rising: (character) => isAirborne(character) && character.body.riseSpeed > 0,
  falling: (character) => isAirborne(character) && character.body.riseSpeed <= 0,
  moving: isMoving,
  dead: (character) => character.find('health')?.state.isDead === true,
  invincible: (character) => character.find('health')?.state.invincibleFor > 0,
};

export function isFact(name: string): name is Fact {
  return Object.hasOwn(FACTS, name);
}

export function conditionSchema(): z.ZodMiniType<Condition, Condition> {
  // Behind a pipe, so that the JSON Schema of a rig file has no references.
  const inner: z.ZodMiniType = z.pipe(
    z.unknown(),
    z.lazy(() => schema),
  );
  const text = z.string();
  const fields = { playing: text, held: text, in: text, timer: text, healthBelow: z.number(), state: text, of: text };
  // One object and not a union of nine, so that an error names the field that was meant.
  const question = z.partial(z.strictObject({ ...fields, not: inner, all: z.array(inner), any: z.array(inner) })).check(
    z.refine((given) => {
      const keys = Object.keys(given).sort().join();
      const isWhole = Object.values(given).every((value) => value !== undefined);
      return isWhole && (keys === 'of,state' || /^(?!of$|state$)\w+$/.test(keys));
    }, 'must ask one thing: playing, held, in, timer, healthBelow, state with of, not, all or any'),
  );
  const schema = z.union([text, question, code<Test>()]) as z.ZodMiniType as z.ZodMiniType<Condition, Condition>;
  return schema;
}

/** Turns a condition into a function that allocates nothing. */
export function compile(condition: Condition): Test {
  if (typeof condition === 'function') return condition;
  if (typeof condition === 'string') {
    return isFact(condition) ? FACTS[condition] : (character) => isTrue(character, condition);
  }
  if ('playing' in condition) return ({ actions }) => actions.isPlaying(condition.playing);
  if ('held' in condition) return ({ actions }) => actions.isHeld(condition.held);
  if ('in' in condition) return ({ body }) => (body as { isIn?(kind: string): boolean }).isIn?.(condition.in) === true;
  if ('timer' in condition) return (character) => declared(character, 'timers', condition.timer) !== 0;
  if ('healthBelow' in condition) return (character) => character.stateOf('health').current < condition.healthBelow;
  if ('state' in condition) return (character) => character.stateOf(condition.of).current === condition.state;
  if ('not' in condition) {
    const test = compile(condition.not);
    return (character) => !test(character);
  }
  const needsAll = 'all' in condition;
  const tests = (needsAll ? condition.all : condition.any).map(compile);
  return (character) => {
    for (let i = 0; i < tests.length; i++) if (Boolean(tests[i](character)) !== needsAll) return !needsAll;
    return needsAll;
  };
}

/** Whether a built-in fact or a declared condition holds at this moment. */
export function isTrue(character: AnyCharacter, name: string): boolean {
  const test = isFact(name) ? FACTS[name] : tuningOf<ReadonlyMap<string, Test>>(character, 'conditions')?.get(name);
  return Boolean(test ? test(character) : declared(character, 'conditions', name));
}

/** An action that must be playing for a condition to hold; null if it does not begin by asking for one. */
export function actionIn(condition: Condition | undefined): string | null {
  if (typeof condition !== 'object') return null;
  return 'playing' in condition ? condition.playing : 'all' in condition ? actionIn(condition.all[0]) : null;
}

/** The declared conditions that a condition reads. */
export function namesIn(condition: Condition | boolean): string[] {
  if (typeof condition === 'string') return isFact(condition) ? [] : [condition];
  if (typeof condition !== 'object') return [];
  if ('not' in condition) return namesIn(condition.not);
  return ('all' in condition ? condition.all : 'any' in condition ? condition.any : []).flatMap(namesIn);
}

/** The value of one of the rig's conditions or timers. */
export function declared(character: AnyCharacter, table: 'conditions' | 'timers', name: string): boolean | number {
  const state = character.find<Record<string, boolean | number>>(table)?.state;
  if (state && Object.hasOwn(state, name)) return state[name];
  const known = [...Object.keys(state ?? {}), ...(table === 'conditions' ? Object.keys(FACTS) : [])];
  throw notAmong(table === 'timers' ? 'Timer' : 'Condition', name, `rig ${JSON.stringify(character.rig.name)}`, known);
}

function isAirborne(character: AnyCharacter): boolean {
  return !character.body.isOnFloor && !isFloating(character);
}

function isMoving(character: AnyCharacter): boolean {
  const { velocity, riseSpeed } = character.body;
  const depth = (velocity as { z?: number }).z ?? 0;
  const rise = isFloating(character) ? 0 : riseSpeed;
  return velocity.x * velocity.x + velocity.y * velocity.y + depth * depth - rise * rise > STILL * STILL;
}
