import type { Character } from '@surefoot/core';
import { fly, type Launch, letGo, newFlight } from './flight.ts';
import { failureKey } from './planner.ts';
import { startOf } from './rescue.ts';
import { type Leg, supportOf } from './route.ts';
import { canStop, isAt } from './scratch.ts';
import type { Spot } from './spots.ts';
import type { Gait, Place, Stick } from './steering.ts';
import type { Survey } from './survey.ts';
import type { Trip } from './trip.ts';

/** What became of a route in this tick. */
export type Outcome = 'going' | 'landed' | 'arrived' | 'astray';

/** Tiles. From this near to a launch's spot, it tries out whether it could go at once, without stopping. */
const TAKE_OFF_RANGE = 0.6;
/** Seconds that it may spend on getting a launch to work. */
const LONGEST_AIM = 2;
/** Seconds of a walk after which a wall is something in its way, and not the one that it has just left. */
const LONGEST_PUSH = 0.5;

/** Makes one tick's requests along a trip's legs. */
export function drive(character: Character, stick: Stick, trip: Trip, survey: () => Survey): Outcome {
  const legs = trip.legs as Leg[];
  const gait = trip.gait as Gait;
  while (legs.length > 1 && !legs[0].launch && isPast(character, legs[0], legs[1])) {
    legs.shift();
    trip.ticks = 0;
  }
  const [leg] = legs;
  const seconds = trip.ticks++ * character.world.dt;
  if (leg.launch)
    return trip.flight || isReady(character, leg, survey())
      ? launch(character, stick, trip, leg)
      : aim(character, stick, trip, leg, seconds);
  if (legs.length === 1 && hasArrived(character, leg.to)) return 'arrived';
  trip.isBlocked = leg.by === 'floor' && character.body.isOnWall && seconds > LONGEST_PUSH;
  if (trip.isBlocked || isAstray(character, gait, leg) || seconds > 2 * leg.seconds + 3) return 'astray';
  stick.head(character, gait, leg.to, leg.by, stopOf(legs));
  return 'going';
}

/** Drops the route, and lets go of all but the stick. */
export function abandon(character: Character, stick: Stick, trip: Trip): void {
  const launch = trip.flight && trip.legs?.[0].launch;
  if (launch) letGo(character, stick, launch);
  trip.legs = trip.flight = null;
  trip.ticks = 0;
}

/** Rehearses a launch from where the character really is, at its real speed. */
function isReady(character: Character, { from, to, launch }: Leg, survey: Survey): boolean {
  if (from.support === 'floor' ? !character.body.isOnFloor : !canStop(character, survey.abilities.gait, from.support))
    return false;
  const landing = survey.tryLaunch(startOf(character, from.support), launch as Launch);
  return landing !== undefined && isBeside(survey, landing, to);
}

function isBeside(survey: Survey, spot: Spot, place: Place): boolean {
  const next = survey.next(spot, Math.sign(place.x - spot.x));
  return [spot, next].some((near) => near?.x === place.x && near.y === place.y);
}

/** Edges closer to the spot from which the launch is known to work. */
function aim(character: Character, stick: Stick, trip: Trip, leg: Leg, seconds: number): Outcome {
  const gait = trip.gait as Gait;
  if (isAstray(character, gait, { ...leg, to: leg.from, by: leg.from.support })) return 'astray';
  if (seconds > LONGEST_AIM) return fail(trip, leg);
  stick.head(character, gait, leg.from, leg.from.support);
  return 'going';
}

function launch(character: Character, stick: Stick, trip: Trip, leg: Leg): Outcome {
  const { position } = character.body;
  trip.flight ??= newFlight(position.y, leg.launch as Launch);
  const status = fly(character, stick, trip.gait as Gait, leg.launch as Launch, trip.flight);
  if (status === 'flying') return 'going';
  const isThere =
    Math.abs(position.x - leg.to.x) < 2.5 && Math.abs(position.y - leg.to.y) < Math.abs(position.x - leg.to.x) + 0.9;
  return status === 'landed' && isThere ? 'landed' : fail(trip, leg);
}

function fail(trip: Trip, { from, to }: Leg): Outcome {
  trip.failures.push(failureKey(from, to));
  return 'astray';
}

function isPast(character: Character, { from, to, by }: Leg, next: Leg): boolean {
  const { position, isOnFloor } = character.body;
  const left = to.x - position.x;
  const isLevel = Math.abs(to.y - position.y) < 1.2 * Math.abs(left) + 0.3;
  if (by === 'floor' && next.launch) return isOnFloor && isLevel && Math.abs(left) < TAKE_OFF_RANGE;
  if (by === 'floor' && next.by === 'floor' && isLevel && left * (to.x - from.x) <= 0) return true;
  return isAt(character, to);
}

function hasArrived({ body }: Character, { x, y, support }: Place): boolean {
  const { position, velocity } = body;
  if (support !== 'floor') return Math.abs(x - position.x) < 0.3 && Math.abs(y - position.y) < 0.3;
  const drift = Math.abs(velocity.x + body.floorSurface.conveyor);
  return body.isOnFloor && Math.abs(x - position.x) < 0.06 && Math.abs(y - position.y) < 0.35 && drift < 0.5;
}

function isAstray(character: Character, gait: Gait, { from, to, by }: Leg): boolean {
  const { x, y } = character.body.position;
  if (by === 'floor' && supportOf(character, gait) === null) return true;
  const slack =
    by === 'floor' ? 2 + (gait.speed * gait.speed) / (2 * gait.grip * character.body.floorSurface.friction) : 2;
  return (
    x < Math.min(from.x, to.x) - slack ||
    x > Math.max(from.x, to.x) + slack ||
    y < Math.min(from.y, to.y) - (by === 'floor' ? 1.5 : 4) ||
    y > Math.max(from.y, to.y) + 1.5
  );
}

/** Where the walk that it is on ends, so that it does not slow down at each change of slope. */
function stopOf(legs: readonly Leg[]): number {
  let i = 0;
  const way = Math.sign(legs[0].to.x - legs[0].from.x);
  while (legs[i + 1]?.by === 'floor' && !legs[i + 1].launch && (legs[i + 1].to.x - legs[i].to.x) * way > 0) i++;
  return legs[i].to.x;
}
