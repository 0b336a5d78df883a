import { SurefootError } from '@surefoot/core';
import { quote } from '../document/wording.ts';

/** Bytes as text, by their byte-order mark, their pattern of zeros or their XML declaration; otherwise as UTF-8. */
export function decodeText(content: Uint8Array | string, name: string, warn: (message: string) => void): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF+/, '');
  const encoding = encodingOf(content);
  if (encoding.startsWith('utf-32')) throw new SurefootError(`${name}: the file is in UTF-32. Save it as UTF-8.`);
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new SurefootError(`${name}: its encoding, ${quote(encoding)}, is not known. Save it as UTF-8.`);
  }
  try {
    return decodeWith(decoder, content).replace(/^\uFEFF+/, '');
  } catch {
    if (decoder.encoding !== 'utf-8') throw new SurefootError(`${name}: the file is cut off or not ${encoding} text.`);
    warn(`${name} is not valid UTF-8 and was read as Windows-1252. If its names look wrong, save it as UTF-8.`);
    return decodeWith(new TextDecoder('windows-1252'), content);
  }
}

// Some versions of Node take a short cut through Latin-1 for Windows-1252, but not when they stream.
function decodeWith(decoder: TextDecoder, bytes: Uint8Array): string {
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function encodingOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
  return declared === undefined || /^utf-?(8|16|32)/i.test(declared) ? 'utf-8' : declared;
}
