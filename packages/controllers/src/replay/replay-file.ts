import { hashData, parseOptions, type Snapshot, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { readStored, type Stored } from '../stored/read-stored.ts';
import type { Call } from './call.ts';
import { revive } from './json-safe.ts';
import { type LevelData, levelSchema } from './level-data.ts';

export const FORMAT = 'surefoot-replay';
export const VERSION = 1;
/** Hex digits kept of each tick's hash. Once in 65,536 a divergence is named a tick late. */
export const DIGITS = 4;

/** A recording, as data that survives `JSON.stringify`. */
export interface Replay {
  readonly format: typeof FORMAT;
  readonly version: number;
  /** How many ticks it lasts. */
  readonly ticks: number;
  /** The id of the character that a person played, or else of the first; null if there was none. */
  readonly character: number | null;
  /** `world.hash({ controllers: false })` at its end. */
  readonly hash: string;
  /** The world as the recording began. */
  readonly start: Snapshot;
}

export interface ReplayFile extends Replay {
  readonly levels: readonly LevelData[];
  /** Rig files, for the rigs that the codec could write. */
  readonly rigs: readonly object[];
  /** The world after each change that was not a request. */
  readonly keyframes: readonly Snapshot[];
  /** The callers that were controllers. */
  readonly controllers: readonly string[];
  /** Each distinct call, once. */
  readonly calls: readonly Call[];
  /** Pairs: ticks since the last pair, and an index in `calls`. These were made since the previous tick's controllers ran. */
  readonly before: readonly number[];
  /** Likewise, for those made while controllers ran. */
  readonly during: readonly number[];
  /** The end of the hash before each tick, and after the last. */
  readonly hashes: string;
  /** Tells a damaged recording from a world that diverges. Take it out to edit the calls on purpose. */
  readonly checksum?: string;
}

/** Of all that the format defines. A game may keep fields of its own beside those. */
export function checksumOf(file: ReplayFile): string {
  const { ticks, character, hash, start, levels, rigs, keyframes, controllers, calls, before, during, hashes } = file;
  return hashData([ticks, character, hash, start, levels, rigs, keyframes, controllers, calls, before, during, hashes]);
}

/** Calls by ticks from the start. */
export type Schedule = ReadonlyMap<number, readonly Call[]>;

export function readReplay(file: Stored): ReplayFile {
  const count = z.int().check(z.gte(0));
  const snapshot = z.looseObject({ tickRate: z.number(), world: z.looseObject({ tick: count }) });
  const flag = z.optional(z.literal(true));
  const call = z.object({
    character: count,
    caller: z.string(),
    request: z.string(),
    params: z.optional(z.looseObject({})),
    stop: flag,
    reaction: flag,
  });
  const schema = z.object({
    format: z.string(),
    version: count,
    ticks: count,
    character: z.nullable(count),
    hash: z.string(),
    start: snapshot,
    levels: z.array(levelSchema()),
    rigs: z.array(z.looseObject({})),
    keyframes: z.array(snapshot),
    controllers: z.array(z.string()),
    calls: z.array(call),
    before: z.array(count),
    during: z.array(count),
    hashes: z.string(),
    checksum: z.optional(z.string()),
  });
  const data = readStored(file, 'replay', VERSION);
  const replay = parseOptions('The replay file is damaged', schema, data) as unknown as ReplayFile;
  if (replay.hashes.length !== (replay.ticks + 1) * DIGITS || !replay.hash.endsWith(replay.hashes.slice(-DIGITS))) {
    throw new SurefootError(`The replay file is damaged: its hashes do not fit its ${replay.ticks} ticks.`);
  }
  if (replay.checksum !== undefined && replay.checksum !== checksumOf(data as unknown as ReplayFile)) {
    throw new SurefootError('The replay file is damaged: it does not match its "checksum".');
  }
  return replay;
}

export function scheduleOf(replay: ReplayFile, phase: 'before' | 'during'): Schedule {
  const calls = replay.calls.map((call) => ({ ...call, params: revive(call.params) }));
  const pairs = replay[phase];
  const schedule = new Map<number, Call[]>();
  for (let i = 0, tick = 0; i < pairs.length; i += 2) {
    tick += pairs[i];
    const call = calls[pairs[i + 1]];
    if (!call || tick > replay.ticks) {
      throw new SurefootError(`The replay file is damaged: ${phase}[${i}] is past its last call or its last tick.`);
    }
    const list = schedule.get(tick) ?? [];
    list.push({ ...call });
    schedule.set(tick, list);
  }
  return schedule;
}
