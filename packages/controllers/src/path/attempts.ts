import type { Bounds } from '@surefoot/core';
import { type Abilities, covers, DEEPEST, type Move } from './abilities.ts';
import type { Launch } from './flight.ts';
import type { Spot, Spots } from './spots.ts';
import type { Place } from './steering.ts';

/** Launches to try in order, until one lands on the target. Wherever the others land, they are links too. */
export interface Attempt {
  readonly target: Spot | null;
  readonly launches: readonly Launch[];
}

/** The neighbour along a floor, in a direction. */
export type Next = (spot: Spot, direction: number) => Spot | undefined;

const SIDES = [-1, 1];
/** Tiles across. From the middle of a floor, only what is higher and this near is tried. */
const OVERHEAD = 3;
/** Tiles down. A target below this must be in sight. */
const SHALLOW = 4;
/** Tiles across, for a launch that goes as far as it can. */
const FAR = 100;
/** Tiles across. A floor that ends this near can be got onto by going round its end. */
const BESIDE = 1.6;
/** Tiles. Heights that differ by less are the same. */
const LEVEL = 0.3;
const LONGEST_RUNWAY = 10;

/**
 * Picks what is worth trying from a spot, since trying everything from everywhere would take minutes. It only
 * chooses: whether a launch works is left to the trial.
 */
export class Attempts {
  /** The cells that were looked at. */
  readonly window: Bounds;
  readonly #from: Spot;
  readonly #spots: Spots;
  readonly #next: Next;
  readonly #moves: readonly Move[];
  /** The directions in which it can walk off an edge at once, and in which a run-up starts here. */
  readonly #brinks: number[] = [];
  readonly #runways: number[] = [];
  /** The directions in which its floor ends here, or at the next spot. */
  readonly #ends: number[] = [];

