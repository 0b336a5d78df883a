import {
  type AnyCharacter,
  type Caller,
  type ControlLink,
  type Controller,
  hashData,
  parseOptions,
  SurefootError,
  showValue,
} from '@surefoot/core';
import * as z from 'zod/mini';
import { isToggle } from '../input/send-requests.ts';
import type { Stored } from '../stored/read-stored.ts';
import { type Call, makeCall } from './call.ts';
import { revive } from './json-safe.ts';
import { type ReplayFile, readReplay, type Schedule, scheduleOf } from './replay-file.ts';

interface Progress {
  /** The world's tick when it began to drive this character. */
  from: number | null;
}

interface SavedCharacter {
  readonly id: number;
  readonly actions: { readonly requests: readonly { name: string; holds: { caller: string; params: object }[] }[] };
}

/**
 * Sends one recorded character's requests to any character in a live world, from the tick that it is connected.
 * The character goes the same way if it starts the same way and meets the same things.
 */
export class ReplayController implements Controller {
  readonly name = 'replay';
  readonly external = true;
  /** @internal */
  readonly memory: Progress = { from: null };
  readonly #ticks: number;
  /** What was already held when the recording began. */
  readonly #held: readonly Call[];
  readonly #schedules: readonly Schedule[];
  /** Each recorded caller keeps its own holds. The first is the controller itself. */
  readonly #callers = new Map<string, Caller>();
  readonly #character: number | null;
  #isDone = false;

  /** `character` is an id in the recording: by default, the one that a person played. */
  constructor(file: Stored, options?: { readonly character?: number }) {
    const { character } = parseOptions('ReplayController', z.strictObject({ character: z.optional(z.int()) }), options);
    const replay = readReplay(file);
    const id = character ?? replay.character;
    const saved = charactersAtStart(replay).find((each) => each.id === id);
    const calls = replay.calls.filter((call) => call.character === id && !call.reaction);
    if (!saved && calls.length === 0) throw new SurefootError(`The replay has no character ${showValue(id)}.`);
    const held = holdsOf(saved).filter(({ caller }) => caller === 'game' || replay.controllers.includes(caller));
    for (const { caller } of [...held, ...calls]) {
      if (!this.#callers.has(caller))
        this.#callers.set(caller, this.#callers.size === 0 ? this : `replay of ${caller}`);
    }
    this.#held = held;
    this.#character = id;
    this.#ticks = replay.ticks;
    this.#schedules = [scheduleOf(replay, 'before'), scheduleOf(replay, 'during')];
  }

  /** True once the character that it last drove has had the last request, and been let go. */
  get isDone(): boolean {
    return this.#isDone;
  }

  control(character: AnyCharacter, link: ControlLink): void {
    const memory: Progress = link.memory;
    if (memory.from === null && this.#callers.size > 1) this.#letGoOnDisconnect(character);
    memory.from ??= character.world.tick;
    const tick = character.world.tick - memory.from;
    this.#isDone = tick >= this.#ticks;
    if (tick === this.#ticks) this.#letGo(character);
    if (this.#isDone) return;
    if (tick === 0) this.#takeUpHolds(character);
    for (const schedule of this.#schedules) {
      const calls = schedule.get(tick);
      for (let i = 0; calls && i < calls.length; i++) {
        const call = calls[i];
        if (call.character === this.#character && !call.reaction)
          makeCall(character, call, this.#callers.get(call.caller) ?? this);
      }
    }
  }

  /** Toggles only: a jump that was being held must not start again. */
  #takeUpHolds(character: AnyCharacter): void {
    for (const call of this.#held) {
      if (isToggle(character.actions, call.request)) makeCall(character, call, this.#callers.get(call.caller) ?? this);
    }
  }

  #letGo({ actions }: AnyCharacter): void {
    for (const caller of this.#callers.values()) actions.stopAll(caller);
  }

  /** The world lets go only of what the controller holds under its own name. */
  #letGoOnDisconnect(character: AnyCharacter): void {
    const { world } = character;
    const check = (): void => {
      if (world.controllersOf(character).includes(this)) return;
      world.events.off('beforeTick', check);
      this.#letGo(character);
    };
    world.events.on('beforeTick', check);
  }
}

function charactersAtStart({ start }: ReplayFile): readonly SavedCharacter[] {
  if (start.hash !== hashData(start.world))
    throw new SurefootError('The replay file is damaged: its start does not match its own hash.');
  return start.world.characters as SavedCharacter[];
}

function holdsOf(saved: SavedCharacter | undefined): Call[] {
  if (!saved) return [];
  return saved.actions.requests.flatMap(({ name, holds }) =>
    holds.map(({ caller, params }) => ({ character: saved.id, caller, request: name, params: revive(params) })),
  );
}
