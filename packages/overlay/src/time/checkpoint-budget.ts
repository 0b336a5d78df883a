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
  private ticksLeft = 0;
  private interval = 1;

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

  /** Call it after each tick. It weighs the scenery often at first, as a new world grows, and then once in each span. */
  review(): void {
    const { world } = this;
    if (--this.ticksLeft > 0 || world.characters.length > MOST_TO_WEIGH) return;
    this.ticksLeft = this.interval;
    this.interval = Math.min(this.interval * 4, this.capacity);
    this.scenery = JSON.stringify({ ...world.snapshot().world, characters: null }).length;
  }
}
