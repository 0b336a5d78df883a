import type { AnyCharacter } from '@surefoot/core';
import type { Note } from './frame.ts';
import type { History } from './history.ts';

/** When one action played, and when it was refused. */
export interface Lane {
  readonly name: string;
  /** In ticks: from the moment before its first tick to the moment after its last. */
  readonly spans: { readonly from: number; to: number }[];
  readonly refusals: Note[];
}

/** A lane for each action that did something in the history, in the order of the character's nodes. */
export function lanesOf(history: History, character: AnyCharacter): Lane[] {
  const lanes = new Map<string, Lane>();
  const laneOf = (name: string): Lane => {
    const lane = lanes.get(name) ?? { name, spans: [], refusals: [] };
    lanes.set(name, lane);
    return lane;
  };
  const mark = (name: string, tick: number): void => {
    const { spans } = laneOf(name);
    const last = spans.at(-1);
    if (last && last.to >= tick - 1) last.to = tick;
    else spans.push({ from: tick - 1, to: tick });
  };
  for (const { name } of character.actions.nodes) laneOf(name);
  for (const { tick, samples, notes } of history.frames) {
    for (const name of samples.get(character.id)?.playing ?? []) mark(name, tick);
    for (const note of notes) {
      if (note.id !== character.id) continue;
      if (note.refusal) laneOf(note.action ?? note.request ?? '').refusals.push(note);
      // An action that starts and ends within a tick is in no sample.
      else if (note.action !== null) mark(note.action, tick);
    }
  }
  return [...lanes.values()].filter(({ spans, refusals }) => spans.length + refusals.length > 0);
}
