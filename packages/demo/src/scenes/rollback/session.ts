import type { Controller, Level } from '@surefoot/core';
import { type Conditions, Line } from './line.ts';
import { Machine } from './machine.ts';

/** Seconds that one frame catches up at most. */
const LONGEST_FRAME = 0.1;

/** Two machines and the line between them. */
export class Session {
  readonly conditions: Conditions = { delay: 120, loss: 10 };
  readonly machines: readonly [Machine, Machine];
  /** The latest tick that both machines have confirmed with the same hash, and the first with different ones. */
  agreedTick = 0;
  splitTick: number | null = null;
  /** Each leads to the machine of the same index. */
  private readonly lines = [new Line(this.conditions), new Line(this.conditions)];
  private now = 0;
  private owed = 0;

  constructor(level: Level, one: Controller, two: Controller) {
    this.machines = [new Machine(level, 'one', one), new Machine(level, 'two', two)];
  }

  /** Like `world.advance`, for both worlds. */
  advance(seconds: number): number {
    const { isPaused, tickRate } = this.machines[0].world;
    if (isPaused) return 1;
    for (this.owed += Math.min(seconds, LONGEST_FRAME) * tickRate; this.owed >= 1; this.owed--) this.step();
    return this.owed;
  }

  step(): void {
    const { machines, lines } = this;
    this.now += machines[0].world.dt * 1000;
    for (const [i, machine] of machines.entries()) lines[1 - i].send(machine.tick(lines[i].take(this.now)), this.now);
    this.compare();
  }

  private compare(): void {
    const [first, second] = this.machines;
    const certain = Math.min(...this.machines.flatMap(({ world, rollback }) => [world.tick, rollback.confirmedTick]));
    for (const [tick, hash] of first.hashes) {
      if (tick > certain) break;
      if (hash === second.hashes.get(tick)) this.agreedTick = tick;
      else this.splitTick ??= tick;
      for (const { hashes } of this.machines) hashes.delete(tick);
    }
  }
}
