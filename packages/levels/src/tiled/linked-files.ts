import { Fields } from '../document/fields.ts';
import type { Flips } from '../document/placement.ts';
import { checkNesting, type Reading } from '../document/reading.ts';
import { quote } from '../document/wording.ts';
import type { TextFile } from '../files/file-store.ts';
import { propertiesOf } from './properties.ts';
import { readTileset, type TiledTile, type Tileset } from './tileset.ts';
import { parseTiledFile } from './xml-form.ts';

export interface FlippedTile {
  readonly tile: TiledTile;
  readonly flips: Flips;
}

/** Looks up a global tile id, flip bits and all. */
export type TileLookup = (gid: number, place: Fields) => FlippedTile;

/** An object with all that it takes from its template filled in. */
export interface FullObject {
  readonly fields: Fields;
  readonly tile?: FlippedTile;
}

/** The top four bits are flags. The lowest of them is for hexagonal maps, and may linger in others. */
export const ID_BITS = 0x0fffffff;

/** The tilesets and templates that a map refers to, each read once. */
export class LinkedFiles {
  private readonly reading: Reading;
  private readonly tilesets = new Map<string, Tileset>();
  private readonly templates = new Map<string, FullObject>();

  constructor(reading: Reading) {
    this.reading = reading;
  }

  async lookupFor(entries: readonly Fields[], file: TextFile): Promise<TileLookup> {
    const sets: { first: number; tileset: Tileset }[] = [];
    for (const entry of entries) {
      sets.push({ first: entry.integer('firstgid', 0, 1), tileset: await this.tileset(entry, file) });
    }
    sets.sort((a, b) => a.first - b.first);
    return (gid, place) => {
      const id = gid & ID_BITS;
      const set = sets.findLast(({ first }) => first <= id);
      if (!set) throw place.error(`tile ${id} is in no tileset. Add its tileset to the map.`);
      const flips = { horizontal: gid >>> 31 === 1, vertical: (gid & (1 << 30)) > 0, diagonal: (gid & (1 << 29)) > 0 };
      return { tile: set.tileset(id - set.first), flips };
    };
  }

  async complete(object: Fields, file: TextFile, lookup: TileLookup, chain: TextFile[] = []): Promise<FullObject> {
    const gid = object.integer('gid', -Infinity, 0);
    const tile = gid & ID_BITS ? lookup(gid, object) : undefined;
    if (!object.text('template')) return { fields: object, tile };
    const base = await this.template(object.text('template'), file, chain);
    const properties = { ...propertiesOf(base.fields), ...propertiesOf(object) };
    const type = [object, base.fields].map((from) => from.text('class') || from.text('type')).find(Boolean);
    const merged = { ...base.fields.raw, ...object.raw, properties, class: type };
    return { fields: new Fields(merged, object.where), tile: tile ?? base.tile };
  }

  private async tileset(entry: Fields, from: TextFile): Promise<Tileset> {
    const reference = entry.text('source');
    if (!reference) return readTileset(entry, from, this.reading);
    const key = this.reading.files.source.resolve(from.location, reference);
    let tileset = this.tilesets.get(key);
    if (!tileset) {
      const file = await this.read(from, reference, 'tileset');
      const root = parseTiledFile(file);
      if (root.text('type', 'tileset') !== 'tileset') throw root.error(`${from.name} needs it to be a tileset.`);
      tileset = readTileset(root, file, this.reading);
      this.tilesets.set(key, tileset);
    }
    return tileset;
  }

  private async template(reference: string, from: TextFile, chain: TextFile[]): Promise<FullObject> {
    const key = `${from.location}\n${reference}`;
    let template = this.templates.get(key);
    if (!template) {
      const file = await this.read(from, reference, 'template');
      const root = parseTiledFile(file);
      if (chain.some(({ location }) => location === file.location)) {
        const names = [...chain, file].map(({ name }) => quote(name)).join(' -> ');
        throw root.error(`templates refer to each other in a loop: ${names}.`);
      }
      checkNesting(chain.length, 'templates', root);
      if (!root.has('object')) throw root.error(`${from.name} needs it to be a template, but it holds no object.`);
      const lookup = await this.lookupFor(root.has('tileset') ? [root.child('tileset')] : [], file);
      template = await this.complete(root.child('object'), file, lookup, [...chain, file]);
      this.templates.set(key, template);
    }
    return template;
  }

  private read(from: TextFile, reference: string, noun: string): Promise<TextFile> {
    return this.reading.files.readReferred(from, reference, noun, this.reading.warn);
  }
}
