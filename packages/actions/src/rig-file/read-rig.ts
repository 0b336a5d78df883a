import { type ActionNode, defineRig, parseOptions, type Rig, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { type Entry, FORMAT, impliedGravity, type Kinds, type RigFile, VERSION, type Vocabulary } from './format.ts';
import type { RigPart } from './rig-part.ts';

const SUBJECT = 'Rig file';

/** Builds the rig that a file's content, or its JSON text, describes. */
export function readRig(vocabulary: Vocabulary, content: unknown): Rig {
  const file = checkOutline(vocabulary, typeof content === 'string' ? parseJson(content) : content);
  const { name, body, gravityFromJump = true, maps, map, profiles, profile } = file;
  const actions = build('actions', vocabulary.actions, file.actions);
  const spares = build('spares', vocabulary.actions, file.spares);
  const components = build('components', vocabulary.components, file.components);
  checkNames(file, [...actions, ...spares]);
  const gravity = gravityFromJump ? impliedGravity(vocabulary.actions, file.actions ?? []) : undefined;
  const whole = gravity === undefined ? body : { gravity, ...body };
  parseOptions(SUBJECT, z.object({ body: vocabulary.body }), { body: whole ?? {} });
  return within('', () => defineRig({ name, body: whole, actions, spares, components, maps, map, profiles, profile }));
}

function parseJson(text: string): unknown {
  if (text.includes('\0') || text.includes('\uFFFD'))
    throw new SurefootError(`${SUBJECT}: the text was read in the wrong encoding. Save it as UTF-8.`);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (cause) {
    // The engine's message quotes the text, which may hold control characters.
    throw new SurefootError(`${SUBJECT}: the text is not JSON: ${JSON.stringify((cause as Error).message)}.`);
  }
}

function checkOutline({ actions, components }: Vocabulary, content: unknown): RigFile {
  // First and alone, as the rest of another kind of file, or of a later version, would only mislead.
  parseOptions(SUBJECT, z.object({ format: z.literal(FORMAT) }), content ?? null);
  const { version } = parseOptions(SUBJECT, z.object({ version: z.int().check(z.gte(1)) }), content);
  if (version > VERSION) {
    throw new SurefootError(
      `${SUBJECT}: version is ${version}, but this Surefoot reads up to ${VERSION}. Update Surefoot.`,
    );
  }
  const list = (kinds: Kinds<unknown>): z.ZodMiniType => {
    const known = [...kinds.keys()].join(', ') || 'none';
    const message = `must be a kind that is built in or was given to rigCodec (${known})`;
    const kind = z.string().check(z.refine((name) => kinds.has(name), message));
    return z.array(z.strictObject({ kind, settings: z.optional(z.looseObject({})) }));
  };
  const outline = z.strictObject({
    $schema: z.string(),
    format: z.string(),
    version: z.number(),
    name: z.string(),
    body: z.looseObject({}),
    gravityFromJump: z.boolean(),
    actions: list(actions),
    spares: list(actions),
    components: list(components),
    maps: z.record(z.string(), z.record(z.string(), z.string())),
    map: z.nullable(z.string()),
    profiles: z.record(z.string(), z.array(z.string())),
    profile: z.nullable(z.string()),
  });
  return parseOptions(SUBJECT, z.partial(outline), content) as RigFile;
}

function build<Made extends { name: string }>(key: string, kinds: Kinds<Made>, entries: readonly Entry[] = []): Made[] {
  return entries.map(({ kind, settings = {} }, index) => {
    const { schema, create } = kinds.get(kind) as RigPart<Made>;
    const path = `${key}[${index}].settings`;
    const checked = parseOptions(SUBJECT, z.object({ [path]: schema }), { [path]: settings })[path];
    return within(`${path}: `, () => create(checked as never));
  });
}

/** Core refuses unknown names too, but cannot say where in the file they are. */
function checkNames(file: RigFile, nodes: readonly ActionNode[]): void {
  const oneOf = (what: string, names: readonly string[]): z.ZodMiniType<string> => {
    const message = `must be one of this rig's ${what} (${[...new Set(names)].map((name) => JSON.stringify(name)).join(', ') || 'none'})`;
    return z.string().check(z.refine((name) => names.includes(name), message));
  };
  const types = nodes.filter((node) => !node.private).map(({ type }) => type);
  const names = nodes.map(({ name }) => name);
  const schema = z.object({
    maps: z.record(z.string(), z.record(z.string(), oneOf('public types', types))),
    map: z.nullable(oneOf('maps', Object.keys(file.maps ?? {}))),
    profiles: z.record(z.string(), z.array(oneOf('actions', names))),
    profile: z.nullable(oneOf('profiles', Object.keys(file.profiles ?? {}))),
  });
  parseOptions(SUBJECT, z.partial(schema), file);
  // "The first" would change with a tool that sorts keys.
  for (const key of ['map', 'profile'] as const) {
    if (file[key] !== undefined || Object.keys(file[`${key}s`] ?? {}).length < 2) continue;
    throw new SurefootError(`${SUBJECT}: ${key} is missing. With several ${key}s, name the one to start with.`);
  }
}

function within<Result>(place: string, make: () => Result): Result {
  try {
    return make();
  } catch (error) {
    throw error instanceof SurefootError ? new SurefootError(`${SUBJECT}: ${place}${error.message}`) : error;
  }
}
