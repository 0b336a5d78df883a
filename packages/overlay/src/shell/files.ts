import { SurefootError } from '@surefoot/core';
import { button, h } from './dom.ts';

/** Bytes. Far above any rig or replay, and small enough that a wrong pick does not hang the page. */
const LARGEST_FILE = 64 * 1024 * 1024;
/** Milliseconds that the browser has to start a download. */
const DOWNLOAD_TIME = 10_000;

/** Hands text to the browser as a download, and gives the file's name. */
export function download(stem: string, ending: string, text: string): string {
  const name = `${stem.replace(/[^\p{L}\p{N}_-]+/gu, '-')}${ending}`;
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
  return name;
}

/** A button that asks for a JSON file. */
export function fileButton(label: string, onFile: (file: File) => void): HTMLElement {
  const input = h('input', { type: 'file', accept: '.json,application/json', hidden: '' });
  input.addEventListener('change', () => {
    const [file] = input.files ?? [];
    // So that the same file can be picked again.
    input.value = '';
    if (file) onFile(file);
  });
  return h(
    'span',
    {},
    button(label, () => input.click()),
    input,
  );
}

/** Reads a JSON file, in UTF-8 or UTF-16, and uses it. Any error names the file. */
export async function useJsonFile(file: File, use: (content: object) => void): Promise<void> {
  try {
    if (file.size > LARGEST_FILE) throw new SurefootError('It is too large: the limit is 64 MB.');
    use(parse(decode(new Uint8Array(await file.arrayBuffer()))));
  } catch (error) {
    throw new SurefootError(`${file.name}: ${(error as Error).message}`, { cause: error });
  }
}

function decode(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away where there is no mark.
  const isLittle = bytes[0] === 0xff || bytes[1] === 0;
  const isBig = bytes[0] === 0xfe || bytes[0] === 0;
  try {
    return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new SurefootError('It is not UTF-8 or UTF-16 text. Save it as UTF-8.', { cause });
  }
}

function parse(text: string): object {
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (cause) {
    throw new SurefootError(`It is not JSON: ${(cause as Error).message}`, { cause });
  }
  if (typeof content === 'object' && content !== null) return content;
  throw new SurefootError('It holds no JSON object.');
}
