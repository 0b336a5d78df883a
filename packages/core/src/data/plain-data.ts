import { SurefootError } from './error.ts';

type Fields = Record<string, unknown>;

const DEEPEST = 64;
/** JSON has no NaN, Infinity or undefined, so they travel as `{ $js: 'NaN' }`. */
const ESCAPE = '$js';

/** A deep copy of numbers, strings, booleans, arrays and plain objects. Anything else is an error that names `owner`. */
export function copyData<T>(value: T, owner: string): T {
  return typeof value !== 'object' || value === null ? value : copyObject(value, owner, 0);
}

// Apart from the above, as a function with a closure allocates on every call, also for a mere number.
function copyObject<T>(value: T, owner: string, depth: number): T {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > DEEPEST) throw notPlain(owner, 'something that refers to itself');
  if (Array.isArray(value)) return value.map((item) => copyObject(item, owner, depth + 1)) as T;
  if (value.constructor !== Object && !isPlain(value)) throw notPlain(owner, `a ${value.constructor?.name}`);
  const copy = { ...value } as Fields;
  for (const key in copy) {
    const field = copy[key];
    if (typeof field === 'object') copy[key] = copyObject(field, owner, depth + 1);
    else if (typeof field === 'function' || typeof field === 'bigint') throw notPlain(owner, `a ${typeof field}`);
  }
  return copy as T;
}

/** Makes `target` equal to `source` in place, so that references to it stay good. */
export function assignData(target: object, source: object, owner: string): void {
  const into = target as Fields;
  for (const key in into) if (!(key in source)) delete into[key];
  for (const key in source) into[key] = copyData((source as Fields)[key], owner);
}

/** A copy that `JSON.stringify` keeps whole. */
export function toJsonSafe(value: unknown): unknown {
  if (isBeyondJson(value)) return { [ESCAPE]: `${value}` };
  return value === 0 ? 0 : mapChildren(value, toJsonSafe);
}

export function isBeyondJson(value: unknown): boolean {
  return value === undefined || (typeof value === 'number' && !Number.isFinite(value));
}

export function fromJsonSafe(value: unknown): unknown {
  const escaped = (value as Fields | null)?.[ESCAPE];
  if (typeof escaped === 'string') return escaped === 'undefined' ? undefined : Number(escaped);
  return mapChildren(value, fromJsonSafe);
}

function mapChildren(value: unknown, convert: (child: unknown) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, convert);
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, convert(child)]));
}

// Also true of objects from another realm, such as an iframe.
function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function notPlain(owner: string, found: string): SurefootError {
  return new SurefootError(
    `The state of "${owner}" holds ${found}. Keep to numbers, strings, booleans, arrays and plain objects, and refer to a character by its id.`,
  );
}
