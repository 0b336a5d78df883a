import { SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { TIME_ROUNDING } from '../state/time.ts';

/** Something that happens at a set time in a clip, such as 'footstep' or 'fire'. */
export interface ClipEvent {
  /** Seconds from the clip's start, at speed 1. */
  readonly at: number;
  readonly name: string;
}

/** A length of time with events in it, in order. */
export interface Clip {
  readonly duration: number;
  readonly events: readonly ClipEvent[];
}

/** A place in a clip. */
export interface Playhead {
  time: number;
  /** The index of the next event. */
  cue: number;
}

/** Seconds. Shorter loops would send thousands of events a tick. */
const SHORTEST_CLIP = 0.001;

export function durationSchema(): z.ZodMiniType<number, number> {
  return z.number().check(z.gte(SHORTEST_CLIP), z.lte(3600));
}

export function eventsSchema(): z.ZodMiniType<ClipEvent[], readonly ClipEvent[]> {
  return z.array(z.strictObject({ at: z.number().check(z.gte(0)), name: z.string() }));
}

/** Sorts the events, and refuses one that would never come. `subject` names the clip in that error. */
export function clipOf(subject: string, duration: number, events: readonly ClipEvent[]): Clip {
  const late = events.find(({ at }) => at > duration + TIME_ROUNDING);
  if (late) {
    throw new SurefootError(
      `${subject}: event ${JSON.stringify(late.name)} is at ${late.at} s, but the clip lasts only ${duration} s.`,
    );
  }
  return { duration, events: events.map(({ at, name }) => ({ at, name })).sort((a, b) => a.at - b.at) };
}

/** Takes the next event that the playhead has passed. Call until null, so that none is lost at any speed. */
export function takeEvent(head: Playhead, clip: Clip): string | null {
  if (head.cue >= clip.events.length) return null;
  // An event on the border between two ticks belongs to the later, so that each lap of a loop is alike.
  if (clip.events[head.cue].at >= head.time - TIME_ROUNDING && !isAtEnd(head, clip)) return null;
  return clip.events[head.cue++].name;
}

export function isAtEnd(head: Playhead, clip: Clip): boolean {
  return head.time >= clip.duration - TIME_ROUNDING;
}

/** Begins the next lap with the time that is left over, so that a loop never drifts. */
export function wrap(head: Playhead, clip: Clip): void {
  head.time = Math.max(head.time - clip.duration, 0);
  head.cue = 0;
}
