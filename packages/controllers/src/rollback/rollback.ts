import {
  type AnyCharacter,
  type Checkpoint,
  type Controller,
  parseOptions,
  type Simulation,
  SurefootError,
  showValue,
} from '@surefoot/core';
import * as z from 'zod/mini';
import { checkRequests, inputReader, type PlayerInput } from './player-input.ts';
import { Seat } from './seat.ts';

/** What a Rollback takes. Every machine must begin with the same world and the same players. */
export interface RollbackOptions {
  /** Each player's character, by a name of yours. */
  readonly players: Readonly<Record<string, AnyCharacter>>;
  /** The controllers of the players at this machine. Do not connect them to the world. */
  readonly local?: Readonly<Record<string, Controller>>;
  /** Hears each local player's input for each tick. Every one must reach the other machines' `receive`, in any order. */
  readonly send?: (input: PlayerInput) => void;
  /** Ticks by which local input is held back, 0 by default. Two or three hide most corrections, and are hardly felt. */
  readonly delay?: number;
  /** Ticks that it runs ahead of a silent player before it waits; 30 by default. */
  readonly window?: number;
  /** Ticks between checkpoints, 8 by default. More makes a tick cheaper, and may make a rollback start further back. */
  readonly checkpointEvery?: number;
}

/** Seconds that a peer's input may be ahead of this world. Anything beyond is a fault, and would only fill the memory. */
const FURTHEST_AHEAD = 120;

/** Runs a world on guessed input, and corrects it when the real input comes. It has no transport of its own. */
export class Rollback {
  readonly #world: Simulation;
  readonly #seats: readonly Seat[];
  readonly #send: RollbackOptions['send'];
  readonly #window: number;
  readonly #checkpointEvery: number;
  readonly #read = inputReader();
  /** Oldest first. */
  readonly #checkpoints: Checkpoint[];
  /** The first tick that ran on a wrong guess. */
  #wrongFrom = Infinity;

  constructor(world: Simulation, options: RollbackOptions) {
    const ticks = (least: number, usual: number): z.ZodMiniType<number> =>
      z._default(z.int().check(z.gte(least), z.lte(1000)), usual);
    const schema = z.strictObject({
      players: z.record(z.string(), z.unknown()),
      local: z.optional(z.record(z.string(), z.unknown())),
      send: z.optional(z.custom((send) => typeof send === 'function', 'must be a function')),
      delay: ticks(0, 0),
      window: ticks(1, 30),
      checkpointEvery: ticks(1, 8),
    });
    const { delay, window, checkpointEvery } = parseOptions('Rollback', schema, options);
    this.#seats = seatsFor(world, options, delay);
    this.#checkpoints = [world.checkpoint()];
    for (const seat of this.#seats) world.connect(seat, options.players[seat.name]);
    this.#world = world;
    this.#send = options.send;
    this.#window = window;
    this.#checkpointEvery = checkpointEvery;
    world.events.on('tickEnded', this.#afterTick, this);
  }

  /** Every other player's input has come for the ticks before this one. Send it back as an acknowledgement. */
  get confirmedTick(): number {
    let tick = Infinity;
    for (const seat of this.#seats) if (!seat.isLocal) tick = Math.min(tick, seat.knownUntil);
    return tick;
  }

  /** It is `window` ticks ahead of some player's input, and runs no further until more comes. */
  get isWaiting(): boolean {
    return this.#world.tick - this.confirmedTick >= this.#window;
  }

  /** Takes another player's input, late or early. A repeat is ignored; a damaged one is an error, and changes nothing. */
  receive(input: PlayerInput): void {
    const world = this.#world;
    const checked = this.#read(input);
    const { player, tick, requests } = checked;
    const seat = this.#seats.find(({ name, isLocal }) => name === player && !isLocal);
    if (!seat) throw new SurefootError(`Input from a peer: ${showValue(player)} is not a player at another machine.`);
    if (tick > world.tick + FURTHEST_AHEAD * world.tickRate) {
      throw new SurefootError(`Input from a peer: tick ${tick} is too far ahead of this world's ${world.tick}.`);
    }
    const character = world.character(seat.character);
    if (character) checkRequests(character, requests);
    // The guess is always that nothing new was asked for.
    if (seat.add(checked) && requests.length > 0 && tick < world.tick)
      this.#wrongFrom = Math.min(this.#wrongFrom, tick);
  }

  /** Goes back to the first wrong guess and runs forward to now, with `world.isResimulating` set. Returns the ticks run. */
  correct(): number {
    const world = this.#world;
    const { tick: now, isResimulating } = world;
    const wrongFrom = this.#wrongFrom;
    if (wrongFrom >= now) return 0;
    const checkpoints = this.#checkpoints;
    const index = checkpoints.findLastIndex(({ tick }) => tick <= wrongFrom);
    const from = checkpoints[index];
    world.isResimulating = true;
    try {
      world.rewind(from);
      checkpoints.length = index + 1;
      this.#wrongFrom = Infinity;
      while (world.tick < now) world.step();
    } finally {
      world.isResimulating = isResimulating;
    }
    return now - from.tick;
  }

  /** In place of `world.step`: corrects, and runs one tick unless it is waiting. */
  step(): void {
    this.correct();
    if (!this.isWaiting) this.#world.step();
  }

  /** In place of `world.advance`. */
  advance(seconds: number): number {
    this.correct();
    return this.isWaiting ? 1 : this.#world.advance(seconds);
  }

  /** Disconnects the players. The world stays as it is. */
  dispose(): void {
    this.#world.events.off('tickEnded', this.#afterTick, this);
    for (const seat of this.#seats) this.#world.disconnect(seat);
  }

  #afterTick(): void {
    const { tick } = this.#world;
    const checkpoints = this.#checkpoints;
    const { confirmedTick } = this;
    // No input can change a tick before the confirmed one, so those need no checkpoint.
    const isDue = tick === confirmedTick || tick - checkpoints[checkpoints.length - 1].tick >= this.#checkpointEvery;
    if (tick >= confirmedTick && isDue) checkpoints.push(this.#world.checkpoint());
    const oldestNeeded = Math.min(confirmedTick, this.#wrongFrom);
    while (checkpoints.length > 1 && checkpoints[1].tick <= oldestNeeded) checkpoints.shift();
    for (const seat of this.#seats) {
      seat.settle(tick);
      seat.forgetBefore(tick < oldestNeeded ? tick : checkpoints[0].tick);
    }
    // Last, and never in the middle of a correction, as the game's `send` may throw.
    if (!this.#world.isResimulating) for (const seat of this.#seats) seat.flush(this.#send);
  }
}

/** In order of name, so that every machine makes their requests in the same order. */
function seatsFor(world: Simulation, { players, local = {} }: RollbackOptions, delay: number): Seat[] {
  for (const [name, controller] of Object.entries(local)) {
    const subject = `Rollback: local player ${showValue(name)}`;
    if (!Object.hasOwn(players, name)) throw new SurefootError(`${subject} is not among the players.`);
    if (typeof controller?.control !== 'function') throw new SurefootError(`${subject} needs a controller.`);
    if (world.controllersOf().includes(controller)) {
      throw new SurefootError(
        `${subject} has a controller that is connected to the world. Leave that to the Rollback.`,
      );
    }
  }
  return Object.keys(players)
    .sort()
    .map((name) => {
      if (players[name]?.world === world)
        return new Seat(name, players[name], Object.hasOwn(local, name) ? local[name] : undefined, delay);
      throw new SurefootError(`Rollback: player ${showValue(name)} is not a character of this world.`);
    });
}
