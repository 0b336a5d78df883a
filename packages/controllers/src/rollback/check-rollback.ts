import {
  type Caller,
  type Checkpoint,
  type Controller,
  copyData,
  parseOptions,
  type Simulation,
  SurefootError,
} from '@surefoot/core';
import * as z from 'zod/mini';
import { aroundTicks } from '../replay/around-ticks.ts';
import { type Call, Echoes, makeCall } from '../replay/call.ts';
import { diffSnapshots } from '../replay/diff-snapshots.ts';
import { tapRequests } from '../replay/request-tap.ts';

interface Tick {
  readonly before: Checkpoint;
  /** What devices and other external controllers asked for. */
  readonly calls: Call<Caller>[];
  after?: Checkpoint;
  hash?: string;
}

/** Differences that an error lists. */
const MOST_LISTED = 6;

/**
 * For development: after every tick, runs the last `ticks` again (8 by default) and throws if one ends differently,
 * naming the character and field. That is the mark of state kept outside the snapshot. Returns its undo.
 */
export function checkRollback(world: Simulation, options?: { readonly ticks?: number }): () => void {
  const schema = z.strictObject({ ticks: z._default(z.int().check(z.gte(1), z.lte(600)), 8) });
  const check = new RollbackCheck(world, parseOptions('checkRollback', schema, options).ticks);
  return () => check.dispose();
}

class RollbackCheck {
  readonly #world: Simulation;
  readonly #depth: number;
  readonly #undo: (() => void)[];
  readonly #echoes = new Echoes();
  /** Polled after the other external controllers and before any AI, which asks again by itself. */
  readonly #marker: Controller = {
    name: 'rollback-check',
    external: true,
    poll: () => {
      this.#heard = null;
    },
    control() {},
  };
  #history: Tick[] = [];
  #heard: Call<Caller>[] | null = null;
  /** The tick that is being run again. */
  #again: Tick | null = null;

  constructor(world: Simulation, depth: number) {
    this.#world = world;
    this.#depth = depth;
    this.#undo = [
      aroundTicks(
        world,
        () => this.#beforeTick(),
        () => this.#afterTick(),
      ),
      tapRequests(world, (character, event, isStop) => {
        const { caller, request, params, queued } = event;
        if (this.#again) this.#echoes.add(character, event, isStop);
        if (queued || !world.isControlling) return;
        this.#heard?.push({
          character: character.id,
          caller,
          request,
          params: copyData(params, request),
          stop: isStop || undefined,
        });
      }),
    ];
  }

  dispose(): void {
    for (const undo of this.#undo) undo();
    this.#world.disconnect(this.#marker);
  }

  #beforeTick(): void {
    const world = this.#world;
    if (this.#again) {
      this.#repeatInput(this.#again);
      return;
    }
    world.disconnect(this.#marker);
    if (world.isResimulating) return;
    world.connect(this.#marker);
    this.#heard = [];
    const kept = this.#history.filter(
      ({ before, after }) => after && before.tick < world.tick && before.tick > world.tick - this.#depth,
    );
    this.#history = [...kept, { before: world.checkpoint(), calls: this.#heard }];
  }

  #afterTick(): void {
    const world = this.#world;
    const latest = this.#history.at(-1);
    if (world.isResimulating || !latest || latest.after) return;
    const present = world.checkpoint();
    // After `step({ external: false })` the marker was not polled, and all that was heard is AI.
    if (this.#heard) latest.calls.length = 0;
    this.#heard = null;
    Object.assign(latest, { after: present, hash: world.hash() });
    world.isResimulating = true;
    try {
      for (const tick of this.#history) this.#runAgain(tick);
    } finally {
      this.#again = null;
      world.rewind(present);
      world.isResimulating = false;
    }
  }

  #runAgain(tick: Tick): void {
    const world = this.#world;
    this.#again = tick;
    world.rewind(tick.before);
    world.step({ external: false });
    if (world.hash() === tick.hash) return;
    const second = world.snapshot();
    world.rewind(tick.after as Checkpoint);
    const lines = diffSnapshots(world.snapshot(), second).map(({ message }) => `\n  ${message}`);
    this.#history = [];
    throw new SurefootError(
      `Tick ${world.tick} ended differently when it was run a second time:${lines.slice(0, MOST_LISTED).join('')}\n` +
        'Some action, system, AI or listener keeps state outside the snapshot, or reads the clock or Math.random.',
    );
  }

  #repeatInput({ before, calls }: Tick): void {
    // The checkpoint already holds what the game's 'beforeTick' listeners have just done again.
    this.#world.rewind(before);
    this.#echoes.clear();
    for (const call of calls) {
      const character = this.#world.character(call.character);
      if (!character || this.#echoes.take(call)) continue;
      makeCall(character, call, call.caller);
      this.#echoes.take(call);
    }
  }
}
