import type { Marks, SourceLayer, SourceTile } from '../document/map-document.ts';
import { quote, quoteAll } from '../document/wording.ts';
import type { LoadOptions } from '../options.ts';
import type { Verdict } from './verdict.ts';
import { truthOf } from './words.ts';

const OPTIONS = ['layers', 'objects', 'intGrid', 'properties', 'tiles'] as const;
type Option = (typeof OPTIONS)[number];

/** What the user's options say that things are. */
export class Mappings {
  private readonly options: LoadOptions;
  /** The names that each option was tried on, to tell of a key that matched nothing. */
  private readonly seen = new Map(OPTIONS.map((option) => [option, new Set<string>()]));

  constructor(options: LoadOptions) {
    this.options = options;
  }

  layer(layer: SourceLayer): Verdict | undefined {
    const nest = [layer, ...layer.groups.toReversed()];
    const names = nest.map(({ name }) => name);
    const byProperty = nest.map((marks) => this.property(marks)).find(Boolean);
    return this.lookUp('layers', [names.toReversed().join('/'), ...names]) ?? byProperty;
  }

  tile(tile: SourceTile): Verdict | undefined {
    const { tileset, id, name } = tile;
    if (tileset === undefined) return this.lookUp('intGrid', [name, String(id)]);
    const byProperty = this.property(tile);
    const key = this.match('tiles', [tileset]);
    const meaning = key === undefined ? undefined : this.options.tiles?.[key][id];
    return meaning ? { meaning, rule: `option tiles ${quote(key)}`, basis: 'option' } : byProperty;
  }

  object(object: Marks & { id?: string }, tile: SourceTile | undefined): Verdict | undefined {
    const byProperty = this.property(object);
    const byTile = tile?.tileset === undefined ? undefined : this.tile(tile);
    return this.lookUp('objects', keysOf(object)) ?? byTile ?? byProperty;
  }

  isSpawn(object: Marks & { id?: string }): boolean {
    const { spawn } = this.options;
    return typeof spawn === 'string' && keysOf(object).some((key) => key.toLowerCase() === spawn.toLowerCase());
  }

  /** A key that matched nothing is usually a slip. It is no error, so that one set of options can serve many levels. */
  warnOfUnusedKeys(warn: (message: string) => void): void {
    for (const [option, seen] of this.seen) {
      const folded = new Set([...seen].map((name) => name.toLowerCase()));
      const known = quoteAll([...seen].filter((name) => name && !name.startsWith('#')));
      for (const key of Object.keys(this.options[option] ?? {}).filter((name) => !folded.has(name.toLowerCase()))) {
        warn(`The option ${option} names ${quote(key)}, which this level does not use. It uses: ${known}.`);
      }
    }
  }

  private property({ properties }: Marks): Verdict | undefined {
    if (!this.options.properties) return undefined;
    return this.lookUp(
      'properties',
      Object.keys(properties).filter((name) => truthOf(properties[name])),
    );
  }

  private lookUp(option: Exclude<Option, 'tiles'>, names: readonly string[]): Verdict | undefined {
    const key = this.match(option, names);
    const meaning = key === undefined ? undefined : this.options[option]?.[key];
    return meaning && { meaning, rule: `option ${option} ${quote(key)}`, basis: 'option' };
  }

  /** The key for the first of `names` that has one, in any letter case. */
  private match(option: Option, names: readonly string[]): string | undefined {
    const keys = Object.keys(this.options[option] ?? {});
    if (keys.length === 0) return undefined;
    for (const name of names) this.seen.get(option)?.add(name);
    return names
      .map((name) => (keys.includes(name) ? name : keys.find((key) => key.toLowerCase() === name.toLowerCase())))
      .find((key) => key !== undefined);
  }
}

/** What an option can call an object, the most exact first. */
export function keysOf({ id, name, type }: Marks & { id?: string }): string[] {
  return [id ? `#${id}` : '', name, type].filter(Boolean);
}
