import type { TileName } from '@surefoot/core';
import type { Meaning } from './conventions.ts';

/** What something was read as, and why. */
export interface Verdict {
  /** 'slope' is a solid whose direction is still to be found. */
  readonly meaning: Meaning | TileName | 'slope';
  /** As the report words it. */
  readonly rule: string;
  readonly basis: 'option' | 'property' | 'name' | 'likely' | 'default';
  /** It says only that the thing is not solid, so it may still be water or a ladder. */
  readonly isDenial?: boolean;
}

export const UNMARKED: Verdict = { meaning: 'none', rule: 'no mark', basis: 'default' };

export function isSolid({ meaning }: Verdict): boolean {
  return meaning === 'solid' || meaning === 'square' || meaning.startsWith('slope');
}

export function blocks(verdict: Verdict): boolean {
  return isSolid(verdict) || verdict.meaning === 'ledge';
}
