import type { Vec2 } from '@surefoot/core';
import type { Flight } from './flight.ts';
import type { Leg } from './route.ts';
import type { Gait, Place } from './steering.ts';

/** How a trip stands. */
export type PathStatus = 'idle' | 'moving' | 'arrived' | 'unreachable';

/** One character's way to the goal. Plain data. */
export interface Trip {
  status: PathStatus;
  /** The last tick in which it was driven. After a gap, as when a player had it, it starts afresh. */
  tick: number;
  /** The goal that the legs lead to, and the state of the level that they were planned in. */
  goal: Vec2 | null;
  stamp: string;
  gait: Gait | null;
  /** What is left of the route; null when it must be planned. */
  legs: Leg[] | null;
  /** Ticks spent on the first leg, or without a route. */
  ticks: number;
  flight: Flight | null;
  /** Whether its walk has met something that the graph does not know, such as a moving platform. */
  isBlocked: boolean;
  /** Where the route ended, once it has arrived there. */
  rest: Place | null;
  /** Launches that went wrong, each as often as it did. */
  failures: string[];
  /** How often something has gone wrong since the goal or the level last changed. */
  setbacks: number;
}

export function newTrip(): Trip {
  return {
    status: 'idle',
    tick: 0,
    goal: null,
    stamp: '',
    gait: null,
    legs: null,
    ticks: 0,
    flight: null,
    isBlocked: false,
    rest: null,
    failures: [],
    setbacks: 0,
  };
}
