import {
  type AnyCharacter,
  type Caller,
  type Controller,
  copyData,
  type RequestEvent,
  type Simulation,
} from '@surefoot/core';
import type { Input, Note, OutsideRequest, Sample } from './frame.ts';
import { NoteTaker } from './note-taker.ts';

/** Up to this many characters, each has its lanes and requests ready when it is picked. */
const MOST_FOLLOWED = 32;
/** Notes kept between two ticks, as a game may go on making requests while it is paused. */
const MOST_NOTES = 1000;
const DISTURBANCES = ['spawned', 'despawned', 'levelChanged'] as const;

/** Hears what characters are asked between one frame of the history and the next. */
export class Witness {
  inputs: Input[] = [];
  notes: Note[] = [];
  /** Within a tick only devices are outside the simulation. Between ticks, every caller is. */
  isInTick = false;
  isDisturbed = false;
  private readonly world: Simulation;
  private readonly followed = new Map<AnyCharacter, NoteTaker>();
  private readonly tapped = new Map<AnyCharacter, { dispose(): void }>();

  constructor(world: Simulation) {
    this.world = world;
    for (const name of DISTURBANCES) world.events.on(name, this.onDisturbance, this);
  }

  /** Decides again whom to listen to: everybody, or in a crowd the inspected and those that devices drive. */
  choose(inspected: AnyCharacter): void {
    const { world } = this;
    const isCrowd = world.characters.length > MOST_FOLLOWED;
    const followed = new Set([inspected, ...(isCrowd ? [] : world.characters)]);
    const driven = world.characters.filter((one) => isCrowd && world.controllersOf(one).some(isExternal));
    keepUp(this.followed, followed, (character) => new NoteTaker(character, (note) => this.note(note)));
    keepUp(this.tapped, new Set([...followed, ...driven]), (character) => this.tap(character));
  }

  sample(): Map<number, Sample> {
    const samples = new Map<number, Sample>();
    for (const { id, body, actions, isRemoved } of this.followed.keys()) {
      if (!isRemoved) samples.set(id, { position: { ...body.position }, playing: actions.playing });
    }
    return samples;
  }

  /** Makes inputs again, but for those that the game's own listeners and hooks have just made by themselves. */
  repeat(inputs: readonly Input[]): void {
    if (inputs.length === 0) return;
    const made = [...this.inputs];
    for (const input of inputs) {
      const twin = made.findIndex((other) => isSameRequest(input, other));
      if (twin >= 0) {
        made.splice(twin, 1);
        continue;
      }
      const { length } = this.inputs;
      if (typeof input === 'function') input();
      else if (input.verb === 'stop') this.world.character(input.id)?.actions.stop(input.request, input.caller);
      else this.world.character(input.id)?.actions.play(input.request, input.params, input.caller);
      // What it set off in other characters is no input of its own.
      made.push(...this.inputs.splice(length, Infinity, input).filter((other) => !isSameRequest(input, other)));
    }
  }

  /** Hands over what it has heard, and starts afresh. */
  take(): { inputs: Input[]; notes: Note[]; isDisturbed: boolean } {
    const { inputs, notes, isDisturbed } = this;
    this.isDisturbed = false;
    this.inputs = [];
    this.notes = [];
    return { inputs, notes, isDisturbed };
  }

  dispose(): void {
    for (const name of DISTURBANCES) this.world.events.off(name, this.onDisturbance, this);
    for (const listener of [...this.followed.values(), ...this.tapped.values()]) listener.dispose();
  }

  private onDisturbance(): void {
    this.isDisturbed ||= !this.isInTick;
  }

  private note(note: Note): void {
    if (this.notes.push(note) > MOST_NOTES) this.notes.shift();
  }

  /** A replay makes its requests under the recorded names, for characters that have no AI while it plays. */
  private isFromOutside(character: AnyCharacter, caller: Caller): boolean {
    const { world } = this;
    if (!this.isInTick || isExternal(caller)) return true;
    return world.isControlling && typeof caller === 'string' && world.controllersOf(character).every(isExternal);
  }

  private tap(character: AnyCharacter): { dispose(): void } {
    const { id } = character;
    const { events } = character.actions;
    const [onPlay, onStop] = (['play', 'stop'] satisfies OutsideRequest['verb'][]).map(
      (verb) =>
        ({ request, params, caller, queued }: RequestEvent): void => {
          if (queued || !this.isFromOutside(character, caller)) return;
          this.inputs.push({ verb, id, request, params: copyData(params, 'params'), caller });
        },
    );
    events.on('requested', onPlay).on('released', onStop);
    return { dispose: () => events.off('requested', onPlay).off('released', onStop) };
  }
}

export function isExternal(caller: unknown): boolean {
  return (caller as Controller).external === true;
}

function isSameRequest(a: Input, b: Input): boolean {
  if (typeof a === 'function' || typeof b === 'function') return false;
  return a.verb === b.verb && a.id === b.id && a.request === b.request && a.caller === b.caller;
}

function keepUp<Listener extends { dispose(): void }>(
  listeners: Map<AnyCharacter, Listener>,
  wanted: ReadonlySet<AnyCharacter>,
  listen: (character: AnyCharacter) => Listener,
): void {
  for (const [character, listener] of listeners) {
    if (wanted.has(character)) continue;
    listener.dispose();
    listeners.delete(character);
  }
  for (const character of wanted) if (!listeners.has(character)) listeners.set(character, listen(character));
}
