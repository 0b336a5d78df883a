import { SurefootError, show } from '../data/error.ts';
import { copyData } from '../data/plain-data.ts';
import { type ActionNode, NOTHING } from './action-node.ts';

export type Params = Record<string, unknown>;

/** Refuses what would poison the simulation: numbers that are not finite, and values unlike their default. */
export function checkParams(request: string, given: Params, defaults: Params): void {
  if (typeof given !== 'object' || given === null) {
    throw new SurefootError(`The params of ${show(request)} must be an object, but are ${show(given)}.`);
  }
  for (const key in given) {
    const value = given[key];
    const usual = defaults[key] ?? value;
    if (value === undefined) continue;
    if (typeof value !== typeof usual || (typeof value === 'number' && !Number.isFinite(value))) {
      const kind = typeof usual === 'number' ? 'a finite number' : `of type ${typeof usual}`;
      throw new SurefootError(`Param ${show(key)} of ${show(request)} must be ${kind}, but is ${show(value)}.`);
    }
  }
}

/** A copy of `given`, written into `old` when the two have the same keys, so that steering allocates nothing. */
export function keepParams(old: Params, given: Params): Params {
  if (given === NOTHING) return NOTHING;
  let difference = 0;
  for (const _ in old) difference++;
  for (const key in given) {
    if (old[key] === undefined || typeof given[key] === 'object') return copyParams(given);
    old[key] = given[key];
    difference--;
  }
  return difference === 0 ? old : copyParams(given);
}

/** Key by key: V8 allocates on every for-in over an object that was made by a spread. */
function copyParams(source: Params): Params {
  const copy: Params = {};
  for (const key in source) copy[key] = copyData(source[key], 'params');
  return copy;
}

/** `given` over the node's defaults. */
export function fillParams(node: ActionNode, given: Params, into?: Params): Params {
  if (node.params === NOTHING) return NOTHING;
  const params = into ?? copyParams(node.params);
  for (const key in params) params[key] = copyData(given[key] ?? node.params[key], node.name);
  return params;
}
