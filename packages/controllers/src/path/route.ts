import type { Character, Vec2 } from '@surefoot/core';
import type { Launch } from './flight.ts';
import type { Hop } from './search.ts';
import type { Spot } from './spots.ts';
import type { Gait, Place, Support } from './steering.ts';
import type { Survey } from './survey.ts';

/** A straight stretch of a route, or one launch. Plain data, so that a snapshot takes the route too. */
export interface Leg {
  from: Place;
  to: Place;
  by: Support;
  seconds: number;
  launch: Launch | null;
}

/** Tiles. A goal may be this far above the floor that is meant, over and above the body's height; or this far into it. */
const ABOVE = 0.6;
const BELOW = 0.6;

export function placeOf({ x, y, support }: Place): Place {
  return { x, y, support };
}

/** Hops as legs, with those in one straight line joined. */
export function legsOf(hops: readonly Hop[]): Leg[] {
  const legs: Leg[] = [];
  for (const { from, to, by, seconds, launch } of hops) {
    const last = legs.at(-1);
    if (last && !last.launch && !launch && last.by === by && from.support === by && isInLine(last.from, from, to)) {
      last.to = placeOf(to);
      last.seconds += seconds;
    } else legs.push({ from: placeOf(from), to: placeOf(to), by, seconds, launch });
  }
  return legs;
}

/** The spot that a point stands for: the one that it is at, or the floor just under it. */
export function goalSpot(survey: Survey, point: Vec2): Spot | undefined {
  const { height } = survey.scratch.character.body.settings;
  const near = survey.spots
    .around({ x: point.x, y: point.y - 0.1 }, height + ABOVE)
    .filter(
      ({ x, y }) =>
        Math.abs(x - point.x) <= 1 &&
        point.y - y <= height + ABOVE &&
        y - point.y <= BELOW + Math.abs(x - point.x) * 0.5,
    );
  const isUnder = (spot: Spot): boolean => Math.abs(spot.x - point.x) <= 0.5;
  return [...near.filter(isUnder), ...near].find(
    (spot) => point.y < spot.y + 0.1 || survey.spots.canSee({ x: spot.x, y: spot.y + 0.1 }, point),
  );
}

/** What holds a character now; null in the air. Falling past a ladder counts, as it can catch hold. */
export function supportOf({ body }: Character, gait: Gait): Support | null {
  if (body.settings.mode === 'floating' || (gait.swims && body.isIn('water'))) return 'water';
  if (body.isOnFloor) return 'floor';
  return gait.climbSpeed > 0 && body.isIn('ladder') ? 'ladder' : null;
}

function isInLine(a: Vec2, b: Vec2, c: Vec2): boolean {
  const isOnward = (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y) > 0;
  return isOnward && Math.abs((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x)) < 1e-6;
}
