import type { SurefootError } from '@surefoot/core';
import type { Reading } from '../document/reading.ts';
import type { Judge } from '../meaning/judge.ts';
import type { PixelSpace } from './pixel-space.ts';

/** What every step of building a level needs. */
export interface Site {
  readonly space: PixelSpace;
  readonly judge: Judge;
  readonly reading: Reading;
  warn(message: string): void;
  /** An error that names the level's file. */
  error(problem: string): SurefootError;
}
