import type { AnyCharacter, Simulation } from '@surefoot/core';
import type { WorldPoint } from './options.ts';
import type { Note } from './time/frame.ts';
import { History } from './time/history.ts';
import { Transport } from './time/transport.ts';
import type { RigEdits } from './tuning/rig-edits.ts';

/** What the parts of an open overlay share. It has no DOM. */
export class Inspection {
  readonly world: Simulation;
  readonly history: History;
  readonly transport: Transport;
  readonly edits: RigEdits;
  character: AnyCharacter;
  /** The refusal that is being explained. */
  refusal: Note | null = null;
  /** The line of news at the foot of the panel. */
  message: { readonly text: string; readonly isError: boolean } | null = null;
  /** Where the character went before the last seconds were run again, and the tick that this holds for. */
  formerTrail: { readonly points: readonly WorldPoint[]; readonly last: number } | null = null;

  constructor(character: AnyCharacter, edits: RigEdits) {
    this.world = character.world;
    this.character = character;
    this.edits = edits;
    this.history = new History(character, () => edits.applyTo(this.world));
    this.transport = new Transport(this.world, this.history);
  }

  /** Whether it is paused at the result of a rerun, with no new tick since. */
  get isComparing(): boolean {
    return this.world.isPaused && this.formerTrail?.last === this.history.last;
  }

  inspect(character: AnyCharacter): void {
    if (character === this.character) return;
    this.character = character;
    this.refusal = this.formerTrail = null;
    this.history.inspect(character);
  }

  /** Keeps up with what the game has done by itself. */
  follow(): void {
    const { character, world } = this;
    if (!world.isPaused) this.transport.resume();
    // A character that was spawned again, in a rerun or a restore, is another object with the same id.
    const successor = character.isRemoved ? world.character(character.id) : undefined;
    if (successor) this.inspect(successor);
  }

  explain(refusal: Note | null): void {
    this.refusal = refusal;
  }

  /** The character's positions through the history. */
  trail(): WorldPoint[] {
    return this.history.frames.flatMap(({ samples }) => samples.get(this.character.id)?.position ?? []);
  }

  /** Runs the inputs again from the cursor, or all of them if it is at the end, and stays paused at the same tick. */
  runAgain(): void {
    const { history, world } = this;
    const { tick } = world;
    const former = { points: this.trail(), last: history.last };
    this.transport.pause();
    const wanted = history.isInPast ? tick : history.first;
    const from = Math.max(wanted, history.firstRepeatable);
    history.rerun(from, history.last);
    history.seek(tick);
    if (from > wanted) this.say(`Ran again from tick ${from}. Before it, the game changed its characters or level.`);
    if (this.formerTrail?.last !== former.last) this.formerTrail = former;
  }

  say(text: string): void {
    this.message = { text, isError: false };
  }

  fail(error: unknown): void {
    this.message = { text: error instanceof Error ? error.message : `${error}`, isError: true };
  }

  /** Does what a control asks for. A failure goes to the panel, where the person who asked is looking. */
  async attempt(act: () => unknown): Promise<void> {
    this.message = null;
    try {
      await act();
    } catch (error) {
      this.fail(error);
    }
  }

  dispose(): void {
    this.transport.dispose();
    this.history.dispose();
  }
}
