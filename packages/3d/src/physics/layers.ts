import { SurefootError, showValue } from '@surefoot/core';

/** Rapier has sixteen collision groups. The last is for characters, whose layers are compared by name. */
const MOST = 15;
export const CHARACTERS = 1 << MOST;
export const ALL = 0xffff;

/** Rapier's form for what a collider is and what it meets. */
export function groupsOf(memberships: number, filter: number): number {
  return ((memberships << 16) | filter) >>> 0;
}

/** Gives each layer of solids one of Rapier's groups, in order of first use. */
export class Layers {
  names: readonly string[] = ['level'];

  claim(name: string): number {
    if (!this.names.includes(name)) {
      if (this.names.length === MOST) {
        throw new SurefootError(`Layer ${showValue(name)} is one too many: solids have at most ${MOST} layers.`);
      }
      this.names = [...this.names, name];
    }
    return 1 << this.names.indexOf(name);
  }

  /** Names that no solid has are left out. */
  bitsOf(mask: readonly string[]): number {
    let bits = 0;
    for (let i = 0; i < this.names.length; i++) if (mask.includes(this.names[i])) bits |= 1 << i;
    return bits;
  }
}

export function shareAny(a: readonly string[], b: readonly string[]): boolean {
  for (let i = 0; i < a.length; i++) if (b.includes(a[i])) return true;
  return false;
}
