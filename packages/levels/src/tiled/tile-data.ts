import type { Fields } from '../document/fields.ts';
import type { Reading } from '../document/reading.ts';
import { quote } from '../document/wording.ts';
import { decompress } from './decompress.ts';

/** A rectangle of global tile ids, in rows from the top. A finite layer is one chunk. */
export interface Chunk {
  readonly column: number;
  readonly row: number;
  readonly width: number;
  readonly gids: Uint32Array;
}

const LARGEST_GID = 0xffffffff;

export function readChunks(layer: Fields, map: Fields, reading: Reading): Chunk[] {
  const read = (holder: Fields, column: number, row: number): Chunk => {
    const width = holder.integer('width', 0, map.number('width', 0));
    const count = width * holder.integer('height', 0, map.number('height', 0));
    reading.spend('cells', count, holder);
    return { column, row, width, gids: readGids(holder, layer, count) };
  };
  if (layer.has('chunks')) {
    return layer
      .children('chunks', 'chunk')
      .map((chunk) => read(chunk, chunk.integer('x', -Infinity), chunk.integer('y', -Infinity)));
  }
  const { data = '' } = layer.raw;
  const isBlank = Array.isArray(data) ? data.length === 0 : typeof data === 'string' && data.trim() === '';
  if (isBlank && map.flag('infinite')) return [];
  return [read(layer, layer.integer('x', -Infinity, 0), layer.integer('y', -Infinity, 0))];
}

function readGids(holder: Fields, layer: Fields, count: number): Uint32Array {
  const { data } = holder.raw;
  const encoding = layer.text('encoding', 'csv');
  const checkCount = (found: number): void => {
    if (found === count) return;
    const problem = found < count ? 'is cut off' : 'is too long';
    throw holder.error(`its tile data ${problem}: it has ${Math.floor(found)} cells, and its size needs ${count}.`);
  };
  if (typeof data !== 'string') {
    const list = holder.list('data');
    checkCount(list.length);
    return fromList(list, holder);
  }
  if (encoding === 'csv') {
    const gids = fromCsv(data, holder);
    checkCount(gids.length);
    return gids;
  }
  if (encoding !== 'base64') throw layer.error(`encoding ${quote(encoding)} is not known. Use CSV or base64.`);
  const method = layer.text('compression');
  const packed = fromBase64(data, holder);
  const bytes = method ? decompress(packed, method, count * 4, holder) : packed;
  checkCount(bytes.length / 4);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const gids = new Uint32Array(count);
  for (let i = 0; i < count; i++) gids[i] = view.getUint32(i * 4, true);
  return gids;
}

function fromList(list: readonly unknown[], place: Fields): Uint32Array {
  const gids = new Uint32Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const gid = list[i];
    if (typeof gid === 'number') gids[i] = gid;
    // Some exporters write a flipped tile as a negative 32-bit number.
    if (gids[i] !== gid && !((gids[i] | 0) === gid && gids[i] >>> 29 !== 7)) {
      throw place.error(`cell ${i + 1} must be a tile id, but is ${quote(gid)}.`);
    }
  }
  return gids;
}

function fromCsv(text: string, place: Fields): Uint32Array {
  const gids = new Uint32Array((text.length + 1) >> 1);
  let count = 0;
  let gid = -1;
  for (let i = 0; i <= text.length; i++) {
    const code = i < text.length ? text.charCodeAt(i) : 32;
    if (code >= 48 && code <= 57) gid = Math.max(gid, 0) * 10 + code - 48;
    else if ((code !== 44 && code > 32) || gid > LARGEST_GID) {
      const cell = text.slice(text.lastIndexOf(',', i - 1) + 1, i + 12).split(',')[0];
      throw place.error(`cell ${count + 1} must be a tile id, but is ${quote(cell.trim())}.`);
    } else if (gid >= 0) {
      gids[count++] = gid;
      gid = -1;
    }
  }
  return gids.slice(0, count);
}

export function fromBase64(text: string, place: Fields): Uint8Array {
  let binary: string;
  try {
    binary = atob(text.trim());
  } catch {
    throw place.error('its data is cut off or is not valid base64.');
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
