import { type Character, clamp, type Vec2 } from '@surefoot/core';
import { newFlight } from './flight.ts';
import type { Mirror } from './mirror.ts';
import { rescue } from './rescue.ts';
import { goalSpot, type Leg, legsOf, placeOf, supportOf } from './route.ts';
import { type SearchRules, search } from './search.ts';
import type { Spot } from './spots.ts';
import type { Gait, Place, Support } from './steering.ts';
import { PATCH, type Survey } from './survey.ts';
import type { Trip } from './trip.ts';

/** For each graph, the patches that have been paid for, as bits. */
export type Progress = Record<string, Record<number, number>>;

/** Work that may still be done in this tick, and the patches that need none. */
export interface Allowance {
  work: number;
  readonly progress: Progress;
  /** The progress of the world's other controllers. */
  others(): readonly Progress[];
}

/** A launch that has gone wrong this often is left out of the next plans. */
const MOST_FAILURES = 2;
/** Ticks between looks for a way back onto the graph. */
const RESCUE_EVERY = 10;
/** Seconds. Ranks a landing whose way on is not built yet behind every one that is known to have a way. */
const UNKNOWN = 1e6;
/** Seconds nearer to the goal that a jump must bring it, to count as having cleared what was in its way. */
const GAIN = 0.15;
const PATCHES_IN_WORD = 16;
/** Enough for the widest level. */
const WORDS_IN_ROW = 2048;

export function failureKey(from: Vec2, to: Vec2): string {
  return `${from.x} ${from.y} ${to.x} ${to.y}`;
}

/** The legs from where a character is to its goal. 'lost' is nowhere that the graph knows, such as on a moving platform. */
export function plan(
  character: Character,
  trip: Trip,
  mirror: Mirror,
  allowance: Allowance,
): Leg[] | 'later' | 'lost' | 'unreachable' {
  const { survey } = mirror;
  const { position } = character.body;
  const goal = trip.goal as Vec2;
  const end = goalSpot(survey, goal);
  if (!end) return 'unreachable';
  const support = supportOf(character, trip.gait as Gait);
  const start = support && startSpot(character, survey, support);
  const rules = rulesOf(trip, mirror, allowance);
  const secondsFrom = (spot: Spot): number => {
    const hops = search(survey, spot, end, rules);
    if (hops === 'later') return UNKNOWN + Math.abs(spot.x - end.x) + Math.abs(spot.y - end.y);
    return hops?.reduce((sum, { seconds }) => sum + seconds, 0) ?? Infinity;
  };
  if (start ? trip.isBlocked : trip.ticks % RESCUE_EVERY === 0) {
    trip.isBlocked = false;
    const limit = start ? secondsFrom(start) - GAIN : Infinity;
    const leg = rescue(character, survey, (spot) => {
      const seconds = secondsFrom(spot);
      return seconds < limit ? seconds : Infinity;
    });
    if (leg?.launch) trip.flight = newFlight(position.y, leg.launch);
    if (leg) return [leg];
  }
  if (!support || !start) return 'lost';
  const hops = search(survey, start, end, rules);
  if (hops === null || hops === 'later') return hops ?? 'unreachable';
  const legs = legsOf(hops);
  const here: Place = { x: position.x, y: position.y, support };
  const last = exactly(survey, end, goal);
  if (legs[0]?.launch || legs[0]?.by !== support || support !== 'floor')
    legs.unshift({
      from: here,
      to: placeOf(start),
      by: support === 'floor' ? start.support : support,
      seconds: 0.5,
      launch: null,
    });
  else legs[0].from = here;
  const final = legs[legs.length - 1];
  if (!final.launch && final.by === 'floor') final.to = last;
  else legs.push({ from: placeOf(end), to: last, by: end.support, seconds: 0.5, launch: null });
  return legs;
}

function startSpot({ body }: Character, survey: Survey, support: Support): Spot | undefined {
  const spot = survey.spotAt(body.position, support);
  // From a platform or another body, the level's own floor counts only where that is under its feet too.
  const { platform, body: other } = body.floor ?? {};
  return spot && (platform || other) && Math.abs(spot.x - body.position.x) > 0.5 ? undefined : spot;
}

function rulesOf({ failures }: Trip, mirror: Mirror, allowance: Allowance): SearchRules {
  const isBarred: SearchRules['isBarred'] = (from, { to, launch }) =>
    launch !== null && failures.filter((key) => key === failureKey(from, to)).length >= MOST_FAILURES;
  return { mayEnter: (spot) => pay(mirror, spot, allowance), isBarred: failures.length > 0 ? isBarred : undefined };
}

/** The goal itself, if it is between its spot and the next; and short of an edge or a wall. */
function exactly(survey: Survey, end: Spot, goal: Vec2): Place {
  const next = end.support === 'floor' ? survey.next(end, Math.sign(goal.x - end.x)) : undefined;
  const share = next ? clamp((goal.x - end.x) / (next.x - end.x), 0, 1) : 0;
  return next
    ? { x: end.x + (next.x - end.x) * share, y: end.y + (next.y - end.y) * share, support: 'floor' }
    : placeOf(end);
}

/**
 * Whether a spot's links may be used yet. A patch costs the same whether or not the survey has it already, since a
 * world that was restored has no survey, and must still set off in the same tick.
 */
function pay({ key, survey }: Mirror, spot: Spot, allowance: Allowance): boolean {
  const column = Math.floor(spot.x / PATCH);
  const row = Math.floor(spot.y / PATCH);
  const word = row * WORDS_IN_ROW + Math.floor(column / PATCHES_IN_WORD);
  const bit = 1 << (column % PATCHES_IN_WORD);
  allowance.progress[key] ??= {};
  const paid = allowance.progress[key];
  if (paid[word] & bit) return true;
  if (!allowance.others().some((progress) => progress[key]?.[word] & bit)) {
    if (allowance.work <= 0) return false;
    allowance.work -= survey.build(column, row);
  }
  paid[word] |= bit;
  return true;
}

/** The column and row of each patch that has been paid for. */
export function paidPatches(paid: Record<number, number>): Vec2[] {
  return Object.entries(paid).flatMap(([word, bits]) => {
    const first = (Number(word) % WORDS_IN_ROW) * PATCHES_IN_WORD;
    const y = Math.floor(Number(word) / WORDS_IN_ROW);
    return Array.from({ length: PATCHES_IN_WORD }, (_, i) => ({ x: first + i, y })).filter((_, i) => bits & (1 << i));
  });
}
