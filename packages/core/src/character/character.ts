import { EventEmitter } from 'eventemitter3';
import type { Insider, Open } from '../action/action-node.ts';
import { ActionPlayer } from '../action/action-player.ts';
import { Stage } from '../action/stage.ts';
import { unknownName } from '../data/error.ts';
import type { Body } from '../physics/body.ts';
import type { Link } from '../world/controller.ts';
import type { Simulation } from '../world/simulation.ts';
import type { World } from '../world/world.ts';
import type { CharacterBody } from './character-body.ts';
import type { Component, Part } from './component.ts';
import { refit, respawn } from './lifetime.ts';
import type { Rig } from './rig.ts';

/** The events of `character.events`. Components add their own by declaration merging. */
export interface CharacterEvents {
  respawned: [];
  despawned: [];
}

/** A character in 2D or 3D, for code that works in both. */
export type AnyCharacter = Character<Open, CharacterBody, Simulation>;

const NONE: readonly never[] = [];

/** A rig plus its own small state. Make one with `world.spawn`, and extend it with actions and components. */
export class Character<Requests = Open, B extends CharacterBody = Body, W = World> {
  /** Unique in its world, and the same after a restore. State refers to a character by this. */
  readonly id: number;
  readonly body: B;
  readonly actions: ActionPlayer<Requests>;
  /** 1 or -1: the way along its floor that it looks. */
  facing = 1;
  /** True once it has been despawned. To read, not to set. */
  isRemoved = false;
  /** Where `respawn` puts it. Set it for a checkpoint. */
  spawnPoint: B['position'];
  /** @internal */ readonly stage: Stage;
  /** @internal */ parts: readonly Part[] = NONE;
  /** @internal */ links: readonly Link[] = NONE;
  /** @internal */ emitter: EventEmitter<CharacterEvents> | null = null;
  /** @internal */ fitted: Rig<Open, Open>;

  /** @internal */
  constructor(world: W & Simulation, id: number, rig: Rig<Open, Open>, makeBody: (owner: object) => B) {
    this.id = id;
    this.body = makeBody(this);
    this.fitted = rig;
    this.spawnPoint = { ...this.body.position };
    this.stage = new Stage(this, rig.set, world);
    this.actions = new ActionPlayer(this.stage);
  }

  get world(): W {
    return this.stage.clock as W;
  }

  get rig(): Rig<Open, Open> {
    return this.fitted;
  }

  get events(): EventEmitter<CharacterEvents> {
    this.emitter ??= new EventEmitter();
    return this.emitter;
  }

  /** Whether anything listens, so that a component can skip building an event. */
  hears(event: keyof CharacterEvents): boolean {
    return this.emitter !== null && this.emitter.listenerCount(event) > 0;
  }

  /** A component on this character, by itself or by name: its state, and its way to play private actions. */
  find<State = Open>(component: string | Component<Open, State>): Insider<State> | undefined {
    const name = typeof component === 'string' ? component : component.name;
    for (let i = 0; i < this.parts.length; i++) if (this.parts[i].component.name === name) return this.parts[i] as Open;
    return undefined;
  }

  /** The state of a component that it must have. */
  stateOf<State = Open>(component: string | Component<Open, State>): State {
    const part = this.find(component);
    if (part) return part.state;
    const known = this.parts.map((other) => other.component.name);
    throw unknownName(
      'Component',
      typeof component === 'string' ? component : component.name,
      this.stage.set.owner,
      known,
    );
  }

  /** Stops every action and starts afresh at `spawnPoint`, or at `at`. Held requests and attached nodes stay. */
  respawn(at: B['position'] = this.spawnPoint): void {
    respawn(this as Open, at, true);
  }

  /** Changes rig in mid-play, as for tuning. Parts with the same name keep their state and go on playing. */
  setRig(rig: Rig<Open, Open>): void {
    refit(this as Open, rig);
  }
}