  constructor(from: Spot, spots: Spots, { gait, moves }: Abilities, next: Next) {
    this.#from = from;
    this.#spots = spots;
    this.#next = next;
    const runway = Math.min(
      Math.ceil((gait.speed * gait.speed) / (2 * gait.grip * from.friction) - 0.8),
      LONGEST_RUNWAY,
    );
    for (const side of SIDES) {
      let end = from;
      let count = 0;
      for (; count <= Math.max(runway, 1) && next(end, side); count++) end = next(end, side) as Spot;
      if (next(end, side) || count > Math.max(runway, 1)) continue;
      if (count <= 1) this.#ends.push(side);
      if (!this.#isOpen(end, side)) continue;
      if (count === 0) this.#brinks.push(side);
      const isRunway = count >= runway ? count <= Math.max(runway, 0) : !next(from, -side);
      if (isRunway && from.support === 'floor') this.#runways.push(side);
    }
    const isByWall =
      moves.some(({ needs }) => needs === 'wall') && SIDES.some((side) => spots.isWalled(from, 1.5 * side, 2));
    this.#moves = moves.filter(({ needs }) => (needs === 'wall' ? isByWall : needs !== 'ledge' || from.isLedge));
    const rises = SIDES.map((side) => (next(from, side)?.y ?? from.y) - from.y);
    const isCrest = Math.max(...rises) <= 0 && Math.min(...rises) < 0;
    const isWide = isCrest || isByWall || this.#ends.length + this.#runways.length > 0;
    const across = isWide ? Math.max(...this.#moves.map((move) => move.across[0]), 0) + Math.max(runway, 0) : OVERHEAD;
    const below = this.#brinks.length + this.#runways.length > 0 ? DEEPEST : isWide || from.isLedge ? SHALLOW : 0;
    const rise = Math.max(...this.#moves.map((move) => move.rise), 0);
    this.window = { minX: from.x - across, maxX: from.x + across, minY: from.y - below, maxY: from.y + rise };
  }

  list(): Attempt[] {
    const aimed = this.#spots
      .within(this.window)
      .filter((spot) => this.#isTarget(spot))
      .map((target) => ({ target, launches: this.#launchesAt(target) }));
    return [...aimed, { target: null, launches: this.#blindLaunches() }];
  }

  /** Links lead to the ends of floors, to ledges overhead and to ladders. The rest of a floor is a walk from there. */
  #isTarget(spot: Spot): boolean {
    const from = this.#from;
    const across = Math.abs(spot.x - from.x);
    const up = spot.y - from.y;
    if (spot === from || spot.support === 'water' || spot.y > this.window.maxY) return false;
    if (spot.support === 'ladder') {
      const isFoot = this.#spots.in(Math.floor(spot.x), Math.floor(spot.y) - 1).length === 0;
      if (across < 0.6) return isFoot && up > 1;
      return isFoot || (this.#brinks.length > 0 && [2, 0, -3].includes(Math.round(up)));
    }
    const toward = Math.sign(from.x - spot.x) || 1;
    if (spot.isLedge && up > 0 && (across < 0.6 || (across < OVERHEAD && !this.#next(spot, toward)))) return true;
    const isHole = !this.#next(spot, 1) && !this.#next(spot, -1);
    const isWayIn = isHole || this.#isOpen(spot, toward) || (across < BESIDE && this.#isOpen(spot, -toward));
    if (!isWayIn || (up < -SHALLOW && !this.#isInSight(spot))) return false;
    let walked: Spot | undefined = from;
    while (walked && (spot.x - walked.x) * toward < 0) walked = this.#next(walked, -toward);
    return walked !== spot;
  }

  #launchesAt(target: Spot): Launch[] {
    const from = this.#from;
    const up = target.y - from.y;
    return this.#moves.flatMap((move) =>
      this.#sidesFor(move, target)
        .filter((side) => covers(move, Math.abs(target.x - (move.needs === 'edge' ? this.#endOf(side) : from).x), up))
        .map((side) => launch(move, side, target)),
    );
  }

  /** The directions in which a move might lead to a target. */
  #sidesFor({ name, needs, steps: [first], rise }: Move, target: Spot): readonly number[] {
    const offset = target.x - this.#from.x;
    const across = Math.abs(offset);
    const up = target.y - this.#from.y;
    if (name === 'fall') return up < LEVEL ? this.#brinks.filter((side) => side * offset > -OVERHEAD) : [];
    if (needs === 'ledge') return up < 0 && across < OVERHEAD ? [1] : [];
    if (needs === 'edge') return this.#runways.filter((side) => side * offset > 0);
    // Below, a jump from standing is for getting over something: what it does off an edge, a run-up does too.
    const way = Math.sign(offset) || 1;
    if (up < -LEVEL && (!this.#ends.includes(way) || (up < -SHALLOW && this.#runways.includes(way)))) return [];
    const risesFirst = typeof first.x === 'number' && first.x <= 0 && needs !== 'wall';
    if (risesFirst && (up <= 0 || across > OVERHEAD + rise)) return [];
    const [isOpenLeft, isOpenRight] = SIDES.map((side) => this.#isOpen(target, side));
    return across < BESIDE && isOpenLeft !== isOpenRight ? [isOpenLeft ? 1 : -1] : [way];
  }

  /** Off each end and through a ledge, with no target: these find the middles of floors, and water. */
  #blindLaunches(): Launch[] {
    const from = this.#from;
    const by = (distance: number): Place => ({ x: from.x + distance, y: from.y, support: 'floor' });
    return this.#moves.flatMap((move) => {
      const outward = (side: number): Launch => launch(move, side, by(side * FAR));
      if (move.needs === 'ledge') return [launch(move, 1, by(0))];
      if (move.name === 'fall') return this.#brinks.flatMap((side) => [launch(move, side, by(side)), outward(side)]);
      if (move.name === 'running hop' || move.name === 'running jump') return [];
      if (move.needs === 'edge') return this.#runways.map(outward);
      return move.name === 'jump' ? this.#ends.filter((side) => this.#isToVault(side, move.rise)).map(outward) : [];
    });
  }

  /** Whether the floor ends at something to jump clean over, such as spikes, or a low wall with no floor on top. */
  #isToVault(side: number, rise: number): boolean {
    const end = this.#endOf(side);
    if (this.#isOpen(end, side)) return end === this.#from;
    const top = { minX: end.x + side, maxX: end.x + side, minY: end.y, maxY: end.y + rise };
    return !this.#spots.isWalled(end, side, rise - LEVEL) && this.#spots.within(top).length === 0;
  }

  #isInSight({ x, y }: Spot): boolean {
    const from = this.#from;
    return this.#brinks.some((side) => this.#spots.canSee({ x: from.x + side, y: from.y + 0.5 }, { x, y: y + 1.4 }));
  }

  #endOf(side: number): Spot {
    let end = this.#from;
    for (let next = this.#next(end, side); next; next = this.#next(end, side)) end = next;
    return end;
  }

  #isOpen(spot: Spot, side: number): boolean {
    return !this.#next(spot, side) && !this.#spots.isWalled(spot, 0.9 * side);
  }
}

function launch({ name, steps }: Move, direction: number, { x, y, support }: Place): Launch {
  return { name, steps, direction, aim: { x, y, support } };
}
