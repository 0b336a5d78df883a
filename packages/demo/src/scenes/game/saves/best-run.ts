import type { Replay } from '@surefoot/controllers';
import type { Level } from '@surefoot/core';
import { Ghost } from './ghost.ts';
import type { SaveSlot } from './save-slot.ts';

/** What became of a finished run. An 'unsaved' best lasts until the page is closed. */
export type Verdict = 'best' | 'unsaved' | 'slower' | 'tuned';

/** The quickest run so far. All that is stored is its replay. */
export class BestRun {
  ghost: Ghost | undefined;
  private readonly level: Level;
  private readonly slot: SaveSlot;

  constructor(level: Level, slot: SaveSlot) {
    this.level = level;
    this.slot = slot;
    this.load();
  }

  /** Keeps the ghost level with the race, and drops one that strays from its recording. */
  follow(tick: number): void {
    this.ghost?.goTo(tick);
    if (this.ghost?.isTrue !== false) return;
    this.ghost = undefined;
    this.slot.reject();
  }

  offer(replay: Replay): Verdict {
    // Another tab may have done better meanwhile.
    this.load();
    let ghost: Ghost;
    try {
      ghost = new Ghost(this.level, replay);
    } catch {
      // Only the game's own rigs are known to a ghost's world.
      return 'tuned';
    }
    if (!this.keepIfQuicker(ghost)) return 'slower';
    return this.slot.write(JSON.stringify(replay)) ? 'best' : 'unsaved';
  }

  private load(): void {
    this.slot.read((text) => this.keepIfQuicker(new Ghost(this.level, text)));
  }

  private keepIfQuicker(ghost: Ghost): boolean {
    if (this.ghost && this.ghost.ticks <= ghost.ticks) return false;
    this.ghost = ghost;
    return true;
  }
}
