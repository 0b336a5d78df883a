import {
  type AnyCharacter,
  type Caller,
  type Level,
  parseOptions,
  type RequestEvent,
  type RigCodec,
  type Simulation,
  type Snapshot,
  SurefootError,
} from '@surefoot/core';
import * as z from 'zod/mini';
import { aroundTicks } from './around-ticks.ts';
import { isFromHook } from './call.ts';
import { codecSchema } from './codec-schema.ts';
import { toJsonText } from './json-safe.ts';
import type { Replay } from './replay-file.ts';
import { tapRequests } from './request-tap.ts';
import { type Frame, Tape } from './tape.ts';

/** What a ReplayRecorder takes. */
export interface RecorderOptions {
  /** Puts the rigs in the file, so that it plays without the game: `rigCodec()` from `surefoot/actions`. */
  readonly codec?: RigCodec;
}

const CHANGES = ['spawned', 'despawned', 'levelChanged'] as const;

/** Records every request in a world from now on, whoever makes it. Going back in time records over what followed. */
export class ReplayRecorder {
  readonly #world: Simulation;
  readonly #codec: RigCodec | undefined;
  readonly #names = new WeakMap<object, string>();
  readonly #undo: (() => void)[];
  #tape: Tape;
  #character: number | null;
  /** The calls since controllers last ran. */
  #pending: number[] = [];
  #settled: string;
  #settledCalls = 0;
  /** The tick that is running, or -1. */
  #running = -1;
  /** The game has changed the world by something other than a request. */
  #isChanged = false;
  #isRestored = false;
  #result: Replay | undefined;

