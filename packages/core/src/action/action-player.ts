import { EventEmitter } from 'eventemitter3';
import { SurefootError, show } from '../data/error.ts';
import { copyData } from '../data/plain-data.ts';
import { type ActionNode, type Caller, NOTHING, type Open } from './action-node.ts';
import { type ActionMap, checkMap, isNode } from './action-set.ts';
import type { ActionEvents, Explanation, PlayResult, StopResult } from './answers.ts';
import { call, type Operation } from './calls.ts';
import { choose, newTrace } from './choice.ts';
import { explanationOf } from './explanation.ts';
import { nodeNamed } from './inside.ts';
import { checkParams, type Params } from './params.ts';
import { ActionMapRemapper } from './remapper.ts';
import { PRESS, RELEASE } from './requests.ts';
import type { Stage } from './stage.ts';
import { ADD, REMOVE, SET_MAP, SET_PROFILE, STOP_ALL } from './switching.ts';

/** The caller of a request that names none. */
const GAME = 'game';

/** Turns requests into playing actions: `character.actions`. `Requests` is inferred from the rig. */
export class ActionPlayer<Requests = Open> {
  /** @internal */
  readonly stage: Stage;

  /** @internal */
  constructor(stage: Stage) {
    this.stage = stage;
  }

  get events(): EventEmitter<ActionEvents> {
    this.stage.events ??= new EventEmitter();
    return this.stage.events;
  }

  /** Asks for an action, and holds the request for `caller` until `stop`. A refusal is an answer, not an exception. */
  play<Request extends keyof Requests & string>(
    request: Request,
    params?: Readonly<Partial<Requests[Request]>>,
    caller: Caller = GAME,
  ): PlayResult {
    const { stage } = this;
    if (params === undefined) return call(stage, PRESS, request, NOTHING, caller);
    const route = stage.routeOf(request);
    checkParams(request, params, route ? stage.slots[route[route.length - 1]].node.params : NOTHING);
    return call(stage, PRESS, request, stage.isBusy ? copyData(params, 'params') : params, caller);
  }

  /** Lets go of `caller`'s hold. A toggle ends with the last hold; a one-shot hears of it and decides for itself. */
  stop(request: keyof Requests & string, caller: Caller = GAME): StopResult {
    return call(this.stage, RELEASE, request, undefined, caller);
  }

  /** Stops every action and drops every held and buffered request; or, given a caller, lets go of its holds only. */
  stopAll(caller?: Caller): void {
    if (caller === undefined) call(this.stage, STOP_ALL, 'cancelled', undefined, '');
    else for (const { request } of this.stage.channels) call(this.stage, RELEASE, request, undefined, caller);
  }

  /** Whether the node of this name is playing. */
  isPlaying(name: string): boolean {
    for (let slot = this.stage.isBusy ? null : this.stage.first; slot; slot = slot.next) {
      if (slot.node.name === name) return slot.isPlaying;
    }
    return this.stage.isBusy && this.stage.slotNamed(name)?.isPlaying === true;
  }

  /** Whether `caller`, or else anyone, holds a request. */
  isHeld(request: keyof Requests & string, caller?: Caller): boolean {
    const channel = this.stage.findChannel(request);
    return channel !== null && (caller === undefined ? channel.count > 0 : channel.indexOf(caller) >= 0);
  }

  /**
   * A numeric param of a held request, summed over its callers or for one of them; 0 when nobody holds it.
   * It reads the stick whether or not an action is answering: `actions.heldValue('move', 'y')`.
   */
  heldValue(request: keyof Requests & string, param: string, caller?: Caller): number {
    const channel = this.stage.findChannel(request);
    let total = 0;
    for (let i = 0; channel && i < channel.count; i++) {
      const hold = channel.holdAt(i);
      const value = hold.params[param];
      if (typeof value === 'number' && (caller === undefined || hold.caller === caller)) total += value;
    }
    return total;
  }

