import { type Character, clamp, type Vec2 } from '@surefoot/core';
import { goalSpot, supportOf } from './route.ts';
import type { Gait } from './steering.ts';
import type { Survey } from './survey.ts';
import type { Trip } from './trip.ts';

/** Tiles. One that has arrived sets off again only from this much further away, or it would shuffle at every nudge. */
const SLACK = 0.75;
/** Tiles that a leader moves before the route to it is planned again. */
const DRIFT = 1;
const LEAST_DRIFT = 0.1;

/** Where to head for a fixed goal, if that is not where the trip leads already. */
export function renewedGoal(character: Character, trip: Trip, goal: Vec2): Vec2 | null {
  return !trip.goal || isDisplaced(character, trip, SLACK) ? goal : null;
}

/** The same for a leader; or 'near' when there is no need to go on. */
export function leaderGoal(
  character: Character,
  trip: Trip,
  leader: Character,
  distance: number,
  survey: () => Survey,
): Vec2 | 'near' | null {
  const { x, y } = leader.body.position;
  const { goal } = trip;
  const gait = trip.gait as Gait;
  if (!goal) return { x, y };
  const isHeld = supportOf(leader, gait) !== null;
  // At the end of its route it must be within its distance of where the leader is now, however short that is.
  const drift = trip.status === 'arrived' ? clamp(distance, LEAST_DRIFT, DRIFT) : DRIFT;
  if (isHeld && Math.abs(goal.x - x) + Math.abs(goal.y - y) > drift) return { x, y };
  // Where a leader in mid-air will land is not known, so it is followed only along the floor that it left.
  const below = !isHeld && Math.abs(goal.x - x) > DRIFT ? along(survey(), goal, x) : null;
  if (below) return below;
  const { position } = character.body;
  const range = distance + (trip.status === 'arrived' ? Math.min(SLACK, distance) : 0);
  const across = Math.abs(x - position.x);
  const isClose = across <= range && Math.abs(goal.y - position.y) <= Math.min(across + 0.5, range);
  if (isClose && supportOf(character, gait) !== null && isInSight(character, goal)) return 'near';
  return isDisplaced(character, trip, SLACK) || (trip.status === 'arrived' && !trip.rest) ? goal : null;
}

/** The next spot from `from` toward `x`, on the same floor. */
function along(survey: Survey, from: Vec2, x: number): Vec2 | null {
  const spot = goalSpot(survey, from);
  const next = spot && survey.next(spot, Math.sign(x - from.x));
  return next && Math.abs(next.x - x) < Math.abs(from.x - x) ? { x: next.x, y: next.y } : null;
}

function isDisplaced({ body: { position } }: Character, { status, rest }: Trip, distance: number): boolean {
  return (
    status === 'arrived' && rest !== null && Math.abs(rest.x - position.x) + Math.abs(rest.y - position.y) > distance
  );
}

function isInSight({ body, world }: Character, { x, y }: Vec2): boolean {
  const eyes = body.height / 2;
  return world.physics.raycast({ x: body.position.x, y: body.position.y + eyes }, { x, y: y + eyes }) === null;
}
