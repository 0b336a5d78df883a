import { clamp, type Simulation } from '@surefoot/core';

/** Bytes for all checkpoints together. A larger world gets fewer checkpoints, not more memory. */
const BUDGET = 48e6;
const BYTES_PER_CHARACTER = 2000;
/** Above this many characters, weighing the rest of a world would cost a visible stall. */
const MOST_TO_WEIGH = 200;

/** Says how often a world can afford a checkpoint. */
export class CheckpointBudget {
  private readonly world: Simulation;
  private readonly capacity: number;
  /** Bytes of all but the characters: platforms, sensors, and in 3D every mesh. */
  private scenery = 0;
  private weighedAt = -Infinity;

  /** `capacity` is the number of ticks that the checkpoints must span. */
  constructor(world: Simulation, capacity: number) {
    this.world = world;
    this.capacity = capacity;
  }

  /** Ticks from one checkpoint to the next. */
  get stride(): number {
    const bytes = this.world.characters.length * BYTES_PER_CHARACTER + this.scenery;
    return clamp(Math.ceil((bytes * this.capacity) / BUDGET), 1, Math.floor(this.capacity / 2));
  }

  /** Weighs the scenery, once in each span. Call it between ticks. */
  review(): void {
    const { world } = this;
    if (Math.abs(world.tick - this.weighedAt) <= this.capacity || world.characters.length > MOST_TO_WEIGH) return;
    this.weighedAt = world.tick;
    this.scenery = JSON.stringify({ ...world.snapshot().world, characters: null }).length;
  }
}
