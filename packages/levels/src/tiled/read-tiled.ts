import type { Fields } from '../document/fields.ts';
import type { MapDocument, SourceLayer, SourceObject } from '../document/map-document.ts';
import { placeIn } from '../document/placement.ts';
import { checkNesting, type Reading } from '../document/reading.ts';
import { quote } from '../document/wording.ts';
import type { TextFile } from '../files/file-store.ts';
import { isXml } from '../files/parse-file.ts';
import { readCells } from './cells.ts';
import { LinkedFiles } from './linked-files.ts';
import { readObject } from './object.ts';
import { colorOf, marksOf, propertiesOf } from './properties.ts';
import { imageOf } from './tileset.ts';

/** What a layer takes from the groups around it. */
type Inherited = Pick<SourceLayer, 'groups' | 'offset' | 'visible' | 'opacity' | 'parallax' | 'tint'>;

export async function readTiled(map: Fields, file: TextFile, reading: Reading): Promise<MapDocument> {
  const orientation = map.text('orientation', 'orthogonal');
  if (orientation !== 'orthogonal') {
    throw map.error(`the map's orientation is ${quote(orientation)}, and only orthogonal maps can be played.`);
  }
  const [tileWidth, tileHeight] = [map.integer('tilewidth', 1), map.integer('tileheight', 1)];
  const linked = new LinkedFiles(reading);
  const lookup = await linked.lookupFor(map.children('tilesets', 'tileset'), file);
  const layers: SourceLayer[] = [];

  async function readObjects(layer: Fields, { offset }: Inherited): Promise<SourceObject[]> {
    reading.spend('objects', layer.list('objects').length, layer);
    const objects = [];
    for (const entry of layer.children('objects', 'object')) {
      const object = readObject(await linked.complete(entry, file, lookup), offset);
      reading.spend('points', object.points.length, entry);
      reading.spend('properties', Object.keys(object.properties).length, entry);
      objects.push(object);
    }
    return objects;
  }

  async function readLayers(parent: Fields, around: Inherited): Promise<void> {
    checkNesting(around.groups.length, 'groups', map);
    reading.spend('layers', parent.list('layers').length, map);
    for (const layer of parent.children('layers', 'layer')) {
      const marks = marksOf(layer, true);
      const common = { ...marks, ...inherit(layer, around) };
      const type = layer.text('type');
      if (type === 'group') await readLayers(layer, { ...inherit(layer, around), groups: [...around.groups, marks] });
      else if (type === 'imagelayer') layers.push({ ...common, ...readBackdrop(layer, file, reading), kind: 'image' });
      else if (type === 'tilelayer') {
        layers.push({ ...common, kind: 'tiles', cells: readCells(layer, map, lookup, reading) });
      } else if (type === 'objectgroup') {
        const drawsTopDown = layer.text('draworder') !== 'index';
        layers.push({ ...common, kind: 'objects', objects: await readObjects(layer, common), drawsTopDown });
      } else reading.warn(`Layer ${quote(marks.name)} was left out, since its type, ${quote(type)}, is not known.`);
    }
  }

  await readLayers(map, { groups: [], offset: { x: 0, y: 0 }, visible: true, opacity: 1, parallax: { x: 1, y: 1 } });
  return {
    format: isXml(file) ? 'tmx' : 'tmj',
    tileWidth,
    tileHeight,
    bounds: map.flag('infinite')
      ? undefined
      : { minX: 0, minY: 0, maxX: map.integer('width', 1) * tileWidth, maxY: map.integer('height', 1) * tileHeight },
    properties: propertiesOf(map),
    backgroundColor: colorOf(map, 'backgroundcolor').color,
    parallaxOrigin: { x: map.number('parallaxoriginx', 0), y: map.number('parallaxoriginy', 0) },
    layers,
  };
}

function inherit(layer: Fields, around: Inherited): Inherited {
  const { color, alpha } = colorOf(layer, 'tintcolor');
  // Before Tiled 0.15 an image layer was placed by x and y.
  const isPlacedByXY = layer.text('type') === 'imagelayer' && !layer.has('offsetx') && !layer.has('offsety');
  return {
    groups: around.groups,
    offset: {
      x: around.offset.x + layer.number(isPlacedByXY ? 'x' : 'offsetx', 0),
      y: around.offset.y + layer.number(isPlacedByXY ? 'y' : 'offsety', 0),
    },
    visible: around.visible && layer.flag('visible', true),
    opacity: around.opacity * layer.number('opacity', 1) * alpha,
    parallax: {
      x: around.parallax.x * layer.number('parallaxx', 1),
      y: around.parallax.y * layer.number('parallaxy', 1),
    },
    tint: color && around.tint ? multiplyColors(color, around.tint) : (color ?? around.tint),
  };
}

function multiplyColors(a: string, b: string): string {
  const channel = (color: string, at: number): number => Number.parseInt(color.slice(at, at + 2), 16);
  const product = [1, 3, 5].map((at) => Math.round((channel(a, at) * channel(b, at)) / 255));
  return `#${product.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

function readBackdrop(layer: Fields, file: TextFile, reading: Reading): Partial<SourceLayer> {
  const image = imageOf(layer, file, reading);
  if (!image) return {};
  const [width, height] = [layer.number('imagewidth', 0), layer.number('imageheight', 0)];
  const size = width > 0 && height > 0 ? { width, height } : undefined;
  return {
    backdrop: {
      picture: { image, x: 0, y: 0, ...size },
      placement: placeIn(0, 0, size?.width ?? 1, size?.height ?? 1),
    },
    repeatX: layer.flag('repeatx'),
    repeatY: layer.flag('repeaty'),
  };
}
