import { Fields, isRecord } from '../document/fields.ts';
import type { Marks, Properties } from '../document/map-document.ts';
import { checkNesting } from '../document/reading.ts';

/** Tiled 1.9 wrote `class` where other versions write `type`. On a layer, `type` is the kind of layer. */
export function marksOf(holder: Fields, isLayer = false): Marks {
  const type = holder.text('class') || (isLayer ? '' : holder.text('type'));
  return { name: holder.text('name'), type, properties: propertiesOf(holder) };
}

/** Custom properties: a list of typed entries or, before Tiled 1.2, one object. */
export function propertiesOf(holder: Fields, key = 'properties', depth = 0): Properties {
  checkNesting(depth, 'properties', holder);
  const given = holder.raw[key];
  if (isRecord(given)) return given;
  return Object.fromEntries(holder.children(key, 'property').map((entry) => [entry.text('name'), typed(entry, depth)]));
}

function typed(entry: Fields, depth: number): unknown {
  const { value } = entry.raw;
  const type = entry.text('type');
  if (type === 'class') return propertiesOf(entry, 'value', depth + 1);
  if (type === 'list') {
    checkNesting(depth, 'properties', entry);
    return entry.list('value').map((item) => (isRecord(item) ? typed(new Fields(item, entry.where), depth + 1) : item));
  }
  if (typeof value !== 'string') return value;
  if (type === 'bool') return /^(true|1)$/i.test(value.trim());
  return ['int', 'float', 'object'].includes(type) && Number.isFinite(Number(value)) ? Number(value) : value;
}

/** Tiled's #AARRGGBB or #RRGGBB, with or without the #, as #rrggbb and an opacity. */
export function colorOf(holder: Fields, key: string): { color?: string; alpha: number } {
  const [, alpha = 'ff', rgb] = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(holder.text(key)) ?? [];
  return { color: rgb && `#${rgb.toLowerCase()}`, alpha: Number.parseInt(alpha, 16) / 255 };
}
