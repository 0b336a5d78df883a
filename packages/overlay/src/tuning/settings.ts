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

export type Path = readonly (string | number)[];
export type Value = number | boolean | string;

/** A number, a switch or a choice in a rig file. */
export interface Setting {
  /** The part that it belongs to, such as 'jump'. */
  readonly group: string;
  readonly name: string;
  readonly path: Path;
  readonly value: Value;
  readonly schema: Schema;
}

type Data = Record<string | number, unknown>;

/** Every setting of a file that has a value or a default. Names, lists of names, maps and profiles are not settings. */
export function settingsOf(root: Schema, file: object): Setting[] {
  const settings: Setting[] = [];
  const visit = (given: Schema, data: unknown, path: Path, group: string): void => {
    const schema = resolve(root, given, data);
    const value = data ?? schema.default;
    if (isSetting(schema, value)) {
      if (path.length > 1) settings.push({ group, name: `${path.at(-1)}`, path, value, schema });
      return;
    }
    if (typeof value !== 'object' || value === null) return;
    const title = titleOf(schema, value as Data) ?? (typeof path.at(-1) === 'string' ? `${path.at(-1)}` : group);
    const inner = path.length > 2 && title === path.at(-1) && group !== '' ? `${group} · ${title}` : title;
    for (const key of new Set([...Object.keys(schema.properties ?? {}), ...Object.keys(value)])) {
      const child = Array.isArray(value) ? schema.items : (schema.properties?.[key] ?? schema.additionalProperties);
      if (typeof child !== 'object') continue;
      const step = Array.isArray(value) ? Number(key) : key;
      visit(child, (value as Data)[key], [...path, step], path.length === 0 || Array.isArray(value) ? '' : inner);
    }
  };
  visit(root, file, [], '');
  return settings;
}

/** A copy of a file with one value changed. */
export function withValue(file: object, path: Path, value: Value): object {
  const copy = structuredClone(file) as Data;
  let parent = copy;
  for (const key of path.slice(0, -1)) {
    parent[key] ??= {};
    parent = parent[key] as Data;
  }
  parent[path[path.length - 1]] = value;
  return copy;
}

function isSetting(schema: Schema, value: unknown): value is Value {
  if (schema.const !== undefined || schema.enum?.length === 1) return false;
  return typeof value === 'number' || typeof value === 'boolean' || (typeof value === 'string' && !!schema.enum);
}

/** An entry of a list is known by its name, or else by the constant that tells its kind. */
function titleOf({ properties = {} }: Schema, value: Data): string | undefined {
  const kind = Object.values(properties).find((property) => typeof property.const === 'string')?.const;
  return [value.name, kind].find((title) => typeof title === 'string');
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
