import { parseXml, type XmlElement } from '@rgrove/parse-xml';
import { SurefootError } from '@surefoot/core';
import { Fields } from '../document/fields.ts';
import { printable } from '../document/wording.ts';
import { FILE_LIMITS } from '../limits.ts';
import type { TextFile } from './file-store.ts';

/** One group in another is an object in a list, and there is some more around them. */
const DEEPEST_JSON = 3 * FILE_LIMITS.nesting;

export function isXml(file: TextFile): boolean {
  return /^\s*</.test(file.text);
}

export function parseJsonFile({ name, text }: TextFile): Fields {
  if (depthOf(text) > DEEPEST_JSON) throw tooDeep(name);
  let value: unknown;
  try {
    value = JSON.parse(withoutPadding(text));
  } catch (cause) {
    throw damaged(name, 'JSON', cause as Error);
  }
  return new Fields(value, name);
}

export function parseXmlFile({ name, text }: TextFile): XmlElement {
  try {
    return parseXml(withoutPadding(text).trimStart()).root as XmlElement;
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw damaged(name, 'XML', cause as Error);
    throw tooDeep(name);
  }
}

/** Some tools end a file with zeros, or with the end-of-file mark of DOS. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}

function damaged(name: string, syntax: string, cause: Error): SurefootError {
  const reason = printable(cause.message.split('\n')[0].slice(0, 200));
  return new SurefootError(`${name}: the file is cut off or is not valid ${syntax}: ${reason}.`, { cause });
}

function tooDeep(name: string): SurefootError {
  return new SurefootError(`${name}: its contents are nested past the limit of ${FILE_LIMITS.nesting}.`);
}

// Properties reach the user as they were parsed, and a deep one would overflow the stack of whatever walks it.
function depthOf(json: string): number {
  let [depth, deepest, isInString] = [0, 0, false];
  for (let i = 0; i < json.length; i++) {
    const symbol = json[i];
    if (symbol === '"') isInString = !isInString;
    else if (symbol === '\\') i++;
    else if (isInString) continue;
    else if (symbol === '[' || symbol === '{') deepest = Math.max(deepest, ++depth);
    else if (symbol === ']' || symbol === '}') depth--;
  }
  return deepest;
}
