import type { Vec2 } from '@surefoot/core';
import { Fields } from '../document/fields.ts';
import type { Cells, SourceLayer, Stamp } from '../document/map-document.ts';
import { placeIn } from '../document/placement.ts';
import type { Reading } from '../document/reading.ts';
import { quote } from '../document/wording.ts';
import { type Definitions, pictureOf } from './definitions.ts';
import { readEntity } from './entity.ts';

/** `origin` is the top-left corner of the layer's level. */
export function readLayer(layer: Fields, origin: Vec2, definitions: Definitions, reading: Reading): SourceLayer {
  const definition = definitions.layers.get(layer.number('layerDefUid', -1)) ?? new Fields({}, layer.where);
  const size = layer.integer('__gridSize', 1);
  const offset = {
    x: origin.x + layer.number('__pxTotalOffsetX', layer.number('pxOffsetX', 0)),
    y: origin.y + layer.number('__pxTotalOffsetY', layer.number('pxOffsetY', 0)),
  };
  const common = {
    name: layer.text('__identifier'),
    type: '',
    properties: {},
    groups: [],
    offset,
    visible: layer.flag('visible', true),
    opacity: layer.number('__opacity', 1),
    parallax: { x: 1 - definition.number('parallaxFactorX', 0), y: 1 - definition.number('parallaxFactorY', 0) },
  };
  const tiles = (key: string): Cells => readTiles(layer, key, definition, definitions, reading);
  const type = layer.text('__type');
  if (type === 'Tiles') return { ...common, kind: 'tiles', cells: tiles('gridTiles') };
  if (type === 'AutoLayer') return { ...common, kind: 'auto', cells: tiles('autoLayerTiles') };
  if (type === 'IntGrid') {
    const cells = readIntGrid(layer, definition, reading);
    return { ...common, kind: 'intgrid', cells, artCells: tiles('autoLayerTiles') };
  }
  if (type !== 'Entities') throw layer.error(`its type, ${quote(type)}, is not one of LDtk's.`);
  reading.spend('objects', layer.list('entityInstances').length, layer);
  const objects = layer.children('entityInstances', 'entity').map((it) => readEntity(it, offset, size, definitions));
  for (const { properties } of objects) reading.spend('properties', Object.keys(properties).length, layer);
  return { ...common, kind: 'objects', objects };
}

function readIntGrid(layer: Fields, definition: Fields, reading: Reading): Cells {
  const size = layer.number('__gridSize');
  const columns = layer.integer('__cWid', 0);
  const count = columns * layer.integer('__cHei', 0);
  reading.spend('cells', count, layer);
  const values = layer.has('intGrid') && !layer.has('intGridCsv') ? oldValues(layer, count) : layer.list('intGridCsv');
  if (values.length !== count) {
    throw layer.error(
      `its IntGrid is cut off or too long: it has ${values.length} cells, and its size needs ${count}.`,
    );
  }
  const groups = new Map(definition.children('intGridValuesGroups', 'group').map((it) => [it.number('uid'), it]));
  const entries = new Map(
    definition.children('intGridValues', 'value').map((it, i) => [it.number('value', i + 1), it]),
  );
  const stamps = new Map<unknown, Stamp>();
  for (const id of new Set(values)) {
    if (typeof id !== 'number' || !Number.isInteger(id)) throw layer.error(`${quote(id)} is not an IntGrid value.`);
    if (id <= 0) continue;
    const entry = entries.get(id);
    const group = groups.get(entry?.number('groupUid', 0) ?? 0)?.text('identifier');
    const marks = { name: entry?.text('identifier') ?? '', type: '', properties: {}, tags: group ? [group] : [] };
    stamps.set(id, { tile: { ...marks, id, outlines: [] }, placement: placeIn(0, 0, size, size) });
  }
  return {
    width: size,
    height: size,
    area: count,
    forEach(visit) {
      for (let i = 0; i < count; i++) {
        const stamp = stamps.get(values[i]);
        if (stamp) visit(stamp, i % columns, Math.floor(i / columns));
      }
    },
  };
}

/** Before LDtk 0.8 only the filled cells were listed, with values from 0. */
function oldValues(layer: Fields, count: number): number[] {
  const values = new Array<number>(count).fill(0);
  for (const cell of layer.children('intGrid', 'cell')) {
    const index = cell.integer('coordId', 0);
    if (index >= count) throw cell.error(`coordId ${index} is outside the layer.`);
    values[index] = cell.integer('v', -1) + 1;
  }
  return values;
}

function readTiles(layer: Fields, key: string, definition: Fields, { tilesets }: Definitions, reading: Reading): Cells {
  const size = layer.number('__gridSize');
  const defaultUid = definition.number('tilesetDefUid', definition.number('autoTilesetDefUid', -1));
  const set = tilesets.get(layer.number('__tilesetDefUid', defaultUid));
  const side = set?.tileSize ?? size;
  const stamps = new Map<string, Stamp>();
  reading.spend('cells', layer.list(key).length, layer);
  const placed = layer.children(key, 'tile').map((entry) => {
    const [x, y] = entry.numbers('px', 2);
    const [sourceX, sourceY] = entry.numbers('src', 2);
    const [column, row] = [Math.floor(x / size), Math.floor(y / size)];
    const [flip, opacity] = [entry.integer('f', 0, 0), entry.number('a', 1)];
    // A tile of another size than the grid hangs from the layer's pivot.
    const left = x - column * size + definition.number('tilePivotX', 0) * (size - side);
    const top = y - row * size + definition.number('tilePivotY', 0) * (size - side);
    const identity = [sourceX, sourceY, flip, opacity, left, top].join();
    let stamp = stamps.get(identity);
    if (!stamp) {
      const id = entry.number('t', set?.idAt(sourceX, sourceY) ?? 0);
      const marks = set?.marksOf(id) ?? { name: '', type: '', properties: {} };
      const picture = pictureOf(set, [sourceX, sourceY, side, side]);
      stamp = {
        tile: { ...marks, tileset: set?.name ?? '', id, picture, outlines: [] },
        placement: placeIn(left, top, side, side, { horizontal: (flip & 1) > 0, vertical: (flip & 2) > 0 }),
        isFlipped: flip > 0,
        opacity,
      };
      stamps.set(identity, stamp);
    }
    return { stamp, column, row };
  });
  return {
    width: size,
    height: size,
    area: layer.number('__cWid', 0) * layer.number('__cHei', 0),
    canStack: true,
    forEach(visit) {
      for (const { stamp, column, row } of placed) visit(stamp, column, row);
    },
  };
}
