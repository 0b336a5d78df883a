import { EventEmitter } from 'eventemitter3';
import type { ActionNode, Caller, Open } from '../action/action-node.ts';
import { isNode } from '../action/action-set.ts';
import { unchanged } from '../action/saving.ts';
import { type AnyCharacter, Character } from '../character/character.ts';
import type { CharacterBody } from '../character/character-body.ts';
import { close, fit, open } from '../character/lifetime.ts';
import { Rig } from '../character/rig.ts';
import { checkInteger, checkRange, SurefootError, show } from '../data/error.ts';
import { copyData } from '../data/plain-data.ts';
import { findById, Roster } from '../data/roster.ts';
import { Random } from '../math/random.ts';
import { Catalogue } from './catalogue.ts';
import { applyCheckpoint, type Checkpoint, takeCheckpoint } from './checkpoint.ts';
import { Connections } from './connections.ts';
import type { Controller } from './controller.ts';
import { react, retryWaiting, runActions } from './passes.ts';
import { hashWorld, restoreSnapshot, type Snapshot, takeSnapshot } from './snapshot.ts';
import type { Space } from './space.ts';
import { checkSystem, type RunningSystem, type System } from './system.ts';

/** Seconds that one `advance` catches up at most, so that a stall does not lead to a longer one. */
const LONGEST_FRAME = 0.25;
/** Ticks. Frames of exactly one tick must not sometimes hold none. */
const FRAME_ROUNDING = 1e-6;

/** The events of `world.events`. */
export interface WorldEvents {
  /** A tick is about to run. */
  beforeTick: [];
  /** A tick is over. This is a good moment for a snapshot. */
  tick: [];
  /** These follow 'beforeTick' and 'tick'. They are for tools, such as a recorder, that must see what every listener did. */
  tickStarting: [];
  tickEnded: [];
  spawned: [character: Open];
  despawned: [character: Open];
  /** After `restore` or `rewind`. Characters may have come and gone without their own events. */
  restored: [];
  levelChanged: [];
}

/** What every world takes. */
export interface SimulationOptions {
  /** Ticks a second, from 10 to 1000; 60 by default. */
  readonly tickRate?: number;
  /** A whole number from which all randomness follows; 0 by default. */
  readonly seed?: number;
}

/** Characters, controllers and fixed ticks over a Space: all that a 2D and a 3D world have in common. */
export class Simulation<B extends CharacterBody = Open, BodyOptions = Open> {
  readonly tickRate: number;
  /** Seconds in a tick. */
  readonly dt: number;
  /** For actions and systems. Controllers have their own. */
  readonly random: Random;
  readonly events = new EventEmitter<WorldEvents>();
  /** Makes `advance` run no ticks. `step` still does. */
  isPaused = false;
  /** Scales the time that `advance` is given: 0.25 is slow motion. The ticks themselves do not change. */
  timeScale = 1;
  /** True while ticks are being run again, as in a rollback. Sounds and effects should keep quiet then. */
  isResimulating = false;
  /** @internal */ readonly space: Space<B, BodyOptions>;
  /** @internal */ readonly roster = new Roster<AnyCharacter>();
  /** @internal */ readonly connections = new Connections();
  /** @internal */ readonly catalogue = new Catalogue();
  /** @internal Replaced, never edited. */ systems: readonly RunningSystem[] = [];
  /** @internal */ ticks = 0;
  /** @internal */ seed: number;
  /** @internal */ nextId = 1;
  /** @internal */ hasWaiting = false;
  /** @internal Whether any rig has a component with `onMoved`. */ hasReactions = false;
  private isStepping = false;
  /** Ticks that are due but not yet run. */
  private owed = 0;

