import { VOCABULARY } from './conventions.ts';

/** A name is judged by this many of its characters, so that a huge one costs nothing. */
const LONGEST_NAME = 120;

/** "OneWay_Platforms2" gives one, way, platforms. */
export function wordsOf(name: string): string[] {
  if (name === '') return [];
  const spaced = name.slice(0, LONGEST_NAME).replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4');
  const plain = spaced.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  // Names in one case often run on: "groundlayer".
  return plain.replace(/((?<!p)layer|tile|object)s?\b/g, ' $&').match(/\p{L}+/gu) ?? [];
}

/** Whether a word, or its singular, is in a list that is parted by spaces. */
export function isAmong(word: string, list: string): boolean {
  if (isListed(word, list)) return true;
  return word.endsWith('s') && (isListed(word.slice(0, -1), list) || isListed(word.replace(/ies$/, 'y'), list));
}

function isListed(word: string, list: string): boolean {
  for (let at = word ? list.indexOf(word) : -1; at >= 0; at = list.indexOf(word, at + 1)) {
    if ((list[at - 1] ?? ' ') === ' ' && (list[at + word.length] ?? ' ') === ' ') return true;
  }
  return false;
}

/** Whether some run of words, joined, is in the list. With `end`, only a run that reaches that far counts. */
export function hasPhrase(words: readonly string[], list: string, end = 0): boolean {
  for (let last = Math.max(end, 1); last <= words.length; last++) {
    for (let first = Math.max(0, last - 3); first < last; first++) {
      if (isAmong(words.slice(first, last).join(''), list)) return true;
    }
  }
  return false;
}

/** "isSolid", "is_solid" and "Solid" all give solid. */
export function propertyWord(name: string): string {
  const words = wordsOf(name);
  const joined = (['is', 'has'].includes(words[0]) ? words.slice(1) : words).join('');
  return joined.replace(/^is(?=[a-z]{4})/, '');
}

/** True or false where a value says one, as a boolean, a number or text. */
export function truthOf(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return value !== 0;
  if (typeof value === 'object') return value === null || Array.isArray(value) ? undefined : true;
  // A property with no value is a bare mark.
  if (/^(true|yes|on|[1-9]\d*|)$/i.test(String(value).trim())) return true;
  return /^(false|no|off|none|0)$/i.test(String(value).trim()) ? false : undefined;
}

/** A property, with its name as `propertyWord` gives it. */
export interface WordedProperty {
  readonly name: string;
  readonly word: string;
  readonly value: unknown;
}

/** The first property whose name is in one of the vocabulary's lists. */
export function findProperty(
  properties: readonly WordedProperty[],
  list: keyof typeof VOCABULARY,
): WordedProperty | undefined {
  return properties.find(({ word, value }) => value !== null && isAmong(word, VOCABULARY[list]));
}

export function numberOf(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** Whether a name says nothing, as "Object Layer 1" does. */
export function isBland(name: string): boolean {
  return wordsOf(name).every((word) => isAmong(word, VOCABULARY.filler));
}
