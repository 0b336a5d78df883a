import { type Fields, isRecord } from '../document/fields.ts';
import type { Marks, Picture, SourceImage } from '../document/map-document.ts';
import type { Reading } from '../document/reading.ts';
import type { TextFile } from '../files/file-store.ts';

export interface LdtkTileset {
  readonly name: string;
  readonly tileSize: number;
  /** Undefined for the editor's own icons, which are not in the project. */
  readonly image?: SourceImage;
  /** The id of the tile whose top-left pixel this is. */
  idAt(x: number, y: number): number;
  marksOf(id: number): Marks;
}

/** A project's definitions, by uid. */
export interface Definitions {
  readonly layers: ReadonlyMap<number, Fields>;
  readonly entities: ReadonlyMap<number, Fields>;
  readonly tilesets: ReadonlyMap<number, LdtkTileset>;
}

export function readDefinitions(project: Fields, file: TextFile, reading: Reading): Definitions {
  const byUid = (key: string, noun: string): [number, Fields][] =>
    project
      .child('defs')
      .children(key, noun)
      .map((entry) => [entry.number('uid'), entry]);
  return {
    layers: new Map(byUid('layers', 'layer')),
    entities: new Map(byUid('entities', 'entity')),
    tilesets: new Map(byUid('tilesets', 'tileset').map(([uid, set]) => [uid, readTileset(set, file, reading)])),
  };
}

function readTileset(set: Fields, file: TextFile, reading: Reading): LdtkTileset {
  const tags = new Map<unknown, string[]>();
  for (const tag of set.children('enumTags', 'tag')) {
    const name = tag.text('enumValueId');
    for (const id of new Set(tag.list('tileIds'))) if (!tags.get(id)?.push(name)) tags.set(id, [name]);
  }
  const notes = new Map(set.children('customData', 'note').map((note) => [note.number('tileId'), note.text('data')]));
  const tileSize = set.integer('tileGridSize', 1);
  const [padding, step] = [set.number('padding', 0), tileSize + set.integer('spacing', 0, 0)];
  const columns = set.number('__cWid', Math.ceil((set.number('pxWid', 0) - 2 * padding) / step));
  return {
    name: set.text('identifier'),
    tileSize,
    image: set.text('relPath') ? { location: reading.files.refer(file, set.text('relPath')) } : undefined,
    idAt: (x, y) => Math.floor((x - padding) / step) + Math.floor((y - padding) / step) * columns,
    marksOf: (id) => ({ name: '', tags: tags.get(id), ...readNote(notes.get(id)?.trim() ?? '') }),
  };
}

/** A tile's custom data is free text: JSON gives properties, and anything else is taken as its type. */
function readNote(note: string): Pick<Marks, 'type' | 'properties'> {
  try {
    const properties: unknown = note.startsWith('{') ? JSON.parse(note) : undefined;
    return isRecord(properties) ? { type: '', properties } : { type: note, properties: {} };
  } catch {
    return { type: '', properties: {} };
  }
}

export function pictureOf(set: LdtkTileset | undefined, [x, y, width, height]: number[]): Picture | undefined {
  return set?.image && { image: set.image, x, y, width, height };
}
