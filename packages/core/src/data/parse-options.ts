import type * as z from 'zod/mini';
import { SurefootError, show } from './error.ts';

type Issue = z.core.$ZodIssue;

/**
 * Checks outside data against a zod schema and fills in its defaults. A failure is a SurefootError that gives
 * the path to each wrong field, its value, and what would be right. `undefined` reads as `{}`.
 */
export function parseOptions<Schema extends z.core.$ZodType>(
  subject: string,
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const value = input === undefined ? {} : input;
  const result = (schema as unknown as z.ZodMiniType).safeParse(value);
  if (result.success) return result.data as z.output<Schema>;
  const lines = result.error.issues.slice(0, 5).map((issue) => explain(issue, [], value));
  throw new SurefootError(`${subject}: ${lines.join(' ')}`);
}

// Worded here, so that zod's own table of messages stays out of a game's bundle.
function explain(issue: Issue, parent: PropertyKey[], root: unknown): string {
  const path = [...parent, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => `${show(pathText([...path, key]))} is not a known option.`).join(' ');
  }
  if (issue.code === 'invalid_union') {
    // The branch that got past the value's type is the one that was meant.
    const meant = issue.errors.find(([first]) => first && (first.path.length > 0 || !isMismatch(first)));
    if (meant) return explain(meant[0], path, root);
  }
  const value = path.reduce((at, key) => (at as Record<PropertyKey, unknown> | undefined)?.[key], root);
  return `${pathText(path) || 'the value'} ${demand(issue)}, but is ${value === undefined ? 'missing' : show(value)}.`;
}

function isMismatch(issue: Issue): boolean {
  return issue.code === 'invalid_type' || issue.code === 'invalid_value';
}

function demand(issue: Issue): string {
  const unit = 'origin' in issue && (issue.origin === 'array' || issue.origin === 'string') ? ' long' : '';
  switch (issue.code) {
    case 'too_small':
      return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}${unit}`;
    case 'too_big':
      return `must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}${unit}`;
    case 'invalid_type':
      return `must be ${issue.expected === 'number' ? 'a finite number' : `of type ${issue.expected}`}`;
    case 'invalid_value':
      return `must be ${issue.values.map(show).join(' or ')}`;
    default:
      return issue.message && issue.message !== 'Invalid input' ? issue.message : 'must have one of its allowed forms';
  }
}

function pathText(path: PropertyKey[]): string {
  return path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i ? '.' : ''}${String(key)}`)).join('');
}
