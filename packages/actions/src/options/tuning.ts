import { type AnyCharacter, type Component, parseOptions, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';

/** A function. Rig files cannot hold one. */
export function code<Hook>(): z.ZodMiniType<Hook, Hook> {
  return z.custom<Hook>((value) => typeof value === 'function', 'must be a function');
}

/** Checks options. `tuning` has every default filled in, and `settings` only what differs from them. */
export function readTuning<Tuning>(
  subject: string,
  schema: z.ZodMiniType<Tuning>,
  options: unknown,
): { tuning: Tuning; settings: object } {
  const tuning = parseOptions(subject, schema, options);
  const meaning = textOf(tuning);
  const settings = copyGiven(options ?? {}) as Record<string, unknown>;
  // Defaults can lie at any depth, so the schema is asked: a field goes if the result is the same without it.
  const prune = (part: Record<string, unknown>): void => {
    const entries = Object.entries(part);
    for (const [index, [key, value]] of entries.entries()) {
      if (!Array.isArray(part)) {
        delete part[key];
        if (textOf(schema.safeParse(settings).data) === meaning) continue;
        // The order of clips, weapons and conditions has meaning.
        for (const [later, kept] of entries.slice(index)) {
          delete part[later];
          part[later] = kept;
        }
      }
      if (typeof value === 'object' && value !== null) prune(value as Record<string, unknown>);
    }
  };
  prune(settings);
  return { tuning, settings };
}

/** Lets other code read a component's tuning from the rig, so that no character carries a copy. */
export function withTuning<Part extends Component>(component: Part, tuning: object): Part {
  return Object.freeze({ ...component, tuning });
}

/** What `withTuning` gave to the character's component of this name. */
export function tuningOf<Tuning>(character: AnyCharacter, name: string): Tuning | undefined {
  const { components } = character.rig;
  for (let i = 0; i < components.length; i++) {
    if (components[i].name === name) return (components[i] as { tuning?: Tuning }).tuning;
  }
  return undefined;
}

/** The same for a component that must be there. `maker` is the call that adds it. */
export function requireTuning<Tuning>(character: AnyCharacter, name: string, maker: string): Tuning {
  const tuning = tuningOf<Tuning>(character, name);
  if (tuning) return tuning;
  throw new SurefootError(`Rig ${JSON.stringify(character.rig.name)} has no "${name}" component. Add ${maker} to it.`);
}

/** As in: Clip "rnu" is not in the animation. There are: idle, run. */
export function notAmong(kind: string, name: unknown, owner: string, known: Iterable<string>): SurefootError {
  const list = [...known].map((other) => JSON.stringify(other)).join(', ') || 'none';
  return new SurefootError(`${kind} ${JSON.stringify(name)} is not in ${owner}. There are: ${list}.`);
}

function textOf(value: unknown): string {
  return JSON.stringify(value, (_, field) => (typeof field === 'function' ? String(field) : field));
}

/** A deep copy without the fields that are undefined. */
export function copyGiven(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyGiven);
  const given = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(given.map(([key, field]) => [key, copyGiven(field)]));
}
