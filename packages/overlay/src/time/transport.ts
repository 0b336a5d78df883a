import type { Simulation } from '@surefoot/core';
import type { History } from './history.ts';

/** Pause, steps and slow motion. It remembers what it changed, so that closing never leaves a game frozen. */
export class Transport {
  private readonly world: Simulation;
  private readonly history: History;
  private hasPaused = false;
  private speeds: { readonly own: number; readonly set: number } | null = null;

  constructor(world: Simulation, history: History) {
    this.world = world;
    this.history = history;
  }

  pause(): void {
    this.hasPaused ||= !this.world.isPaused;
    this.world.isPaused = true;
  }

  resume(): void {
    this.hasPaused = false;
    this.world.isPaused = false;
  }

  seek(tick: number, direction: -1 | 0 | 1 = 0): void {
    this.pause();
    this.history.seek(tick, direction);
  }

  /** Forward, it follows the history for as long as there is some, and then runs a new tick. */
  step(direction: -1 | 1): void {
    this.pause();
    if (direction > 0 && !this.history.isInPast) this.world.step();
    else this.history.seek(this.world.tick + direction, direction);
  }

  setSpeed(speed: number): void {
    this.speeds = { own: this.speeds?.own ?? this.world.timeScale, set: speed };
    this.world.timeScale = speed;
  }

  dispose(): void {
    if (this.hasPaused) this.resume();
    if (this.speeds?.set === this.world.timeScale) this.world.timeScale = this.speeds.own;
  }
}
