import type { EventEmitter } from 'eventemitter3';
import type { ActionSet, Routes } from './action-set.ts';
import type { ActionEvents } from './answers.ts';
import type { QueuedCall } from './calls.ts';
import { Channel } from './channel.ts';
import type { Hook, Slot } from './slot.ts';

export interface Clock {
  readonly tickRate: number;
  readonly dt: number;
  /** Set by any player that has something to retry, so that a tick without one need not ask them all. */
  hasWaiting: boolean;
}

/** The mutable insides of an ActionPlayer. The files beside this one are the rules that work on it. */
export class Stage {
  readonly host: unknown;
  readonly clock: Clock;
  /** The first slot with a hook for this tick. */
  first: Slot | null = null;
  /** A buffered press or a held toggle is waiting for its chance. */
  isWaiting = false;
  isBusy = false;
  /** The slot whose hook is running. */
  current: Slot | null = null;
  ending: Slot | null = null;
  queue: QueuedCall[] | null = null;
  /** The first thing that a hook or listener threw. It is thrown on once the player is consistent again. */
  failure: { error: unknown } | null = null;
  events: EventEmitter<ActionEvents> | null = null;
  set: ActionSet;
  /** Replaced, never edited, so that a loop over it survives adding and removing. */
  slots: readonly Slot[] = [];
  routes: Routes;
  channels: readonly Channel[] = [];
  map: ReadonlyMap<string, string> | null = null;
  mapName: string | null = null;
  profile: string | null = null;
  isClosed = false;

  constructor(host: unknown, set: ActionSet, clock: Clock) {
    this.host = host;
    this.clock = clock;
    this.set = set;
    this.routes = set.routes;
  }

  slotNamed(name: string): Slot | null {
    for (const slot of this.slots) if (slot.node.name === name) return slot;
    return null;
  }

  findChannel(request: string): Channel | null {
    for (const channel of this.channels) if (channel.request === request) return channel;
    return null;
  }

  channelFor(request: string): Channel {
    let channel = this.findChannel(request);
    if (!channel) {
      channel = new Channel(request);
      // Sorted, so that the order of retries does not depend on history.
      this.channels = this.channels.concat(channel).sort((a, b) => (a.request < b.request ? -1 : 1));
    }
    return channel;
  }

  typeOf(request: string): string | undefined {
    return this.map ? this.map.get(request) : request;
  }

  routeOf(request: string): readonly number[] | undefined {
    const type = this.typeOf(request);
    return type === undefined ? undefined : this.routes.get(type);
  }

  requestOf(type: string): string | undefined {
    if (!this.map) return type;
    for (const [request, mapped] of this.map) if (mapped === type) return request;
    return undefined;
  }

  /** The toggle that is playing for a request. */
  toggleOf(channel: Channel): Slot | null {
    for (const slot of this.slots) if (slot.channel === channel && slot.node.mode === 'toggle') return slot;
    return null;
  }

  hears(event: keyof ActionEvents): boolean {
    return this.events !== null && this.events.listenerCount(event) > 0;
  }

  emit<Name extends keyof ActionEvents>(name: Name, event: ActionEvents[Name][0]): void {
    try {
      (this.events as EventEmitter | null)?.emit(name, event);
    } catch (error) {
      this.failure ??= { error };
    }
  }

  /** Runs a user's hook. Gives its result, or FAILED when it threw. */
  run(slot: Slot, hook: Hook, extra?: unknown): unknown {
    const outer = this.current;
    this.current = slot;
    let result: unknown = FAILED;
    try {
      result = hook(this.host, slot, extra);
    } catch (error) {
      this.failure ??= { error };
    }
    this.current = outer;
    return result;
  }

  /** Works out again what the next tick has to do. */
  relink(): void {
    this.first = null;
    for (let i = this.slots.length - 1; i >= 0; i--) {
      const slot = this.slots[i];
      slot.next = this.first;
      if ((slot.isPlaying || slot.node.onIdle) && !this.isClosed) this.first = slot;
    }
    this.isWaiting = false;
    for (const channel of this.channels) {
      if (channel.bufferTicks > 0 || this.wantsToggle(channel)) this.isWaiting = this.clock.hasWaiting = true;
    }
  }

  /** The request is held, could lead to a toggle, and has none playing. */
  wantsToggle(channel: Channel): boolean {
    if (channel.count === 0 || this.toggleOf(channel)) return false;
    const route = this.routeOf(channel.request);
    if (route) for (const index of route) if (this.slots[index].node.mode === 'toggle') return true;
    return false;
  }
}

export const FAILED: unique symbol = Symbol('failed');
