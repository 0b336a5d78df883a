import { type Character, type Controller, parseOptions, type Vec2, type World } from '@surefoot/core';
import * as z from 'zod/mini';
import { checkFlatWorld } from '../ai/flat-world.ts';
import { abandon, drive } from './driver.ts';
import { type Gizmo, graphGizmos, routeGizmos } from './gizmos.ts';
import { leaderGoal, renewedGoal } from './goal.ts';
import { type Mirror, mirrorOf } from './mirror.ts';
import { type Allowance, type Progress, plan } from './planner.ts';
import { readPoint } from './point.ts';
import { type PathScript, scriptsSchema } from './script.ts';
import { Stick, steer } from './steering.ts';
import { newTrip, type PathStatus, type Trip } from './trip.ts';

/** What a PathController takes. */
export interface PathOptions {
  /** More ways to get about, for actions of your own that take more than one press. */
  readonly scripts?: readonly PathScript[];
  /** Ticks of trials that one tick may spend on building the graph; 1500 by default. Infinity sets off at once. */
  readonly workPerTick?: number;
}

interface PathState {
  goal: Vec2 | null;
  /** The id of the character that is followed, and how near is near enough. */
  leader: number | null;
  distance: number;
  /** By character id. */
  trips: Record<number, Trip>;
  progress: Progress;
}

/** Things that may go wrong on the way to one goal, before it is given up. */
const MOST_SETBACKS = 12;
/** Seconds that it waits for somewhere known to stand on. */
const LONGEST_LOST = 10;
/** Ticks between looks at whether the level has changed. */
const GLANCE = 4;

/** Takes characters to any place that their rigs can reach, by walking, jumping, dropping, climbing and swimming. */
export class PathController implements Controller {
  readonly name: string = 'path';
  /** @internal */
  readonly state: PathState = { goal: null, leader: null, distance: 0, trips: {}, progress: {} };
  readonly #scripts: readonly PathScript[];
  readonly #workPerTick: number;
  readonly #stick = new Stick(this);
  #work = 0;

  constructor(options?: PathOptions) {
    const work = z.union([z.number().check(z.gt(0)), z.literal(Infinity)]);
    const schema = z.strictObject({ scripts: scriptsSchema(), workPerTick: z._default(work, 1500) });
    const { scripts, workPerTick } = parseOptions('PathController', schema, options);
    this.#scripts = scripts;
    this.#workPerTick = workPerTick;
  }

  /** For a squad: 'moving' while any is on its way, then 'unreachable' if any did not get there. */
  get status(): PathStatus {
    const all = Object.values(this.state.trips).map(({ status }) => status);
    return (['moving', 'unreachable', 'arrived'] as const).find((status) => all.includes(status)) ?? this.#firstStatus;
  }

  /** How one member of a squad is getting on. */
  statusOf(character: { readonly id: number }): PathStatus {
    return this.state.trips[character.id]?.status ?? this.#firstStatus;
  }

  /** Sends its characters to a point where feet can be, or one a little above a floor. A jump under way is finished first. */
  goTo(point: Vec2): void {
    const goal = readPoint('goTo', point);
    const isSame = goal.x === this.state.goal?.x && goal.y === this.state.goal.y;
    if (!isSame || this.status === 'unreachable') this.#order(goal, null, 0);
  }

  /** Keeps its characters within `distance` tiles of another (1.5 by default). They have 'arrived' for as long as they are. */
  follow(leader: { readonly id: number }, options?: { readonly distance?: number }): void {
    const { id } = parseOptions('follow needs a character', z.object({ id: z.int() }), leader);
    const schema = z.strictObject({ distance: z._default(z.number().check(z.gte(0)), 1.5) });
    const { distance } = parseOptions('follow', schema, options);
    const isSame = id === this.state.leader && distance === this.state.distance;
    if (!isSame || this.status === 'unreachable') this.#order(null, id, distance);
  }

  /** Drops the goal. A jump under way is finished first. */
  stop(): void {
    this.#order(null, null, 0);
  }

  /** The graph as far as it is built, and a character's route, as lines for the overlay. */
  gizmos(character: Character): Gizmo[] {
    const mirror = this.#mirror(character);
    const legs = this.state.trips[character.id]?.legs ?? [];
    return [...graphGizmos(mirror, this.state.progress[mirror.key] ?? {}), ...routeGizmos(mirror.survey, legs)];
  }

