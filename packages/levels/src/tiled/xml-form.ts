// Rewrites Tiled's XML in the layout of its JSON, so that one reader serves both.
import { XmlElement } from '@rgrove/parse-xml';
import { Fields } from '../document/fields.ts';
import { checkNesting } from '../document/reading.ts';
import type { TextFile } from '../files/file-store.ts';
import { isXml, parseJsonFile, parseXmlFile } from '../files/parse-file.ts';
import { checkXmlCounts } from './xml-counts.ts';

type Json = Record<string, unknown>;

const LAYER_TYPES = ['layer', 'objectgroup', 'imagelayer', 'group'];

/** A map, tileset or template in either syntax. */
export function parseTiledFile(file: TextFile): Fields {
  if (!isXml(file)) return parseJsonFile(file);
  const place = new Fields({}, file.name);
  checkXmlCounts(file.text, place);
  const root = parseXmlFile(file);
  return new Fields({ ...convert(root, 0, place), type: root.name }, file.name);
}

function elementsOf(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && (name === undefined || child.name === name),
  );
}

function convert(element: XmlElement, depth: number, file: Fields): Json {
  checkNesting(depth, 'elements', file);
  // The parser's own record, which nothing else reads. A copy of each would cost as much as all the rest.
  const json: Json = element.attributes;
  const inner = (child: XmlElement): Json => convert(child, depth + 1, file);
  const append = (key: string, value: unknown): void => {
    if (!Array.isArray(json[key])) json[key] = [];
    (json[key] as unknown[]).push(value);
  };
  for (const child of elementsOf(element)) {
    const { name, attributes } = child;
    if (name === 'properties') json.properties = elementsOf(child, 'property').map(inner);
    else if (name === 'image') Object.assign(json, imageOf(child));
    else if (name === 'data') Object.assign(json, dataOf(child));
    else if (name === 'polygon' || name === 'polyline') json[name] = pointsOf(attributes.points ?? '');
    else if (name === 'ellipse' || name === 'point' || name === 'capsule') json[name] = true;
    else if (name === 'text') json.text = { text: child.text };
    else if (name === 'tileoffset') json.tileoffset = { ...attributes };
    else if (element.name === 'template' || (element.name === 'tile' && name === 'objectgroup')) {
      json[name] = inner(child);
    } else if (LAYER_TYPES.includes(name)) {
      append('layers', { ...inner(child), type: name === 'layer' ? 'tilelayer' : name });
    } else if (['tileset', 'tile', 'object', 'item'].includes(name)) append(`${name}s`, inner(child));
  }
  if (element.name === 'property' || element.name === 'item') {
    json.value ??= json.properties ?? json.items ?? (json.type === 'class' || json.type === 'list' ? [] : element.text);
  }
  return json;
}

function imageOf(image: XmlElement): Json {
  const { source, width, height, trans } = image.attributes;
  const [imagedata] = elementsOf(image, 'data').map((data) => data.text);
  return { image: source, imagewidth: width, imageheight: height, transparentcolor: trans, imagedata };
}

function dataOf(data: XmlElement): Json {
  const { encoding, compression } = data.attributes;
  const cellsOf = (holder: XmlElement): unknown =>
    encoding ? holder.text : elementsOf(holder, 'tile').map((tile) => Number(tile.attributes.gid ?? 0));
  const chunks = elementsOf(data, 'chunk').map((chunk) => ({ ...chunk.attributes, data: cellsOf(chunk) }));
  return chunks.length > 0 ? { encoding, compression, chunks } : { encoding, compression, data: cellsOf(data) };
}

function pointsOf(text: string): Json[] {
  return (text.match(/\S+/g) ?? []).map((pair) => {
    const [x, ...y] = pair.split(',');
    return { x, y: y.join(',') };
  });
}
