import type { Bounds, Level, Rig, Vec2 } from '@surefoot/core';
import { type Abilities, measureAbilities } from './abilities.ts';
import { Attempts } from './attempts.ts';
import type { Launch } from './flight.ts';
import { Scratch, type Start } from './scratch.ts';
import type { PathScript } from './script.ts';
import { type Found, grown, type Link, pointArea, type Spot, Spots } from './spots.ts';
import type { Place, Support } from './steering.ts';

/** Cells across a patch, the unit in which building is counted. A slice overruns by up to one patch. */
export const PATCH = 2;
/** Seconds added to each launch, so that a walk wins over a jump that saves little. */
const LAUNCH_PENALTY = 0.3;

/**
 * Finds links by trial, when first asked. Every answer follows from the level, its changes and the rig alone, never
 * from what was asked before. So it is only a cache, and a world that has lost it behaves the same.
 */
export class Survey {
  readonly scratch: Scratch;
  readonly abilities: Abilities;
  readonly spots: Spots;
  /** The lines of the launches that have been drawn. */
  readonly arcs = new WeakMap<Launch, Vec2[]>();
  /** The number of the last search. */
  searches = 0;

  constructor(level: Level, rig: Rig, tickRate: number, scripts: readonly PathScript[]) {
    this.scratch = new Scratch(level, rig, tickRate);
    this.abilities = measureAbilities(rig, tickRate, scripts);
    this.spots = new Spots(this.scratch, this.abilities.gait);
  }

  steps(spot: Spot): Found {
    spot.steps ??= this.#findSteps(spot);
    return spot.steps;
  }

  leaps(spot: Spot): Found {
    spot.leaps ??= this.#findLeaps(spot);
    return spot.leaps;
  }

  /** The neighbour along a floor. */
  next(spot: Spot, direction: number): Spot | undefined {
    for (const { by, to } of this.steps(spot).links) if (by === 'floor' && (to.x - spot.x) * direction > 0) return to;
    return undefined;
  }

  /** Finds all links of a patch. Gives the work that they took, whether that was now or earlier. */
  build(column: number, row: number): number {
    const [minX, minY] = [column * PATCH, row * PATCH];
    const spots = this.spots.within({ minX, minY, maxX: minX + PATCH - 1, maxY: minY + PATCH - 1 });
    return spots.reduce((work, spot) => work + this.steps(spot).work + this.leaps(spot).work, PATCH * PATCH);
  }

  /** The spot that a body at this point is at. */
  spotAt(point: Vec2, support: Support): Spot | undefined {
    const eyes = ({ x, y }: Vec2): Vec2 => ({ x, y: y + this.scratch.character.body.settings.height / 2 });
    return this.spots.around(point, 1.3).find((spot) => {
      const [across, up] = [Math.abs(spot.x - point.x), Math.abs(spot.y - point.y)];
      if (spot.support !== support && (support !== 'water' || spot.support !== 'floor')) return false;
      return (support !== 'floor' || up <= 1.2 * across + 0.26) && this.spots.canSee(eyes(point), eyes(spot));
    });
  }

  /** Where a launch comes to rest, if it does so unharmed. */
  tryLaunch(from: Start, launch: Launch): Spot | undefined {
    const { scratch } = this;
    const { gait } = this.abilities;
    return scratch.begin(from, gait) && scratch.fly(launch, gait) ? this.#comeToRest() : undefined;
  }

  /** Where a character ends up that is let go at a point. */
  settle({ x, y }: Vec2): Spot | undefined {
    const { scratch } = this;
    const { gait } = this.abilities;
    const aim: Place = { x, y, support: 'floor' };
    const isFloating = scratch.character.body.settings.mode === 'floating';
    scratch.begin(aim, gait);
    if (isFloating) return this.spotAt(scratch.character.body.position, 'water');
    const launch = { name: 'fall', steps: [], direction: 1, aim };
    return scratch.fly(launch, gait) ? this.#comeToRest() : undefined;
  }

  #comeToRest(): Spot | undefined {
    const { scratch } = this;
    const { gait } = this.abilities;
    const { body } = scratch.character;
    const support = gait.swims && body.isIn('water') ? 'water' : body.isOnFloor ? 'floor' : 'ladder';
    const spot = this.spotAt(body.position, support);
    return spot && scratch.travel(spot, support, gait, true) ? spot : undefined;
  }

  #findSteps(from: Spot): Found {
    const { scratch } = this;
    const { gait } = this.abilities;
    const links: Link[] = [];
    const { work } = scratch;
    const area = grown(pointArea(from), 1.9, 1.9);
    const near = this.spots.around(from, 1.9);
    scratch.area = area;
    for (const to of near) {
      const by = wayBetween(from, to);
      const side = Math.sign(to.x - from.x);
      if (!by || (by === 'floor' && links.some((link) => link.by === by && (link.to.x - from.x) * side > 0))) continue;
      if (!scratch.begin(from, gait) || !scratch.travel(to, by, gait, false)) continue;
      const seconds = by === 'floor' ? Math.abs(to.x - from.x) / gait.speed : (scratch.ticks + 1) * scratch.world.dt;
      links.push({ to, by, seconds, launch: null });
    }
    scratch.area = pointArea(from);
    return { links, work: scratch.work - work, area };
  }

  #findLeaps(from: Spot): Found {
    const { scratch, spots } = this;
    const area = { ...this.steps(from).area };
    const isSubmerged =
      from.support === 'water' && spots.in(Math.floor(from.x), Math.floor(from.y) + 1)[0]?.support === 'water';
    if (isSubmerged || scratch.character.body.settings.mode === 'floating') return { links: [], work: 0, area };
    const attempts = new Attempts(from, spots, this.abilities, (spot, direction) => {
      include(area, this.steps(spot).area);
      return this.next(spot, direction);
    });
    include(area, attempts.window);
    const list = attempts.list();
    const links = new Map<Spot, Link>();
    const { work } = scratch;
    scratch.area = area;
    for (const { target, launches } of list) {
      let isReached = target !== null && links.has(target);
      for (let i = 0; i < launches.length && !isReached; i++) {
        const to = this.tryLaunch(from, launches[i]);
        isReached = to === target || (to?.support === 'ladder' && target?.support === 'ladder' && to.x === target.x);
        const seconds = scratch.ticks * scratch.world.dt + LAUNCH_PENALTY;
        if (to && to !== from && seconds < (links.get(to)?.seconds ?? Infinity))
          links.set(to, { to, by: 'floor', seconds, launch: launches[i] });
      }
    }
    scratch.area = pointArea(from);
    return { links: [...links.values()], work: scratch.work - work, area };
  }
}

/** How a character might get to a spot nearby without a launch. */
function wayBetween(from: Spot, to: Spot): Support | null {
  const [across, up] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  if (to === from) return null;
  if (from.support === 'water' && to.support === 'water') return across + up < 1.6 ? 'water' : null;
  if (from.support === 'water' || to.support === 'water') return across < 1.3 && up < 1.6 ? 'water' : null;
  if (from.support === 'floor' && to.support === 'floor')
    return across > 0.05 && up <= 2 * across + 0.3 ? 'floor' : null;
  return across < 0.9 && up < 1.9 ? 'ladder' : null;
}

function include(area: Bounds, more: Bounds): void {
  area.minX = Math.min(area.minX, more.minX);
  area.minY = Math.min(area.minY, more.minY);
  area.maxX = Math.max(area.maxX, more.maxX);
  area.maxY = Math.max(area.maxY, more.maxY);
}
