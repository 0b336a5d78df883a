import { SurefootError, show } from '../data/error.ts';
import { LIMITS } from '../level/limits.ts';

/** Gives each name a bit when it is first used. Snapshots hold the names, so the order does not matter. */
export class BitNames {
  private readonly bits = new Map<string, number>();
  private readonly kind: string;

  constructor(kind: string) {
    this.kind = kind;
  }

  /** 0 for a name that nothing has. */
  find(name: string): number {
    return this.bits.get(name) ?? 0;
  }

  claim(name: string): number {
    if (!this.bits.has(name)) {
      if (this.bits.size === LIMITS.layers) {
        throw new SurefootError(`${show(name)} is one too many: a world has at most ${LIMITS.layers} ${this.kind}.`);
      }
      this.bits.set(name, 1 << this.bits.size);
    }
    return this.find(name);
  }

  claimAll(names: readonly string[]): number {
    let bits = 0;
    for (const name of names) bits |= this.claim(name);
    return bits;
  }

  namesOf(bits: number): string[] {
    return bits === 0 ? [] : [...this.bits.keys()].filter((name) => bits & this.find(name)).sort();
  }
}
