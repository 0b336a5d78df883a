import { ReplayRecorder } from '@surefoot/controllers';
import type { Checkpoint, World } from '@surefoot/core';
import { progress } from '../rules/progress.ts';
import type { BestRun, Verdict } from './best-run.ts';

/** Records each attempt, and sets it against the best one. A rewind records over what followed, so it is allowed. */
export class Race {
  readonly best: BestRun;
  /** Of the attempt that reached the goal last. */
  verdict: Verdict | undefined;
  private readonly world: World;
  private readonly startLine: Checkpoint;
  private recorder: ReplayRecorder | undefined;

  constructor(world: World, best: BestRun) {
    this.world = world;
    this.best = best;
    this.startLine = world.checkpoint();
    world.events.on('tick', () => {
      if (world.tick !== world.stateOf(progress).finishedAt || world.isResimulating || !this.recorder) return;
      best.follow(world.tick);
      this.verdict = best.offer(this.recorder.toReplay());
    });
  }

  get hasStarted(): boolean {
    return this.recorder !== undefined;
  }

  get isOver(): boolean {
    return this.world.stateOf(progress).finishedAt !== null;
  }

  /** Every coin, enemy and checkpoint is in the world, so one rewind puts them all back. */
  start(): void {
    this.recorder?.stop();
    this.world.rewind(this.startLine);
    this.recorder = new ReplayRecorder(this.world);
  }
}
