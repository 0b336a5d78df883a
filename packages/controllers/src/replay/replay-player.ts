import { type Controller, checkRange, type Simulation, type Snapshot, SurefootError, type World } from '@surefoot/core';
import type { Stored } from '../stored/read-stored.ts';
import { aroundTicks } from './around-ticks.ts';
import { type Call, Echoes, makeCall } from './call.ts';
import { DIGITS, type Replay, type ReplayFile, readReplay, type Schedule, scheduleOf } from './replay-file.ts';
import { tapRequests } from './request-tap.ts';
import { type PlaybackOptions, readPlaybackOptions, registerRigs, restoreStart, worldFor } from './stage-replay.ts';

/**
 * Plays a replay exactly, in a world of its own or in yours, whose controllers rest until `stop`.
 * It follows `world.tick`, so step, advance or rewind the world as usual.
 */
export class ReplayPlayer<W extends Simulation = World> {
  /** The one that was given, or else a new one made from the file. */
  readonly world: W;
  /** The file, checked. */
  readonly replay: Replay;
  readonly #file: ReplayFile;
  readonly #before: Schedule;
  readonly #during: Schedule;
  readonly #keyframes: ReadonlyMap<number, Snapshot>;
  readonly #echoes = new Echoes();
  /** Found to be made by the world itself. After a rewind, their echo would be in the past. */
  readonly #echoed = new Set<Call>();
  readonly #undo: (() => void)[];
  #divergedAt: number | null = null;

  /** `file` is a Replay, or its JSON as text or bytes. If it is refused, a world of yours stays as it was. */
  constructor(file: Stored, options?: PlaybackOptions<W>) {
    const { codec, setup, world: given } = readPlaybackOptions(options);
    const replay = readReplay(file);
    this.#before = scheduleOf(replay, 'before');
    this.#during = scheduleOf(replay, 'during');
    this.#keyframes = new Map(replay.keyframes.map((snapshot) => [snapshot.world.tick, snapshot]));
    const world = given ?? (worldFor(replay) as Simulation as W);
    this.world = world;
    this.replay = this.#file = replay;
    const rigHint = registerRigs(world, replay, codec);
    const result: unknown = setup?.(world);
    if (result instanceof Promise) throw new SurefootError('A replay starts at once, so its setup must not be async.');
    const resting = linksOf(world);
    restoreStart(world, replay, rigHint);
    for (const controller of resting.keys()) world.disconnect(controller);
    const poll = (): void => this.#make(this.#during.get(this.ticksPlayed));
    const driver: Controller = { name: 'replay', external: true, poll, control() {} };
    world.connect(driver);
    const forget = (): void => this.#echoes.clear();
    world.events.on('restored', forget);
    this.#undo = [
      tapRequests(world, (...heard) => this.#echoes.add(...heard)),
      aroundTicks(
        world,
        () => (this.isDone ? forget() : this.#arrive()),
        () => this.ticksPlayed === replay.ticks && this.#arrive(),
      ),
      () => {
        world.events.off('restored', forget);
        world.disconnect(driver);
        handBack(world, replay.controllers, resting);
      },
    ];
    if (replay.ticks === 0) this.#arrive();
  }

  /** Ticks since the replay's start. */
  get ticksPlayed(): number {
    return this.world.tick - this.replay.start.world.tick;
  }

  /** The first `world.tick` at which the world was not as recorded; null while it has been. */
  get divergedAt(): number | null {
    return this.#divergedAt;
  }

  /** Whether the last recorded tick has run. The world may go on, with the requests that are still held. */
  get isDone(): boolean {
    return this.ticksPlayed >= this.replay.ticks;
  }

  /** Goes to so many ticks after the start, or to the end. Called each tick with a race's own count, it keeps a ghost in step. */
  seek(ticks: number = this.replay.ticks): void {
    const goal = Math.min(Math.floor(checkRange('ticks', ticks, 0, Infinity)), this.replay.ticks);
    if (goal < this.ticksPlayed) this.world.restore(this.replay.start, { controllers: false });
    while (this.ticksPlayed < goal) this.world.step();
  }

  /** Lets go of what the recorded controllers hold, and connects the world's own again. */
  stop(): void {
    for (const undo of this.#undo.splice(0)) undo();
  }

  /** Brings the world to the moment before a tick, and compares it with the recording. */
  #arrive(): void {
    const { world, ticksPlayed } = this;
    if (ticksPlayed < 0) return;
    const keyframe = this.#keyframes.get(world.tick);
    if (keyframe) world.restore(keyframe, { controllers: false });
    else this.#make(this.#before.get(ticksPlayed));
    if (this.#divergedAt !== null && this.#divergedAt < world.tick) return;
    const { hashes, hash } = this.#file;
    const recorded = this.isDone ? hash : hashes.slice(ticksPlayed * DIGITS, (ticksPlayed + 1) * DIGITS);
    this.#divergedAt = world.hash({ controllers: false }).endsWith(recorded) ? null : world.tick;
  }

  #make(calls: readonly Call[] | undefined): void {
    const { world } = this;
    for (let i = 0; calls && i < calls.length; i++) {
      const call = calls[i];
      const character = world.character(call.character);
      if (this.#echoes.take(call)) {
        if (!world.isResimulating) this.#echoed.add(call);
      } else if (character && !(call.reaction && this.#echoed.has(call))) {
        makeCall(character, call, call.caller);
        this.#echoes.take(call);
      }
    }
    this.#echoes.clear();
  }
}

/** Plays a replay to its end, and throws at the first tick that differs. It is the whole body of a regression test. */
export function assertReplay<W extends Simulation = World>(file: Stored, options?: PlaybackOptions<W>): W {
  const player = new ReplayPlayer(file, options);
  const { world, replay } = player;
  while (!player.isDone && player.divergedAt === null) world.step();
  if (player.divergedAt === null) return world;
  const after = player.divergedAt - replay.start.world.tick;
  throw new SurefootError(
    `The replay diverges at tick ${player.divergedAt}, after ${after} of its ${replay.ticks} ticks (${(after * world.dt).toFixed(2)} s).`,
  );
}

/** Each controller with the ids of its characters. */
function linksOf(world: Simulation): Map<Controller, number[]> {
  const links = new Map(world.controllersOf().map((controller) => [controller, [] as number[]]));
  for (const character of world.characters) {
    for (const controller of world.controllersOf(character)) links.get(controller)?.push(character.id);
  }
  return links;
}

function handBack(world: Simulation, recorded: readonly string[], resting: ReadonlyMap<Controller, number[]>): void {
  for (const { actions } of world.characters) for (const name of recorded) actions.stopAll(name);
  for (const [controller, ids] of resting) world.connect(controller, ...ids.flatMap((id) => world.character(id) ?? []));
}
