/** The part of JSON Schema that describes settings. */
export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
  readonly const?: unknown;
  readonly enum?: readonly unknown[];
  readonly default?: unknown;
  readonly description?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
}

type Path = readonly (string | number)[];
export type Value = number | boolean | string;

/** A number, a switch or a choice in a rig file. */
export interface Setting {
  /** The part that it belongs to, such as 'jump'. */
  readonly group: string;
  readonly name: string;
  readonly path: Path;
  /** For each depth of the path, the schema's default for what lies there. */
  readonly surroundings: readonly unknown[];
  readonly value: Value;
  readonly schema: Schema;
}

/** The key under which a part of a rig keeps its settings. It is left out while they are all at their defaults. */
const SETTINGS = 'settings';

type Data = Record<string | number, unknown>;

/** Every setting of a file that has a value or a default. Names, lists of names, maps and profiles are not settings. */
export function settingsOf(root: Schema, file: object): Setting[] {
  const settings: Setting[] = [];
  const visit = (
    given: Schema,
    data: unknown,
    path: Path,
    titles: readonly string[],
    surroundings: unknown[],
  ): void => {
    const schema = resolve(root, given, data);
    const key = path.at(-1);
    const value = data ?? schema.default ?? (key === SETTINGS ? {} : undefined);
    if (isSetting(schema, value)) {
      if (titles.length > 0)
        settings.push({ group: titles.join(' · '), name: `${key}`, path, surroundings, value, schema });
      return;
    }
    if (typeof value !== 'object' || value === null) return;
    const isUntitled = key === undefined || key === SETTINGS || (Array.isArray(value) && path.length === 1);
    const inner = isUntitled ? titles : [...titles, typeof key === 'number' ? titleOf(value as Data, key) : key];
    for (const name of new Set([...Object.keys(schema.properties ?? {}), ...Object.keys(value)])) {
      const child = Array.isArray(value) ? schema.items : (schema.properties?.[name] ?? schema.additionalProperties);
      const step = Array.isArray(value) ? Number(name) : name;
      if (typeof child === 'object')
        visit(child, (value as Data)[name], [...path, step], inner, [...surroundings, schema.default]);
    }
  };
  visit(root, file, [], [], []);
  return settings;
}

/** A copy of a file with one setting changed. What the setting lies in is written out, if it was only a default. */
export function withValue(file: object, { path, surroundings }: Setting, value: Value): object {
  const copy = structuredClone(file) as Data;
  let parent = copy;
  for (const [depth, key] of path.slice(0, -1).entries()) {
    parent[key] ??= structuredClone(surroundings[depth + 1] ?? {});
    parent = parent[key] as Data;
  }
  parent[path[path.length - 1]] = value;
  return copy;
}

function isSetting(schema: Schema, value: unknown): value is Value {
  if (schema.const !== undefined || schema.enum?.length === 1) return false;
  return typeof value === 'number' || typeof value === 'boolean' || (typeof value === 'string' && !!schema.enum);
}

/** An entry of a list is known by its name, its kind or its place. */
function titleOf(entry: Data, index: number): string {
  const names = [(entry[SETTINGS] as Data | undefined)?.name, entry.name, entry.kind];
  return names.find((name) => typeof name === 'string') ?? `${index + 1}`;
}

/** Follows references, and picks the branch of a union that the data belongs to. */
function resolve(root: Schema, schema: Schema, data: unknown): Schema {
  const { $ref, anyOf, oneOf, allOf, ...own } = schema;
  const branches = (anyOf ?? oneOf)?.map((branch) => resolve(root, branch, data));
  const parts = [...($ref === undefined ? [] : [pointedAt(root, $ref)]), ...(allOf ?? [])];
  const chosen = branches?.find((branch) => fits(branch, data ?? own.default)) ?? {};
  return [...parts.map((part) => resolve(root, part, data)), chosen, own].reduce(merge);
}

function merge(first: Schema, second: Schema): Schema {
  const isObject = first.properties || second.properties;
  return { ...first, ...second, ...(isObject && { properties: { ...first.properties, ...second.properties } }) };
}

function pointedAt(root: Schema, pointer: string): Schema {
  const keys = pointer.split('/').slice(1);
  const unescaped = keys.map((key) => decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~'));
  return unescaped.reduce<unknown>((at, key) => (at as Data | undefined)?.[key], root) ?? {};
}

function fits({ type, properties, additionalProperties, const: only }: Schema, data: unknown): boolean {
  const kind = Array.isArray(data) ? 'array' : data === null ? 'null' : typeof data;
  const types = [type ?? kind].flat().map((name) => (name === 'integer' ? 'number' : name));
  if (!types.includes(kind) || (only !== undefined && only !== data)) return false;
  if (kind !== 'object' || !properties) return true;
  return Object.entries(data as Data).every(([key, value]) =>
    Object.hasOwn(properties, key) ? (properties[key].const ?? value) === value : additionalProperties !== false,
  );
}
