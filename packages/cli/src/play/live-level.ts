import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LoadOptions } from '@surefoot/levels';
import { copyLevel, type LevelCopy } from './level-copy.ts';

/** Milliseconds. Polling sees every way that editors save, renames too, on every kind of drive. */
const POLL = 100;
/** A broken level is tried again after this many polls, as it may be waiting for a file that is not being watched. */
const RETRY_POLLS = 20;

/** Keeps the last good copy of a level that is being edited. */
export class LiveLevel {
  copy: LevelCopy;
  /** Why the files on disk do not make a level now. */
  error: string | null = null;
  readonly options: LoadOptions;

  static async open(path: string, options: LoadOptions): Promise<LiveLevel> {
    return new LiveLevel(await copyLevel(path, options), options);
  }

  private constructor(copy: LevelCopy, options: LoadOptions) {
    this.copy = copy;
    this.options = options;
  }

  /** Calls `onChange` whenever `copy` or `error` has changed, until the signal stops it. */
  async watch(onChange: () => void, signal: AbortSignal): Promise<void> {
    let loaded = '';
    let previous = '';
    for (let poll = 1; !signal.aborted; poll++) {
      const stamp = await stampOf(this.copy.paths);
      const isDue = stamp !== loaded || (this.error !== null && poll % RETRY_POLLS === 0);
      // Files that changed since the last poll are probably still being written.
      if (isDue && stamp === previous) {
        loaded = stamp;
        if ((await this.reload()) && !signal.aborted) onChange();
      }
      previous = stamp;
      await sleep(POLL);
    }
  }

  private async reload(): Promise<boolean> {
    const state = (): string => JSON.stringify([this.copy.digests, this.error]);
    const before = state();
    try {
      this.copy = await copyLevel(this.copy.entry, this.options);
      this.error = null;
    } catch (error) {
      this.error = (error as Error).message;
    }
    return state() !== before;
  }
}

async function stampOf(paths: readonly string[]): Promise<string> {
  const stats = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)));
  return JSON.stringify(stats.map((file, i) => [paths[i], file?.ino, file?.size, file?.mtimeMs, file?.ctimeMs]));
}