  constructor(space: Space<B, BodyOptions>, { tickRate = 60, seed = 0 }: SimulationOptions = {}) {
    this.tickRate = checkRange('tickRate', tickRate, 10, 1000);
    this.dt = 1 / tickRate;
    this.seed = checkInteger('seed', seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    this.random = new Random(seed);
    this.space = space;
  }

  /** How many ticks have run. */
  get tick(): number {
    return this.ticks;
  }

  /** In order of id. */
  get characters(): readonly Character<Open, B, this>[] {
    return this.roster.members as Open;
  }

  character(id: number): Character<Open, B, this> | undefined {
    return findById(this.characters, id);
  }

  /** True while controllers are being polled, which tells their requests from those made later in the tick. */
  get isControlling(): boolean {
    return this.isStepping && this.connections.isPolling;
  }

  /** Runs one tick. With `external: false` devices are not read, as when recorded input is played again. */
  step(options?: { readonly external?: boolean }): void {
    this.checkBetweenTicks('step');
    this.tell('beforeTick');
    this.tell('tickStarting');
    this.isStepping = true;
    try {
      this.connections.poll(this, options?.external !== false);
      retryWaiting(this);
      this.space.movePlatforms();
      runActions(this);
      this.space.moveBodies();
      react(this);
      this.space.sendEvents();
      this.ticks++;
    } finally {
      this.isStepping = false;
    }
    this.tell('tick');
    this.tell('tickEnded');
  }

  /** Runs the ticks that are due after this many seconds. Returns how far into the next one the time is, from 0 to 1. */
  advance(seconds: number): number {
    checkRange('seconds', seconds, -Number.MAX_VALUE, Number.MAX_VALUE);
    checkRange('timeScale', this.timeScale, 0, 100);
    if (this.isPaused) return 1;
    // A browser's first frame can be stamped a little before the moment that it was asked for.
    this.owed += Math.min(Math.max(seconds, 0), LONGEST_FRAME) * this.timeScale * this.tickRate;
    while (this.owed >= 1 - FRAME_ROUNDING) {
      this.owed = this.isPaused ? 0 : this.owed - 1;
      if (!this.isPaused) this.step();
    }
    return Math.max(this.owed, 0);
  }

  /** Adds a character with the middle of its feet at a point. */
  spawn<Requests>(rig: Rig<Requests, BodyOptions>, at: B['position']): Character<Requests, B, this> {
    if (!(rig instanceof Rig))
      throw new SurefootError(`spawn needs a rig, such as platformerRig(), but got ${show(rig)}.`);
    const character = this.build(this.nextId, rig, (owner) => this.space.createBody(rig.body, at, owner));
    this.nextId++;
    this.roster.add(character);
    this.activate(rig);
    open(character);
    this.events.emit('spawned', character);
    return character as Open;
  }

  /** Stops its actions, disconnects its controllers and takes it out of the world. */
  despawn(character: Character<Open, B, Open>): void {
    this.checkOwn(character);
    if (character.isRemoved) return;
    character.isRemoved = true;
    this.roster.noteRemoval();
    this.connections.suspend(character);
    try {
      close(character);
    } finally {
      this.space.removeBody(character.body);
    }
    this.events.emit('despawned', character);
  }

  /** Lets a controller drive characters, beside any others that they have. */
  connect(controller: Controller, ...characters: Character<Open, B, Open>[]): void {
    for (const character of characters) this.checkOwn(character);
    const connection = this.connections.admit(controller);
    if (this.ticks === 0 && !controller.external) this.connections.known.set(connection.key, controller);
    for (const character of characters)
      if (!character.isRemoved) this.connections.connect(connection, character, this.seed);
  }

  /** Takes a controller off these characters, or off all, and lets go of the requests that it held. */
  disconnect(controller: Controller, ...characters: Character<Open, B, Open>[]): void {
    this.connections.disconnect(controller, characters);
  }

  /** The controllers that drive a character, or all that are connected. */
  controllersOf(character?: Character<Open, B, Open>): Controller[] {
    if (!character) return [...this.connections.external.keys(), ...this.connections.simulated.keys()];
    return character.links.filter((link) => !link.isRemoved).map((link) => link.connection.controller);
  }

  /** The name that snapshots give a caller. A request made under this name hashes the same as the caller's own. */
  nameOf(caller: Caller): string {
    return this.connections.keyOf(caller);
  }

  /** This world's state of a system. The system starts to run if it was not running. */
  stateOf<State>(system: System<State>): State {
    const running = this.findState(system);
    if (running) return running;
    const state = copyData(system.state, system.name);
    this.catalogue.systems.set(system.name, system);
    this.systems = [...this.systems, { system, state: state as object }].sort((a, b) =>
      a.system.name < b.system.name ? -1 : 1,
    );
    return state;
  }

  /** The state of a running system, without starting one: for views, which must not change the world. */
  findState<State = Open>(system: string | System<State>): State | undefined {
    const name = typeof system === 'string' ? system : system.name;
    for (const running of this.systems) if (running.system.name === name) return running.state as State;
    return undefined;
  }

  /** Makes things known that are not in use yet, so that a snapshot which has them can be restored here. */
  register(...things: (Rig<Open, BodyOptions> | ActionNode | System)[]): void {
    const { rigs, nodes, systems } = this.catalogue;
    for (const thing of things) {
      if (isNode(thing)) nodes.set(thing.name, thing);
      else if (!(thing instanceof Rig)) systems.set(checkSystem(thing).name, thing);
      else if (rigs.get(thing.id) !== thing) {
        rigs.set(thing.id, thing);
        this.prepare(thing);
      }
    }
  }

  snapshot(): Snapshot {
    this.checkBetweenTicks('snapshot');
    return takeSnapshot(this);
  }

  /**
   * Goes to a snapshot's moment, without events or hooks. One that is refused leaves the world as it was.
   * `controllers: false` leaves the world without AI, and every held request with its caller's name, for a replay.
   */
  restore(snapshot: Snapshot, { controllers = true }: { readonly controllers?: boolean } = {}): void {
    this.checkBetweenTicks('restore');
    restoreSnapshot(this, snapshot, controllers);
    this.events.emit('restored');
  }

  /** Sixteen hex digits for the whole state. `controllers: false` leaves out who asked for what, and what AI remembers. */
  hash({ controllers = true }: { readonly controllers?: boolean } = {}): string {
    return hashWorld(this, controllers);
  }

  /** Like `snapshot`, but fast, and only for `rewind` in this same world. */
  checkpoint(): Checkpoint {
    this.checkBetweenTicks('checkpoint');
    return takeCheckpoint(this, unchanged);
  }

  rewind(checkpoint: Checkpoint): void {
    this.checkBetweenTicks('rewind');
    if (checkpoint?.world !== this)
      throw new SurefootError('rewind needs a checkpoint of this world. Between worlds, use snapshots.');
    applyCheckpoint(this, checkpoint.data, checkpoint.cast, () => unchanged);
    this.events.emit('restored');
  }

  /** @internal A character that is not in the world yet. */
  build(id: number, rig: Rig<Open, Open>, makeBody: (owner: object) => B): AnyCharacter {
    const character: AnyCharacter = new Character(this as Simulation, id, rig, makeBody);
    this.register(rig);
    try {
      fit(character, rig);
    } catch (error) {
      this.space.removeBody(character.body as B);
      throw error;
    }
    return character;
  }

  /** @internal Gets ready to run a rig. */
  prepare(rig: Rig<Open, Open>): void {
    this.hasReactions ||= rig.components.some(({ onMoved }) => onMoved);
    this.register(...rig.components.flatMap((component) => component.systems));
  }

  /** @internal */
  activate(rig: Rig<Open, Open>): void {
    for (const { systems } of rig.components) for (const system of systems) this.stateOf(system);
  }

  /** Asks first, as an emit allocates even when nobody listens. */
  private tell(event: 'beforeTick' | 'tickStarting' | 'tick' | 'tickEnded'): void {
    if (this.events.listenerCount(event) > 0) this.events.emit(event);
  }

  private checkOwn(character: Character<Open, B, Open>): void {
    if (character?.world !== this) throw new SurefootError('That is not a character of this world.');
  }

  private checkBetweenTicks(method: string): void {
    if (this.isStepping)
      throw new SurefootError(`world.${method} cannot be called during a tick. Call it from the 'tick' event.`);
  }
}
