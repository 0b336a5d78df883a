/** A 64-bit digest of plain data. It ignores the order of keys and the sign of zero, as a trip through JSON may. */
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
    if (typeof value === 'number' && !Number.isNaN(value)) {
      this.bytes.setFloat64(0, value + 0);
      this.word(this.bytes.getInt32(0));
      this.word(this.bytes.getInt32(4));
    } else if (Array.isArray(value)) {
      this.word(~value.length);
      for (const item of value) this.add(item);
    } else if (typeof value === 'object' && value !== null) {
      for (const key of Object.keys(value).sort()) this.add(key).add((value as Record<string, unknown>)[key]);
      this.word(0x7d);
    } else {
      const text = typeof value === 'string' ? `"${value}` : String(value);
      this.word(text.length);
      for (let i = 0; i < text.length; i++) this.word(text.charCodeAt(i));
    }
    return this;
  }

  digest(): string {
    this.word(1);
    this.word(2);
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
  }
}

/** Sixteen hex digits that are the same for equal plain data, in every JavaScript engine. */
export function hashData(value: unknown): string {
  return new Hasher().add(value).digest();
}
