import type { Level, Open, Rig, RigCodec, Snapshot } from '@surefoot/core';
import { packLevel } from './level-data.ts';
import { checksumOf, DIGITS, FORMAT, type ReplayFile, VERSION } from './replay-file.ts';

/** The moment before one tick, and what controllers asked for in that tick. Calls are indices in the tape's `calls`. */
export interface Frame {
  /** The hash as the previous tick ended, and how many of `before` had been made by then. */
  readonly settled: string;
  readonly settledCalls: number;
  readonly before: readonly number[];
  readonly hash: string;
  readonly keyframe: Snapshot | null;
  readonly during: number[];
}

/** All that has been recorded since one starting snapshot. */
export class Tape {
  readonly start: Snapshot;
  readonly frames: Frame[] = [];
  readonly levels = new Set<Level>();
  readonly rigs = new Set<Rig<Open, Open>>();
  readonly controllers = new Set<string>();
  readonly #calls = new Map<string, number>();

  constructor(start: Snapshot) {
    this.start = start;
  }

  indexOf(callText: string): number {
    const index = this.#calls.get(callText) ?? this.#calls.size;
    this.#calls.set(callText, index);
    return index;
  }

  /** `frames` ends with the moment after the last tick. */
  toFile(frames: readonly Frame[], character: number | null, codec: RigCodec | undefined): ReplayFile {
    const ticks = frames.length - 1;
    const levels = new Map([...this.levels].map((level) => [level.id, level]));
    const rigs = new Map([...this.rigs].map((rig) => [rig.id, rig]));
    const file: ReplayFile = {
      format: FORMAT,
      version: VERSION,
      ticks,
      character,
      hash: frames[ticks].hash,
      start: this.start,
      levels: [...levels.values()].map(packLevel),
      rigs: [...rigs.values()].flatMap((rig) => rigFile(rig, codec)),
      keyframes: frames.flatMap(({ keyframe }) => keyframe ?? []),
      controllers: [...this.controllers],
      calls: [...this.#calls.keys()].map((text) => JSON.parse(text)),
      before: pairsOf(frames.map(({ before }) => before)),
      during: pairsOf(frames.slice(0, ticks).map(({ during }) => during)),
      hashes: frames.map(({ hash }) => hash.slice(-DIGITS)).join(''),
    };
    return { ...file, checksum: checksumOf(file) };
  }
}

function rigFile(rig: Rig<Open, Open>, codec: RigCodec | undefined): object[] {
  try {
    // Through JSON, so that the checksum is of what will be read.
    return codec ? [JSON.parse(JSON.stringify(codec.toFile(rig)))] : [];
  } catch {
    // It has a part of the game's own, so the set-up registers it on playback.
    return [];
  }
}

function pairsOf(lists: readonly (readonly number[])[]): number[] {
  const pairs: number[] = [];
  let last = 0;
  for (const [tick, list] of lists.entries()) {
    for (const call of list) {
      pairs.push(tick - last, call);
      last = tick;
    }
  }
  return pairs;
}
