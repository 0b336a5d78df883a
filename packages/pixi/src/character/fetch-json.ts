import { SurefootError } from '@surefoot/core';

/** Reads UTF-8, or UTF-16 with a byte-order mark. `name` is for errors. */
export async function fetchJson(url: URL, name: string): Promise<unknown> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const bytes = new Uint8Array(await response.arrayBuffer());
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (cause) {
    throw new SurefootError(`${name} could not be read as JSON: ${(cause as Error).message}`, { cause });
  }
}
