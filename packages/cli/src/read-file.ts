import { readFile } from 'node:fs/promises';
import { SurefootError } from '@surefoot/core';

export function readBytes(path: string): Promise<Uint8Array> {
  return readFile(path).catch((cause: Error) => {
    throw new SurefootError(`${path} could not be read: ${cause.message}`, { cause });
  });
}

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte-order mark. */
export async function readJsonText(path: string): Promise<string> {
  const bytes = await readBytes(path);
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new SurefootError(`${path} is not text in UTF-8 or UTF-16. Save it as UTF-8.`, { cause });
  }
}
