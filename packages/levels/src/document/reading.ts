import type { SurefootError } from '@surefoot/core';
import type { FileStore } from '../files/file-store.ts';
import { FILE_LIMITS } from '../limits.ts';

interface Place {
  error(problem: string): SurefootError;
}

type Counted = 'cells' | 'objects' | 'points' | 'properties' | 'layers';

/** The state of one call to `loadLevel`: its files, its warnings and what it has used of the limits. */
export class Reading {
  readonly files: FileStore;
  readonly warnings = new Set<string>();
  private readonly spent = { cells: 0, objects: 0, points: 0, properties: 0, layers: 0 };

  constructor(files: FileStore) {
    this.files = files;
  }

  readonly warn = (message: string): void => {
    this.warnings.add(message);
  };

  spend(what: Counted, count: number, place: Place): void {
    this.spent[what] += count;
    checkCount(what, this.spent[what], place);
  }
}

export function checkCount(what: Counted, count: number, place: Place): void {
  if (count <= FILE_LIMITS[what]) return;
  throw place.error(`the level has more than the limit of ${FILE_LIMITS[what]} ${what}. Split it into smaller ones.`);
}

export function checkNesting(depth: number, what: string, place: Place): void {
  if (depth > FILE_LIMITS.nesting) throw place.error(`${what} are nested past the limit of ${FILE_LIMITS.nesting}.`);
}
