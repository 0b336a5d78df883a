import { SurefootError } from '@surefoot/core';

/** A stored file as text, as its bytes, or already parsed. */
export type Stored = string | Uint8Array | object;

/** Parses a file of one of our JSON formats, and checks that this release can read its version. */
export function readStored(file: Stored, kind: 'bindings' | 'replay', newest: number): Record<string, unknown> {
  const source = ArrayBuffer.isView(file) ? decode(file as Uint8Array, kind) : file;
  const data = typeof source === 'string' ? parse(source, kind) : source;
  const { format, version } = (data ?? {}) as Record<string, unknown>;
  if (format !== `surefoot-${kind}`) {
    const found = typeof format === 'string' ? `is ${JSON.stringify(format.slice(0, 40))}` : 'is missing';
    throw new SurefootError(`This is not a ${kind} file: its "format" should be "surefoot-${kind}", and ${found}.`);
  }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new SurefootError(`The ${kind} file is damaged: its "version" must be a whole number from 1.`);
  }
  if (version > newest) {
    throw new SurefootError(
      `The ${kind} file has version ${version}, and this release reads up to ${newest}. Update Surefoot.`,
    );
  }
  return data as Record<string, unknown>;
}

/** JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte-order mark. */
function decode(bytes: Uint8Array, kind: string): string {
  const [first, second] = bytes;
  const encoding = first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new SurefootError(`The ${kind} file is not text in UTF-8 or UTF-16.`, { cause });
  }
}

function parse(text: string, kind: string): unknown {
  // A byte-order mark counts as white space here.
  const trimmed = text.trim();
  if (trimmed === '') throw new SurefootError(`The ${kind} file is empty.`);
  try {
    return JSON.parse(trimmed);
  } catch (cause) {
    const reason = (cause as Error).message.replace(/\p{Cc}/gu, ' ');
    throw new SurefootError(`The ${kind} file is not valid JSON: ${reason}`, { cause });
  }
}