  constructor(world: Simulation, options?: RecorderOptions) {
    if (typeof world?.snapshot !== 'function') throw new SurefootError('A ReplayRecorder needs a world.');
    this.#world = world;
    this.#codec = parseOptions('ReplayRecorder', z.strictObject({ codec: codecSchema() }), options).codec;
    this.#tape = new Tape(world.snapshot());
    this.#settled = this.#hash();
    this.#character = playedIn(world) ?? null;
    this.#takeStock();
    const { events } = world;
    for (const name of CHANGES) events.on(name, this.#onChange, this);
    events.on('restored', this.#onRestored, this);
    this.#undo = [
      tapRequests(world, (...heard) => this.#onCall(...heard)),
      aroundTicks(
        world,
        () => this.#beforeTick(),
        () => this.#afterTick(),
      ),
    ];
  }

  /** Keeps the whole world before the next tick. Call it after changing the world other than by a request. */
  keyframe(): void {
    this.#isChanged = true;
  }

  /** The replay so far. Recording goes on. */
  toReplay(): Replay {
    if (this.#result) return this.#result;
    const { frames } = this.#tape;
    if (this.#running === this.#world.tick) return this.#tape.toFile(frames, this.#character, this.#codec);
    this.#afterTick();
    if (!this.#isOnTape(this.#index())) this.#beginAgain();
    const last = this.#frame();
    return this.#tape.toFile([...this.#tape.frames.slice(0, this.#index()), last], this.#character, this.#codec);
  }

  /** Ends the recording, and gives the replay. */
  stop(): Replay {
    const { events } = this.#world;
    try {
      this.#result ??= this.toReplay();
      return this.#result;
    } finally {
      for (const undo of this.#undo) undo();
      for (const name of CHANGES) events.off(name, this.#onChange, this);
      events.off('restored', this.#onRestored, this);
    }
  }

  #beforeTick(): void {
    if (!this.#isOnTape(this.#index())) this.#beginAgain();
    const frame = this.#frame();
    this.#tape.frames.splice(this.#index(), Infinity, frame);
    this.#pending = [];
    this.#isChanged = this.#isRestored = false;
    this.#running = this.#world.tick;
  }

  #afterTick(): void {
    // It began, or the world was restored, in a listener of this tick.
    if (this.#running < 0) return;
    this.#running = -1;
    this.#settled = this.#hash();
    this.#settledCalls = this.#pending.length;
  }

  #frame(): Frame {
    const hash = this.#hash();
    const known = this.#isRestored ? this.#returnTo(this.#tape.frames[this.#index()]) : { calls: [], keyframe: null };
    const isUnexplained = this.#pending.length === this.#settledCalls && hash !== this.#settled;
    const needsKeyframe = !known || this.#isChanged || isUnexplained || (known.keyframe && this.#pending.length > 0);
    if (needsKeyframe) this.#takeStock();
    const earlier = known?.calls ?? [];
    return {
      // With a keyframe, requests alone do not lead to this moment.
      settled: needsKeyframe || known?.keyframe ? '' : this.#settled,
      settledCalls: earlier.length + this.#settledCalls,
      before: [...earlier, ...this.#pending],
      hash,
      keyframe: needsKeyframe ? this.#world.snapshot() : (known?.keyframe ?? null),
      during: [],
    };
  }

  /** What led to the restored moment, if it is one that this frame went through. */
  #returnTo(frame: Frame | undefined): { calls: readonly number[]; keyframe: Snapshot | null } | null {
    if (frame?.settled === this.#settled) return { calls: frame.before.slice(0, frame.settledCalls), keyframe: null };
    return frame?.hash === this.#settled ? { calls: frame.before, keyframe: frame.keyframe } : null;
  }

  #onCall({ id }: AnyCharacter, event: RequestEvent, isStop: boolean): void {
    if (isFromHook(event)) return;
    const world = this.#world;
    const { request, params, queued } = event;
    const isFirstSinceTick = this.#running < 0 && this.#pending.length === this.#settledCalls;
    if (isFirstSinceTick && this.#hash() !== this.#settled) this.#isChanged = true;
    const isReaction = queued || (this.#running === world.tick && !world.isControlling);
    const call = this.#tape.indexOf(
      toJsonText({
        character: id,
        caller: this.#nameOf(event.caller, isStop),
        request,
        ...(params && { params }),
        ...(isStop && { stop: true }),
        ...(isReaction && { reaction: true }),
      }),
    );
    (world.isControlling ? this.#tape.frames[this.#index()].during : this.#pending).push(call);
  }

  /** A controller has lost its name by the time that `disconnect` lets go for it. */
  #nameOf(caller: Caller, isStop: boolean): string {
    if (typeof caller === 'string') return caller;
    const name = (isStop ? this.#names.get(caller) : undefined) ?? this.#world.nameOf(caller);
    this.#names.set(caller, name);
    if ('control' in caller) this.#tape.controllers.add(name);
    return name;
  }

  #onChange(character?: AnyCharacter): void {
    if (character) this.#tape.rigs.add(character.rig);
    else this.#takeStock();
    if (this.#running !== this.#world.tick) this.#isChanged = true;
  }

  #onRestored(): void {
    // The moment that it leaves is kept too, as a timeline comes back to it.
    if (!this.#isRestored && !this.#isChanged && this.#running < 0) {
      const moment = { settled: this.#settled, settledCalls: this.#settledCalls, before: this.#pending };
      this.#tape.frames.push({ ...moment, hash: '', keyframe: null, during: [] });
    }
    this.#startFromHere();
    this.#isRestored = true;
  }

  #startFromHere(): void {
    this.#pending = [];
    this.#settled = this.#hash();
    this.#settledCalls = 0;
    this.#running = -1;
    this.#isChanged = this.#isRestored = false;
  }

  /** Notes what a snapshot of this moment names. */
  #takeStock(): void {
    const world = this.#world;
    const { level } = world as Simulation & { level?: Level };
    if (level) this.#tape.levels.add(level);
    for (const { rig } of world.characters) this.#tape.rigs.add(rig);
    for (const controller of world.controllersOf()) this.#nameOf(controller, false);
    this.#character ??= playedIn(world) ?? null;
  }

  /** The world has gone to a time outside the recording. */
  #beginAgain(): void {
    this.#tape = new Tape(this.#world.snapshot());
    this.#startFromHere();
    this.#takeStock();
  }

  #isOnTape(index: number): boolean {
    return index >= 0 && index <= this.#tape.frames.length;
  }

  #index(): number {
    return this.#world.tick - this.#tape.start.world.tick;
  }

  #hash(): string {
    return this.#world.hash({ controllers: false });
  }
}

function playedIn(world: Simulation): number | undefined {
  const { characters } = world;
  return (characters.find((each) => world.controllersOf(each).some(({ external }) => external)) ?? characters[0])?.id;
}