  /** What a request would do now and why, without doing it. */
  explain(request: string, params: object = NOTHING): Explanation {
    const { stage } = this;
    const { isBusy, queue, failure } = stage;
    const trace = newTrace();
    // Whatever a canPlay asks for on this dry run is dropped.
    Object.assign(stage, { isBusy: true, queue: null, failure: null });
    try {
      const choice = choose(stage, request, params as Params, 'press', trace);
      if (stage.failure) throw stage.failure.error;
      if (typeof choice === 'string') return explanationOf(stage, request, choice, trace);
      return explanationOf(stage, request, choice.isPlaying && !choice.node.restarts ? 'playing' : 'can-play', trace);
    } finally {
      Object.assign(stage, { isBusy, queue, failure });
    }
  }

  /** The attached nodes, in tick order. */
  get nodes(): ActionNode[] {
    return this.stage.slots.map(({ node }) => node);
  }

  /** The names of the playing nodes. */
  get playing(): string[] {
    return this.stage.slots.filter((slot) => slot.isPlaying).map(({ node }) => node.name);
  }

  has(name: string): boolean {
    return this.stage.slotNamed(name) !== null;
  }

  /** The state of an attached action, to read: charges left, say. */
  stateOf<State = Open>(
    action: string | ActionNode<Open, string, string, boolean, State>,
  ): Readonly<State> | undefined {
    return this.stage.slotNamed(typeof action === 'string' ? action : action.name)?.state as State | undefined;
  }

  /** Attaches a node, or one of the rig's spares by name. Attaching the same node again does nothing. */
  add(action: ActionNode | string): void {
    const node = typeof action === 'string' ? nodeNamed(this.stage, action) : action;
    if (!isNode(node)) throw new SurefootError(`An action is ${show(node)}. Make each with defineAction.`);
    this.change(ADD, node.name, node);
  }

  /** Detaches a node, and stops it if it is playing. */
  remove(name: string): void {
    nodeNamed(this.stage, name);
    this.change(REMOVE, name);
  }

  /** A copy of the live map. Without a map, every public type is its own request. */
  get actionMap(): ActionMap {
    const { map, slots } = this.stage;
    return Object.fromEntries(
      map ?? slots.filter(({ node }) => !node.private).map(({ node }) => [node.type, node.type]),
    );
  }

  /** Whether there is a live map. An action that is added later joins `actionMap` by itself only when there is none. */
  get hasMap(): boolean {
    return this.stage.map !== null;
  }

  /** Replaces the live map. */
  setActionMap(map: ActionMap | null): void {
    const checked = map && this.checkMap(map);
    this.change(SET_MAP, 'a map', () => [null, checked]);
  }

  /** Binds one request of the live map to a type, which leaves its former request; null unbinds it. */
  setRequest(request: string, type: string | null): void {
    if (type !== null) this.checkMap({ [request]: type });
    this.change(SET_MAP, request, () => {
      const map = new Map(Object.entries(this.actionMap).filter(([from, to]) => from !== request && to !== type));
      return [this.stage.mapName, type === null ? map : map.set(request, type)];
    });
  }

  get remapper(): ActionMapRemapper {
    return new ActionMapRemapper(this.stage);
  }

  /** The active permission profile; null when every node is permitted. */
  get profile(): string | null {
    return this.stage.profile;
  }

  get profileNames(): string[] {
    return [...this.stage.set.profiles.keys()];
  }

  setProfile(name: string | null): void {
    this.stage.set.check('Profile', name);
    this.change(SET_PROFILE, `${name}`, name);
  }

  private change(operation: Operation, name: string, value?: unknown): void {
    call(this.stage, operation, name, value, GAME);
  }

  private checkMap(map: ActionMap): Map<string, string> {
    const { set } = this.stage;
    return checkMap(map, [...this.nodes, ...set.nodes, ...set.spares], set.owner);
  }
}
