import type { Vec2 } from '@surefoot/core';
import { Fields, isRecord } from '../document/fields.ts';
import type { Outline, Picture, SourceImage, SourceTile } from '../document/map-document.ts';
import type { Reading } from '../document/reading.ts';
import { quote } from '../document/wording.ts';
import type { TextFile } from '../files/file-store.ts';
import { baseName } from '../files/paths.ts';
import { outlineOf } from './outline.ts';
import { colorOf, marksOf, propertiesOf } from './properties.ts';
import { fromBase64 } from './tile-data.ts';

export interface TiledTile extends SourceTile {
  readonly width: number;
  readonly height: number;
  readonly offset: Vec2;
  /** The point that a tile object is held by, from 0 to 1. */
  readonly alignment: Vec2;
  readonly isDrawnAtGridSize: boolean;
  readonly keepsAspect: boolean;
}

/** Gives the tile with an id. */
export type Tileset = (id: number) => TiledTile;

export function imageOf(holder: Fields, file: TextFile, reading: Reading): SourceImage | undefined {
  const transparentColor = colorOf(holder, 'transparentcolor').color;
  const path = holder.text('image');
  if (path.startsWith('data:')) return { location: path, transparentColor };
  if (path) return { location: reading.files.refer(file, path), transparentColor };
  if (!holder.has('imagedata')) return undefined;
  return { location: holder.where, transparentColor, bytes: fromBase64(holder.text('imagedata'), holder) };
}

export function readTileset(set: Fields, file: TextFile, reading: Reading): Tileset {
  const name = set.text('name');
  const [tileWidth, tileHeight] = [set.integer('tilewidth', 0), set.integer('tileheight', 0)];
  const [margin, spacing] = [set.number('margin', 0), set.number('spacing', 0)];
  const sheet = imageOf(set, file, reading);
  const fitting = Math.floor((set.number('imagewidth', 0) - margin + spacing) / (tileWidth + spacing || 1));
  const columns = set.number('columns', 0) || fitting;
  // Tiled saves too low a count when it cannot find the image.
  const rows = Math.floor((set.number('imageheight', 0) - margin + spacing) / (tileHeight + spacing || 1));
  const count = Math.max(set.number('tilecount', 0), rows * columns) || Infinity;
  const entries = entriesOf(set);
  const images = new Map([...entries].map(([id, entry]) => [id, imageOf(entry, file, reading)]));
  const alignment = set.text('objectalignment', 'unspecified').replace('unspecified', 'bottomleft');
  const shared = {
    tileset: name,
    offset: { x: set.child('tileoffset').number('x', 0), y: set.child('tileoffset').number('y', 0) },
    alignment: {
      x: alignment.endsWith('left') ? 0 : alignment.endsWith('right') ? 1 : 0.5,
      y: alignment.startsWith('top') ? 0 : alignment.startsWith('bottom') ? 1 : 0.5,
    },
    isDrawnAtGridSize: set.text('tilerendersize') === 'grid',
    keepsAspect: set.text('fillmode') === 'preserve-aspect-fit',
  };
  const inherited = propertiesOf(set);

  function pictureOf(id: number, entry: Fields, width: number, height: number): Picture | undefined {
    const image = images.get(id);
    if (image) return { image, x: entry.number('x', 0), y: entry.number('y', 0), width, height };
    if (sheet ? id >= count : !entries.has(id)) {
      reading.warn(`The map uses tiles that tileset ${quote(name)} does not have. They have no picture or marks.`);
    } else if (sheet && columns > 0) {
      const [column, row] = [id % columns, Math.floor(id / columns)];
      const [x, y] = [margin + column * (width + spacing), margin + row * (height + spacing)];
      return { image: sheet, x, y, width, height };
    } else if (sheet) reading.warn(`Tileset ${quote(name)} does not give its image's width, so it is not drawn.`);
    return undefined;
  }

  function readTile(id: number): TiledTile {
    const entry = entries.get(id) ?? new Fields({}, set.where);
    const width = entry.number('width', 0) || entry.number('imagewidth', 0) || tileWidth || 1;
    const height = entry.number('height', 0) || entry.number('imageheight', 0) || tileHeight || 1;
    const marks = marksOf(entry);
    reading.spend('properties', Object.keys(inherited).length, set);
    const shapes = entry.child('objectgroup').children('objects', 'shape');
    return {
      ...shared,
      ...marks,
      properties: { ...inherited, ...marks.properties },
      id,
      width,
      height,
      picture: pictureOf(id, entry, width, height),
      imageName: baseName(entry.text('image')).replace(/\.\w+$/, ''),
      outlines: shapes.flatMap((shape) => tileOutline(shape, width, height)),
    };
  }

  const tiles = new Map<number, TiledTile>();
  return (id) => tiles.get(id) ?? (tiles.set(id, readTile(id)).get(id) as TiledTile);
}

/** Before Tiled 1.2, JSON kept tiles in an object by id, and their properties in another. */
function entriesOf(set: Fields): Map<number, Fields> {
  if (Array.isArray(set.raw.tiles)) return new Map(set.children('tiles', 'tile').map((t) => [t.integer('id', 0), t]));
  const [tiles, properties] = [set.child('tiles').raw, set.child('tileproperties').raw];
  return new Map(
    Object.keys({ ...tiles, ...properties }).map((id) => {
      const entry = { properties: properties[id], ...(isRecord(tiles[id]) ? tiles[id] : {}) };
      return [Number(id), new Fields(entry, `${set.where}: tile ${quote(id)}`)];
    }),
  );
}

/** The share of a tile within which a freehand corner is taken to mean its edge or its middle. */
const SNAP = 1 / 24;

function tileOutline(shape: Fields, width: number, height: number): Outline[] {
  const { points, open, form } = outlineOf(shape, { x: shape.number('x', 0), y: shape.number('y', 0) });
  if (form === 'point' || form === 'text') return [];
  const isRound = shape.flag('ellipse') || shape.flag('capsule');
  // A whole pixel was meant; a fraction is a slip of the mouse, and would leave a step between tiles.
  const snap = (pixels: number, size: number): number => {
    const isFreehand = !isRound && !Number.isInteger(pixels);
    return (isFreehand ? [0, 0.5, 1] : []).find((mark) => Math.abs(pixels / size - mark) < SNAP) ?? pixels / size;
  };
  return [{ ...marksOf(shape), open, points: points.map(({ x, y }) => ({ x: snap(x, width), y: snap(y, height) })) }];
}
