import { type Character, type ControlLink, type Controller, parseOptions, type World } from '@surefoot/core';
import * as z from 'zod/mini';
import { checkFlatWorld } from './flat-world.ts';
import { feelBrakes, isEdgeAhead, lookDistance } from './footing.ts';
import {
  newPatrolMemory,
  Patrol,
  type PatrolMemory,
  type PatrolOptions,
  type PatrolSettings,
  patrolSchema,
} from './patrol.ts';
import { squaredDistance, type Targets, targetsSchema } from './targets.ts';

/** What a ChaseController and a FleeController take. */
export interface PursuitOptions {
  /** Whom it looks out for. The nearest that it can see counts, and the dead do not. */
  readonly target: Targets;
  /** Tiles within which it notices; 8 by default. */
  readonly range?: number;
  /** 'around' (the default) is stopped by walls; 'ahead' can also be crept up on from behind; 'through-walls' needs only the range. */
  readonly sight?: 'around' | 'ahead' | 'through-walls';
  /** Seconds for which it goes on by where it last saw its target; 2 by default. */
  readonly persistence?: number;
  /** How far it pushes the stick, above 0 and up to 1 (the default). */
  readonly speed?: number;
  /** False never jumps. By default it jumps at a wall in its way. */
  readonly jumps?: boolean;
  /** False runs off edges. */
  readonly stopsAtEdges?: boolean;
  /** Walks to and fro while it sees nobody. By default it stands. */
  readonly patrol?: PatrolOptions;
}

type Settings = Required<Omit<PursuitOptions, 'target' | 'patrol'>> & { target: number[]; patrol?: PatrolSettings };

/** Where a target was last seen, and the tick in which that is forgotten. */
interface Sighting {
  x: number;
  y: number;
  until: number;
}

/** Tiles. A chaser that is this near to where it is going stands still, or it would spin round. */
const NEAR = 0.3;
/** Ticks between clearing out what despawned characters had seen. */
const SWEEP = 64;

/** Noticing a target and running in a straight line, toward it or away. */
export class Pursuit implements Controller {
  readonly name: string;
  /** @internal */
  readonly state: { targets: number[]; sightings: Record<number, Sighting> };
  /** @internal */
  readonly memory: PatrolMemory = newPatrolMemory();
  readonly #settings: Settings;
  readonly #title: string;
  readonly #sign: number;
  readonly #patrol: Patrol | undefined;
  readonly #stick = { x: 0, y: 0 };

