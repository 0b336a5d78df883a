import { isBeyondJson, toJsonSafe } from './plain-data.ts';

const QUOTE = 0x22;
/** Up to this many keys, sorting them by hand is several times as fast as `sort`. */
const FEW_KEYS = 32;

/**
 * A 64-bit digest of plain data, the same before and after a trip through JSON: it ignores the order of keys and the
 * sign of zero. Snapshots and replays store digests, so how it is worked out can never change.
 */
export class Hasher {
  private low = 0x243f6a88;
  private high = 0x13198a2e;
  private readonly bytes = new DataView(new ArrayBuffer(8));

  word(word: number): void {
    const low = Math.imul(this.low ^ word, 0x85ebca6b);
    const high = Math.imul(this.high ^ word, 0xc2b2ae35);
    this.low = (((low << 13) | (low >>> 19)) + high) | 0;
    this.high = ((high << 17) | (high >>> 15)) ^ this.low;
  }

  add(value: unknown): this {
    if (typeof value === 'string') this.text(value, true);
    else if (isBeyondJson(value)) this.add(toJsonSafe(value));
    else if (typeof value === 'number') {
      this.bytes.setFloat64(0, value + 0);
      this.word(this.bytes.getInt32(0));
      this.word(this.bytes.getInt32(4));
    } else if (Array.isArray(value)) {
      this.word(~value.length);
      for (const item of value) this.add(item);
    } else if (typeof value === 'object' && value !== null) {
      for (const key of sortedKeys(value)) {
        this.text(key, true);
        this.add((value as Record<string, unknown>)[key]);
      }
      this.word(0x7d);
    } else this.text(String(value), false);
    return this;
  }

  digest(): string {
    this.word(1);
    this.word(2);
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
  }

  /** The quote tells the string 'null' from null. */
  private text(text: string, isQuoted: boolean): void {
    this.word(isQuoted ? text.length + 1 : text.length);
    if (isQuoted) this.word(QUOTE);
    for (let i = 0; i < text.length; i++) this.word(text.charCodeAt(i));
  }
}

function sortedKeys(value: object): string[] {
  const keys = Object.keys(value);
  if (keys.length > FEW_KEYS) return keys.sort();
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i];
    let at = i;
    for (; at > 0 && comesAfter(keys[at - 1], key); at--) keys[at] = keys[at - 1];
    keys[at] = key;
  }
  return keys;
}

/** The first letters mostly settle it, and comparing whole strings is a call into the engine. */
function comesAfter(a: string, b: string): boolean {
  const lead = a.charCodeAt(0) - b.charCodeAt(0);
  return lead ? lead > 0 : a > b;
}

/** Sixteen hex digits that are the same for equal plain data, in every JavaScript engine. */
export function hashData(value: unknown): string {
  return new Hasher().add(value).digest();
}
