import { type ActionEntry, type ActionNode, type Component, hashData, type Rig, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { type Entry, FORMAT, impliedGravity, type Kinds, type RigFile, VERSION, type Vocabulary } from './format.ts';
import type { RigPart } from './rig-part.ts';

type Part = ActionNode | Component;

/** The content of a rig's file, with only what differs from the defaults. It shares nothing with the rig. */
export function writeRig(vocabulary: Vocabulary, rig: Rig): RigFile {
  const { options } = rig;
  const list = (kinds: Kinds<Part>, parts: readonly Part[] = []): Entry[] =>
    parts.map((part) => entryOf(kinds, part, rig));
  const actions = list(vocabulary.actions, rig.nodes);
  const implied = impliedGravity(vocabulary.actions, actions);
  const { gravity } = rig.body;
  const profiles = profilesOf(rig);
  const file: RigFile = {
    format: FORMAT,
    version: VERSION,
    name: rig.name,
    body: unlessEmpty(JSON.parse(JSON.stringify({ ...rig.body, gravity: gravity === implied ? undefined : gravity }))),
    gravityFromJump: gravity === undefined && implied !== undefined ? false : undefined,
    actions,
    spares: unlessEmpty(list(vocabulary.actions, options.spares)),
    components: unlessEmpty(list(vocabulary.components, rig.components)),
    maps: unlessEmpty(options.maps),
    map: startOf(options.maps, options.map),
    profiles: unlessEmpty(profiles),
    profile: startOf(profiles, options.profile),
  };
  return JSON.parse(JSON.stringify(file));
}

function unlessEmpty<Value extends object>(value: Value | undefined): Value | undefined {
  return value && Object.keys(value).length > 0 ? value : undefined;
}

/** The map or profile to start with. It is spelled out, as tools may reorder the keys of a file. */
function startOf(table: object = {}, given?: string | null): string | null | undefined {
  const [first] = Object.keys(table);
  return first === undefined || given === undefined ? first : given;
}

function entryOf(kinds: Kinds<Part>, part: Part, rig: Rig): Entry {
  const kind = [part.name, ...kinds.keys()].find(
    (name) => kinds.has(name) && remakes(kinds.get(name) as RigPart<Part>, part),
  );
  if (kind !== undefined) return { kind, settings: unlessEmpty(part.settings) };
  throw new SurefootError(
    `${JSON.stringify(part.name)} of rig ${JSON.stringify(rig.name)} cannot be written to a file, as no known kind makes it ` +
      'from its settings. Give its kind to rigCodec, and have it record its options as `settings`.',
  );
}

/** Whether a kind makes this very part again. A name is not enough: a game may have a "dash" of its own. */
function remakes({ schema, create }: RigPart<Part>, part: Part): boolean {
  const fingerprint = (made: Part): string => {
    const whole = { ...made, settings: z.parse(schema, JSON.parse(JSON.stringify(made.settings))) };
    return hashData(
      JSON.parse(JSON.stringify(whole, (_, value) => (typeof value === 'function' ? String(value) : value))),
    );
  };
  try {
    return fingerprint(create(z.parse(schema, part.settings) as never)) === fingerprint(part);
  } catch {
    // These settings are not for this kind.
    return false;
  }
}

/** The profiles that the nesting of the actions declares, then those that are listed. */
function profilesOf({ options }: Rig): Record<string, string[]> {
  const profiles = new Map<string, string[]>();
  const permit = (profile: string, names: readonly string[]): unknown =>
    profiles.set(profile, [...new Set([...(profiles.get(profile) ?? []), ...names])]);
  const isNode = (entry: ActionEntry): entry is ActionNode => typeof entry.mode === 'string';
  const visit = (entries: readonly ActionEntry[], around: readonly string[], profile?: string): void => {
    const here = [...around, ...entries.filter(isNode).map(({ name }) => name)];
    if (profile !== undefined) permit(profile, here);
    for (const entry of entries) {
      if (!isNode(entry)) for (const [name, inner] of Object.entries(entry)) visit(inner, here, name);
    }
  };
  visit(options.actions ?? [], []);
  for (const [name, names] of Object.entries(options.profiles ?? {})) permit(name, names);
  return Object.fromEntries(profiles);
}
