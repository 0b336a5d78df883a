import { SurefootError } from '@surefoot/core';
import { Gunzip, Unzlib } from 'fflate';
import { Decompress as Unzstd } from 'fzstd';
import type { Fields } from '../document/fields.ts';
import { quote } from '../document/wording.ts';

/** Input is fed in slices this long, so that data which inflates without end is stopped early. */
const SLICE = 16_384;
/** The window of zstd's strongest setting. */
const LARGEST_WINDOW = 134_217_728;

/** Inflates to at most `size` bytes. */
export function decompress(packed: Uint8Array, method: string, size: number, place: Fields): Uint8Array {
  if (!['zlib', 'gzip', 'zstd'].includes(method)) {
    throw place.error(`compression ${quote(method)} is not known. Save the map with zlib, gzip, zstd or none.`);
  }
  const bytes = new Uint8Array(size);
  let length = 0;
  const take = (part: Uint8Array): void => {
    if (length + part.length > size) throw place.error(`its data inflates past the ${size} bytes that its size needs.`);
    bytes.set(part, length);
    length += part.length;
  };
  const damaged = (why: string): Error => place.error(`its ${method} data is cut off or damaged (${why}).`);
  if (method === 'zstd' && zstdWindow(packed) > LARGEST_WINDOW) throw damaged('its window is past the limit');
  try {
    const stream = method === 'zstd' ? new Unzstd(take) : method === 'gzip' ? new Gunzip(take) : new Unzlib(take);
    for (let at = 0; at < packed.length; at += SLICE) {
      stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
    }
  } catch (cause) {
    throw cause instanceof SurefootError ? cause : damaged((cause as Error).message);
  }
  if (length === size && size > 0 && !matchesChecksum(packed, bytes, method)) throw damaged('wrong checksum');
  return bytes.subarray(0, length);
}

/** The memory that a frame's header asks for. */
function zstdWindow(frame: Uint8Array): number {
  const isSingleSegment = (frame[4] & 0x20) !== 0;
  if (!isSingleSegment) return 1024 * (1 << Math.min(frame[5] >> 3, 30));
  const start = 5 + [0, 1, 2, 4][frame[4] & 3];
  return frame.subarray(start, start + (1 << (frame[4] >> 6))).reduceRight((sum, byte) => sum * 256 + byte, 0);
}

// fflate skips the checksums, and without them a flipped bit would load as other tiles.
function matchesChecksum(packed: Uint8Array, bytes: Uint8Array, method: string): boolean {
  if (method === 'zstd') return true;
  if (packed.length < 8) return false;
  const trailer = new DataView(packed.buffer, packed.byteOffset + packed.length - 8, 8);
  return method === 'zlib' ? trailer.getUint32(4) === adler32(bytes) : trailer.getUint32(0, true) === crc32(bytes);
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let i = 0; i < bytes.length; i++) {
    low = (low + bytes[i]) % 65_521;
    high = (high + low) % 65_521;
  }
  return high * 65_536 + low;
}

function crc32(bytes: Uint8Array): number {
  const table = new Int32Array(256).map((_, byte) => {
    let entry = byte;
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
