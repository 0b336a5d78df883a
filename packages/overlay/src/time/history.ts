import type { AnyCharacter, Checkpoint, Simulation } from '@surefoot/core';
import { CheckpointBudget } from './checkpoint-budget.ts';
import type { Frame, Input, Note } from './frame.ts';
import { isExternal, Witness } from './witness.ts';

/** Seconds that the timeline holds. */
const SECONDS = 10;

/** The last ten seconds of a world, to go back and forth in. The first tick run from the past drops what came after. */
export class History {
  /** One for each tick, oldest first. The first always has a checkpoint. */
  frames: Frame[] = [];
  /** Ticks that it holds. */
  readonly capacity: number;
  private readonly world: Simulation;
  private readonly budget: CheckpointBudget;
  private readonly witness: Witness;
  private readonly afterRewind: () => void;
  private inspected: AnyCharacter;
  private devices = 0;
  private isRewinding = false;
  /** The inputs of the tick that is about to run again. */
  private due: readonly Input[] = [];

  /** `afterRewind` puts back what must outlast a trip in time: the tuned rigs. */
  constructor(inspected: AnyCharacter, afterRewind: () => void) {
    this.world = inspected.world;
    this.inspected = inspected;
    this.afterRewind = afterRewind;
    this.capacity = Math.round(SECONDS * this.world.tickRate);
    this.budget = new CheckpointBudget(this.world, this.capacity);
    this.witness = new Witness(this.world);
    this.clear();
    this.listen('on');
  }

  get first(): number {
    return this.frames[0].tick;
  }

  get last(): number {
    return this.frames[this.frames.length - 1].tick;
  }

  get isInPast(): boolean {
    return this.world.tick < this.last;
  }

  /** The earliest tick from which a rerun would lose nothing that the game did between ticks. */
  get firstRepeatable(): number {
    const { frames } = this;
    const since = frames.findLastIndex(({ isDisturbed }) => isDisturbed);
    if (this.witness.isDisturbed && !this.isInPast) return this.last;
    return frames.slice(Math.max(since, 0)).find(hasCheckpoint)?.tick ?? this.last;
  }

  /** A character's notes, oldest first. */
  notesOf({ id }: AnyCharacter): Note[] {
    return [...this.frames, this.witness].flatMap(({ notes }) => notes.filter((note) => note.id === id));
  }

  inspect(character: AnyCharacter): void {
    this.inspected = character;
    this.witness.choose(character);
  }

  /** Makes a change to the world, and makes it again whenever this moment is run again. */
  edit(change: () => void): void {
    change();
    this.witness.inputs.push(change);
  }

  /** Goes to the checkpoint nearest to a tick; or, given a direction, the nearest on that side of the world's tick. */
  seek(tick: number, direction: -1 | 0 | 1 = 0): void {
    this.keepPresent();
    const now = this.world.tick;
    let best: Checkpoint | null = null;
    for (const { checkpoint } of this.frames) {
      if (!checkpoint || (direction !== 0 && Math.sign(checkpoint.tick - now) !== direction)) continue;
      if (!best || Math.abs(checkpoint.tick - tick) < Math.abs(best.tick - tick)) best = checkpoint;
    }
    if (best && best.tick !== now) this.rewind(best);
  }

  /** Runs a stretch again with the inputs that it had, in place of what followed `from`. A failure changes nothing. */
  rerun(from: number, to: number): void {
    this.attempt(() => this.runAgain(from, to), true);
  }

  /** Lets `visit` seek and rerun as it likes, and then puts the world and the history back. */
  excursion<Result>(visit: () => Result): Result {
    return this.attempt(visit, false);
  }

  /** Forgets everything before now. */
  clear(): void {
    this.frames = [];
    this.witness.take();
    this.record();
  }

  dispose(): void {
    this.listen('off');
    this.witness.dispose();
    this.frames = [];
  }

  private listen(method: 'on' | 'off'): void {
    const { events } = this.world;
    events[method]('beforeTick', this.onBeforeTick, this);
    events[method]('tick', this.onTick, this);
    events[method]('restored', this.onRestored, this);
  }

  private onBeforeTick(): void {
    const { witness, world } = this;
    if (this.isInPast) this.frames = this.frames.slice(0, world.tick - this.first + 1);
    const devices = world.controllersOf().filter(isExternal).length;
    if (devices !== this.devices || this.budget.stride === 1) witness.choose(this.inspected);
    this.devices = devices;
    witness.repeat(this.due);
    this.due = [];
    witness.isInTick = true;
  }

  private onTick(): void {
    this.witness.isInTick = false;
    this.record();
  }

  private record(): void {
    const { frames, witness, world } = this;
    this.budget.review();
    const isDue = !frames.slice(frames.length - Math.min(this.budget.stride - 1, frames.length)).some(hasCheckpoint);
    if (isDue) witness.choose(this.inspected);
    const checkpoint = isDue ? world.checkpoint() : null;
    frames.push({ tick: world.tick, checkpoint, ...witness.take(), lateInputs: [], samples: witness.sample() });
    const spare = frames.slice(0, Math.max(frames.length - this.capacity, 0)).findLastIndex(hasCheckpoint);
    if (spare > 0) frames.splice(0, spare);
  }

  /** The game has gone to another moment itself, as a rollback does. */
  private onRestored(): void {
    if (this.isRewinding) return;
    const index = this.world.tick - this.first;
    const replaced: Frame | undefined = this.frames[index];
    this.frames = replaced ? this.frames.slice(0, index) : [];
    this.witness.inputs = [...(replaced?.inputs ?? [])];
    this.witness.notes = replaced?.notes ?? [];
    this.witness.isDisturbed = replaced?.isDisturbed ?? false;
    this.record();
  }

  /** What was done since the last tick must still be there on coming back. */
  private keepPresent(): void {
    if (this.isInPast) return;
    const frame = this.frames[this.frames.length - 1];
    const { inputs, notes, isDisturbed } = this.witness.take();
    frame.isDisturbed ||= isDisturbed;
    frame.checkpoint = this.world.checkpoint();
    for (const input of inputs) frame.lateInputs.push(input);
    frame.notes.push(...notes);
  }

  private rewind(checkpoint: Checkpoint): void {
    this.isRewinding = true;
    try {
      this.world.rewind(checkpoint);
    } finally {
      this.isRewinding = false;
    }
    this.afterRewind();
    this.witness.isInTick = false;
    this.witness.take();
  }

  private runAgain(from: number, to: number): void {
    const { world } = this;
    this.seek(from);
    const stretch = this.frames.filter(({ tick }) => tick > world.tick && tick <= to);
    for (const { inputs, lateInputs } of stretch) {
      this.due = inputs;
      world.step({ external: false });
      this.witness.repeat(lateInputs);
    }
  }

  private attempt<Result>(run: () => Result, isKept: boolean): Result {
    this.keepPresent();
    const { world, frames } = this;
    const { isResimulating } = world;
    const before = world.checkpoint();
    let isDone = false;
    world.isResimulating = true;
    try {
      const result = run();
      isDone = true;
      return result;
    } finally {
      this.due = [];
      world.isResimulating = isResimulating;
      if (!isDone || !isKept) {
        this.frames = frames;
        this.rewind(before);
      }
    }
  }
}

function hasCheckpoint(frame: Frame): boolean {
  return frame.checkpoint !== null;
}
