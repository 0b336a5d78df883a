import {
  type AnyCharacter,
  type ControlLink,
  type Controller,
  type Open,
  parseOptions,
  type Random,
} from '@surefoot/core';
import * as z from 'zod/mini';

/** Seconds: exactly so many, or at random between two. */
type Seconds = number | readonly [number, number];

/** A part of a routine. It stops, plays and then waits, in that order; each is optional. */
export interface RoutineStep {
  /** A request to make. It stays held until a `stop`, or the routine's end. */
  readonly play?: string;
  /** Sent with `play`. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** A request to let go of. */
  readonly stop?: string;
  /** Seconds until the next step, or the least and the most. Without it, the next step comes in the same tick. */
  readonly wait?: Seconds;
}

/** A timed sequence of requests. */
export interface Routine {
  readonly steps: readonly RoutineStep[];
  /** How likely it is beside the others; 1 by default. */
  readonly weight?: number;
  /** Whether it may be chosen now. It must go by the world's state alone, or replays drift. */
  readonly when?: (character: Open) => boolean;
}

/** What a RoutineController takes. */
export interface RoutineOptions {
  readonly routines: readonly Routine[];
  /** Seconds of doing nothing before each routine, or the least and the most; [0.5, 2] by default. */
  readonly idle?: Seconds;
}

interface RoutineMemory {
  /** An index, or -1 between routines. */
  routine: number;
  step: number;
  /** Ticks until the next step or choice; -1 before the first idle delay has been drawn. */
  waiting: number;
}

/** Idles, picks a routine at random by weight, plays it, and starts over. In 2D or 3D; the luck is the world's seed. */
export class RoutineController implements Controller {
  readonly name: string = 'routine';
  /** @internal */
  readonly memory: RoutineMemory = { routine: -1, step: 0, waiting: -1 };
  readonly #routines: readonly (Routine & { weight: number })[];
  readonly #idle: Seconds;

  constructor(options: RoutineOptions) {
    const time = z.number().check(z.gte(0));
    const span = z.tuple([time, time]).check(z.refine(([least, most]) => least <= most, 'must give the least first'));
    const seconds = z.union([time, span]);
    const step = z.strictObject({
      play: z.optional(z.string()),
      params: z.optional(z.record(z.string(), z.unknown())),
      stop: z.optional(z.string()),
      wait: z.optional(seconds),
    });
    const routine = z.strictObject({
      steps: z.array(step).check(z.minLength(1)),
      weight: z._default(z.number().check(z.gte(0)), 1),
      when: z.optional(z.custom<Routine['when']>((when) => typeof when === 'function', 'must be a function')),
    });
    const schema = z.strictObject({
      routines: z.array(routine).check(z.minLength(1)),
      idle: z._default(seconds, [0.5, 2]),
    });
    const { routines, idle } = parseOptions('RoutineController', schema, options);
    this.#routines = routines;
    this.#idle = idle;
  }

  control(character: AnyCharacter, link: ControlLink): void {
    const { memory, random }: ControlLink<RoutineMemory> = link;
    const { actions, world } = character;
    if (memory.waiting < 0) memory.waiting = ticksOf(this.#idle, random, world.tickRate);
    else if (memory.waiting > 0) memory.waiting--;
    if (memory.waiting > 0) return;
    if (memory.routine < 0) memory.routine = this.#choose(character, random);
    const steps = this.#routines[memory.routine]?.steps;
    while (steps && memory.step < steps.length) {
      const { play, params, stop, wait = 0 } = steps[memory.step++];
      if (stop) actions.stop(stop, this);
      if (play) actions.play(play, params, this);
      memory.waiting = ticksOf(wait, random, world.tickRate);
      if (memory.waiting > 0) return;
    }
    actions.stopAll(this);
    memory.routine = -1;
    memory.step = 0;
    memory.waiting = ticksOf(this.#idle, random, world.tickRate);
  }

  /** -1 if none may be chosen. */
  #choose(character: AnyCharacter, random: Random): number {
    let chosen = -1;
    let total = 0;
    for (let i = 0; i < this.#routines.length; i++) {
      const { weight, when } = this.#routines[i];
      if (when && !when(character)) continue;
      total += weight;
      if (random.next() * total < weight) chosen = i;
    }
    return chosen;
  }
}

function ticksOf(seconds: Seconds, random: Random, tickRate: number): number {
  return Math.round((typeof seconds === 'number' ? seconds : random.range(seconds[0], seconds[1])) * tickRate);
}
