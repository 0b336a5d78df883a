/** Every error that Surefoot raises over bad input. The message names the cause. */
export class SurefootError extends Error {
  override name = 'SurefootError';
}

const LONGEST_VALUE = 60;

/** A value as it should read in a message: short, quoted, and with control characters escaped. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'string' && typeof value !== 'object') return String(value);
  let text: string;
  try {
    text = JSON.stringify(value);
  } catch {
    return 'an object';
  }
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

/** As in: Profile "swiming" is not in rig "hero". Its profiles are: grounded, swimming. */
export function unknownName(kind: string, name: unknown, owner: string, known: Iterable<string>): SurefootError {
  const list = [...known].join(', ');
  const plural = `${kind.toLowerCase()}s`;
  return new SurefootError(
    `${kind} ${show(name)} is not in ${owner}. ${list ? `Its ${plural} are: ${list}` : `It has no ${plural}`}.`,
  );
}

/** Refuses a misspelt option where a schema would be too much. */
export function checkKeys(subject: string, given: object, known: readonly string[]): void {
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray !== undefined)
    throw new SurefootError(`${subject}: ${show(stray)} is not a known option. It takes: ${known.join(', ')}.`);
}

/** Gives `value` back if it is a number from `min` to `max`. Otherwise throws an error that names it. */
export function checkRange(name: string, value: number, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new SurefootError(`${name} must be a number from ${min} to ${max}, but is ${show(value)}.`);
}

export function checkInteger(name: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new SurefootError(`${name} must be a whole number from ${min} to ${max}, but is ${show(value)}.`);
}