  /** @internal */
  constructor(name: 'chase' | 'flee', options: PursuitOptions) {
    const schema = z.strictObject({
      target: targetsSchema(),
      range: z._default(z.number().check(z.gt(0)), 8),
      sight: z._default(z.enum(['around', 'ahead', 'through-walls']), 'around'),
      persistence: z._default(z.number().check(z.gte(0)), 2),
      speed: z._default(z.number().check(z.gt(0), z.lte(1)), 1),
      jumps: z._default(z.boolean(), true),
      stopsAtEdges: z._default(z.boolean(), true),
      patrol: z.optional(patrolSchema()),
    });
    this.name = name;
    this.#sign = name === 'chase' ? 1 : -1;
    this.#title = name === 'chase' ? 'ChaseController' : 'FleeController';
    this.#settings = parseOptions(this.#title, schema, options);
    this.state = { targets: this.#settings.target, sightings: {} };
    this.#patrol = this.#settings.patrol && new Patrol(this.#settings.patrol, this);
  }

  /** Looks out for other characters from now on. Snapshots keep the choice. */
  setTarget(target: Targets): void {
    this.state.targets = parseOptions('setTarget', targetsSchema(), target);
  }

  /** Whether a character sees its target, or has not yet forgotten it. */
  isAlert({ id, world }: Character): boolean {
    return this.state.sightings[id]?.until >= world.tick;
  }

  poll(world: World): void {
    checkFlatWorld(this.#title, world);
    const { sightings } = this.state;
    if (world.tick % SWEEP !== 0) return;
    for (const id in sightings) if (!world.character(Number(id))) delete sightings[id];
  }

  control(character: Character, { memory }: ControlLink): void {
    const { actions, body, world, id } = character;
    const { sightings } = this.state;
    feelBrakes(memory, body, world.dt);
    const target = this.#look(character);
    if (target) {
      sightings[id] ??= { x: 0, y: 0, until: 0 };
      sightings[id].x = target.body.position.x;
      sightings[id].y = target.body.position.y;
      sightings[id].until = world.tick + 1 + Math.round(this.#settings.persistence * world.tickRate);
    } else if (sightings[id]?.until <= world.tick) {
      delete sightings[id];
      actions.stopAll(this);
      memory.direction = memory.waiting = 0;
    }
    if (sightings[id]) this.#run(character, sightings[id], memory);
    else this.#patrol?.walk(character, memory);
  }

  #look(character: Character): Character | undefined {
    let nearest: Character | undefined;
    let least = this.#settings.range * this.#settings.range;
    for (const id of this.state.targets) {
      const target = character.world.character(id) as Character | undefined;
      if (!target || target === character || target.find('health')?.state.isDead) continue;
      const distance = squaredDistance(character, target);
      if (distance > least || !this.#canSee(character, target)) continue;
      least = distance;
      nearest = target;
    }
    return nearest;
  }

  #canSee(character: Character, target: Character): boolean {
    const { sight } = this.#settings;
    if (sight === 'through-walls') return true;
    const [from, to] = [character, target].map(({ body }) => {
      const { minX, maxX, minY, maxY } = body.bounds;
      return { x: (minX + maxX) / 2, y: minY + 0.75 * (maxY - minY) };
    });
    if (sight === 'ahead' && (to.x - from.x) * character.facing < 0 && !this.isAlert(character)) return false;
    // Cast upward, as a ledge stops only a ray from above, and should hide nobody.
    return character.world.physics.raycast(from.y < to.y ? from : to, from.y < to.y ? to : from) === null;
  }

  #run(character: Character, sighting: Sighting, memory: PatrolMemory): void {
    const { actions, body } = character;
    const { speed, jumps, stopsAtEdges } = this.#settings;
    const isFree = body.settings.mode === 'floating' || (body.isIn('water') && !body.isOnFloor);
    const x = this.#sign * (sighting.x - body.position.x);
    const y = isFree ? this.#sign * (sighting.y - body.position.y) : 0;
    const length = Math.sqrt(x * x + y * y);
    const isThere = this.#sign > 0 && length < NEAR;
    let across = isThere ? 0 : length > 0 ? x / length : character.facing;
    const up = isThere || length === 0 ? 0 : y / length;
    const way = Math.sign(across);
    if (stopsAtEdges && isAtEdge(character, way, memory)) across = 0;
    const stick = this.#stick;
    stick.x = across * speed;
    stick.y = up * speed;
    if (stick.x === 0 && stick.y === 0) actions.stop('move', this);
    else if (actions.heldValue('move', 'x', this) !== stick.x || actions.heldValue('move', 'y', this) !== stick.y)
      actions.play('move', stick, this);
    if (actions.isHeld('jump', this)) {
      if (body.isOnFloor) actions.stop('jump', this);
    } else if (jumps && body.isOnFloor && way !== 0 && body.wallSide === way) actions.play('jump', undefined, this);
  }
}

/** The look ahead shrinks as it slows, so once it has stopped for an edge it looks further, and stays stopped. */
function isAtEdge({ body, world }: Character, way: number, memory: PatrolMemory): boolean {
  const distance = Math.max(lookDistance(memory, body, world.dt), memory.direction === way ? body.width : 0);
  const isEdge = way !== 0 && body.isOnFloor && isEdgeAhead(body, way, distance);
  memory.direction = isEdge ? way : 0;
  return isEdge;
}

/** Runs at a target that it can see. It goes straight; for one that finds its way round, use `PathController.follow`. */
export class ChaseController extends Pursuit {
  constructor(options: PursuitOptions) {
    super('chase', options);
  }
}

/** Runs away from a target that it can see. */
export class FleeController extends Pursuit {
  constructor(options: PursuitOptions) {
    super('flee', options);
  }
}
