import {
  type Bounds,
  type Character,
  type Checkpoint,
  Level,
  type PlatformOptions,
  type Rig,
  type Vec2,
  World,
} from '@surefoot/core';
import { fly, type Launch, newFlight } from './flight.ts';
import { type Gait, type Place, Stick, type Support } from './steering.ts';

/** Setting a trial up costs about as much as this many ticks. */
const SET_UP_WORK = 8;
/** Ticks that it takes to catch hold of a ladder, or to start swimming. */
const SETTLING = { air: 0, floor: 0, ladder: 3, water: 8 };

/** Where a trial begins: at rest on a spot, or just as a real character is. */
export interface Start extends Vec2 {
  readonly support: Support | 'air';
  readonly velocity?: Vec2;
  readonly platforms?: readonly PlatformOptions[];
}

/** A private world in which one character of a rig tries things out. Each trial starts from the same moment. */
export class Scratch {
  readonly world: World;
  readonly character: Character;
  readonly stick = new Stick('trial');
  /** Ticks that have been run, with an allowance for each set-up. */
  work = 0;
  /** Ticks in this trial. */
  ticks = 0;
  /** Grows to hold every place that the feet have been. */
  area: Bounds = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  #onTick: ((position: Vec2) => void) | null = null;
  #start: Checkpoint;

  constructor({ width, height, tiles, shapes }: Level, rig: Rig, tickRate: number) {
    // Without the platforms: where they will be is not known when a link is found.
    this.world = new World({ level: new Level({ width, height, tiles, shapes }), tickRate });
    this.world.isResimulating = true;
    this.character = this.world.spawn(rig, { x: -width, y: height });
    this.#start = this.world.checkpoint();
  }

  /** Runs something on the world as it is before any trial, and keeps what it changes. */
  edit(change: (world: World) => void): void {
    this.world.rewind(this.#start);
    change(this.world);
    this.#start = this.world.checkpoint();
  }

  /** Tells `onTick` where the feet are after each tick of a trial. */
  watch(onTick: (position: Vec2) => void, trial: () => void): void {
    this.#onTick = onTick;
    try {
      trial();
    } finally {
      this.#onTick = null;
    }
  }

  /** Begins a trial at a place. False if the character cannot stay there. */
  begin(at: Start, gait: Gait): boolean {
    const { character, stick, world } = this;
    const { body } = character;
    const { x, y, support } = at;
    world.rewind(this.#start);
    this.work += SET_UP_WORK;
    for (const platform of at.platforms ?? []) world.physics.addPlatform(platform);
    body.teleport(at);
    if (support === 'floor' && !body.isOnFloor) body.snapToFloor(0.05);
    // Components and zones need a tick to notice where it is.
    stick.push(character, 0, support === 'ladder' ? 1 : 0);
    let isSafe = this.step();
    for (let i = 0; i < SETTLING[support]; i++) {
      stick.head(character, gait, at as Place, support as Support);
      isSafe &&= this.step();
    }
    const isHeld = support === 'floor' ? body.isOnFloor : Math.abs(body.position.y - y) < 0.4;
    if (support !== 'floor') body.moveAndCollide({ x: x - body.position.x, y: y - body.position.y });
    else if (body.floorSurface.conveyor !== 0) body.teleport(at);
    if (at.velocity) {
      body.velocity.x = at.velocity.x;
      body.velocity.y = at.velocity.y;
    }
    this.ticks = 0;
    return isSafe && isHeld;
  }

  /** False once it has come to harm. */
  step(): boolean {
    const { area, character } = this;
    const { body } = character;
    const { x, y } = body.position;
    this.world.step();
    this.work++;
    this.ticks++;
    area.minX = Math.min(area.minX, x);
    area.maxX = Math.max(area.maxX, x);
    area.minY = Math.min(area.minY, y);
    area.maxY = Math.max(area.maxY, y);
    this.#onTick?.(body.position);
    return !(character.isRemoved || body.isStuck || body.position.y < -body.height || body.touched('hazard'));
  }

  /** Runs a launch from where the character is. True if it lands unharmed. */
  fly(launch: Launch, gait: Gait): boolean {
    const { character, stick } = this;
    const flight = newFlight(character.body.position.y, launch);
    for (;;) {
      const status = fly(character, stick, gait, launch, flight);
      if (status !== 'flying') return status === 'landed';
      if (!this.step()) return false;
    }
  }

  /** Heads for a place nearby, without a fall. True if it gets there; with `isToStay`, slowly enough to stop. */
  travel(to: Place, by: Place['support'], gait: Gait, isToStay: boolean): boolean {
    const { character, stick, world } = this;
    const { body } = character;
    const { position } = body;
    for (let i = 0, still = 0; i < 3 * world.tickRate && still < 8; i++) {
      if (isAt(character, to) && (!isToStay || canStop(character, gait, by))) return true;
      stick.head(character, gait, to, by);
      if (!this.step() || (by === 'floor' && !body.isOnFloor)) return false;
      still = position.x === body.previous.x && position.y === body.previous.y ? still + 1 : 0;
    }
    return false;
  }
}

/** Tiles that it may still slide, and tiles a second that it may still sink, when it counts as being at rest. */
const SLIDE = 0.15;
const SINK = 2;

export function canStop({ body }: Character, gait: Gait, by: Support): boolean {
  const { x, y } = body.velocity;
  if (by === 'floor') return x * x <= 2 * SLIDE * gait.grip * body.floorSurface.friction;
  return Math.abs(y) <= (by === 'water' ? SINK : gait.climbSpeed);
}

/** Whether a character is at a place, for the purpose of going on from it. */
export function isAt({ body }: Character, place: Place): boolean {
  const across = Math.abs(place.x - body.position.x);
  const above = Math.abs(place.y - body.position.y);
  if (place.support === 'floor') return body.isOnFloor && across < 0.12 && above < 0.2;
  return across < 0.3 && above < (place.support === 'water' ? 0.3 : 0.15);
}