  poll(world: World): void {
    checkFlatWorld('PathController', world);
    const { trips } = this.state;
    for (const id in trips) if (trips[id].tick !== world.tick - 1) delete trips[id];
    // Snapshots leave out a controller that drives nothing, so nothing from before such a time may count.
    if (Object.keys(trips).length === 0) this.state.progress = {};
    this.#work = this.#workPerTick;
  }

  control(character: Character): void {
    this.#control(character, false);
  }

  #control(character: Character, isAgain: boolean): void {
    const { state } = this;
    const { world } = character;
    state.trips[character.id] ??= { ...newTrip(), status: this.#firstStatus };
    const trip = state.trips[character.id];
    trip.tick = world.tick;
    if (!trip.flight) this.#review(character, trip);
    if (trip.status === 'moving' && !trip.legs) this.#plan(character, trip);
    const outcome = trip.legs && drive(character, this.#stick, trip, () => this.#mirror(character).survey);
    if (outcome === 'going') return;
    if (outcome === 'arrived') Object.assign(trip, { status: 'arrived', rest: trip.legs?.[0].to });
    if (outcome === 'astray' && trip.goal && ++trip.setbacks > MOST_SETBACKS) trip.status = 'unreachable';
    if (outcome) abandon(character, this.#stick, trip);
    // Planned in the tick of the landing, so that it runs on without a stumble.
    if (outcome === 'landed' && !isAgain) this.#control(character, true);
    else this.#wait(character, trip);
  }

  get #firstStatus(): PathStatus {
    return this.state.goal || this.state.leader !== null ? 'moving' : 'idle';
  }

  #order(goal: Vec2 | null, leader: number | null, distance: number): void {
    Object.assign(this.state, { goal, leader, distance });
    for (const trip of Object.values(this.state.trips))
      Object.assign(trip, { status: this.#firstStatus, goal: null, failures: [] });
  }

  /** Starts the trip again if its goal or the level has changed, or ends it. */
  #review(character: Character, trip: Trip): void {
    const { world } = character;
    const { state } = this;
    const leader = state.leader === null ? undefined : world.character(state.leader);
    if (!leader && !state.goal) {
      Object.assign(trip, { status: state.leader === null ? 'idle' : 'unreachable', goal: null, rest: null });
      abandon(character, this.#stick, trip);
      return;
    }
    const mirror = !trip.goal || world.tick % GLANCE === 0 ? this.#mirror(character) : null;
    const isStale = mirror !== null && mirror.stamp !== trip.stamp;
    if (isStale) Object.assign(trip, { stamp: mirror.stamp, gait: { ...mirror.survey.abilities.gait }, failures: [] });
    const goal = leader
      ? leaderGoal(character, trip, leader, state.distance, () => this.#mirror(character).survey)
      : renewedGoal(character, trip, state.goal as Vec2);
    if (!goal && (!isStale || trip.status === 'arrived')) return;
    abandon(character, this.#stick, trip);
    trip.status = goal === 'near' ? 'arrived' : 'moving';
    trip.rest = null;
    trip.setbacks = 0;
    if (goal === 'near') trip.failures = [];
    else if (goal) trip.goal = { ...goal };
  }

  #plan(character: Character, trip: Trip): void {
    const others = (): Progress[] =>
      character.world
        .controllersOf()
        .flatMap((other) => (other instanceof PathController ? [other.state.progress] : []));
    const allowance: Allowance = { work: this.#work, progress: this.state.progress, others };
    const legs = plan(character, trip, this.#mirror(character), allowance);
    this.#work = allowance.work;
    if (legs === 'unreachable' || (legs === 'lost' && ++trip.ticks * character.world.dt > LONGEST_LOST))
      trip.status = 'unreachable';
    else if (typeof legs !== 'string') Object.assign(trip, { legs, ticks: 0 });
  }

  /** Without a route it keeps still, also on a conveyor or under water. */
  #wait(character: Character, { gait, rest }: Trip): void {
    const { position, floorSurface } = character.body;
    if (gait && rest?.support === 'water') this.#stick.head(character, gait, rest, 'water');
    else if (gait && floorSurface.conveyor !== 0)
      this.#stick.push(character, steer(character, gait, (rest ?? position).x), 0);
    else this.#stick.push(character, 0, 0);
  }

  #mirror({ world, rig }: Character): Mirror {
    return mirrorOf(world, rig, this.#scripts);
  }
}
