import type { Caller, Checkpoint, RefusedEvent } from '@surefoot/core';
import type { WorldPoint } from '../options.ts';

/** A request from outside the simulation, which nothing would make again after a rewind. */
export interface OutsideRequest {
  readonly verb: 'play' | 'stop';
  /** The character's id, as one that is spawned again is another object. */
  readonly id: number;
  readonly request: string;
  readonly params: object | undefined;
  readonly caller: Caller;
}

/** A request, or a change that was made in the overlay. */
export type Input = OutsideRequest | (() => void);

/** What became of one request, for a person to read. */
export interface Note {
  readonly id: number;
  /** The world's tick when it was made: the last moment before it had any effect. */
  readonly tick: number;
  readonly request: string | null;
  readonly params: object | undefined;
  readonly caller: string;
  readonly map: string | null;
  readonly profile: string | null;
  /** 'resumed' played after a wait, from a buffer or a hold. */
  outcome: 'played' | 'resumed' | 'updated' | 'refused';
  action: string | null;
  refusal: RefusedEvent | null;
  /** Shared by notes that repeat each other, as when an AI asks on every tick. */
  streak: object;
}

/** One character at the end of a tick. */
export interface Sample {
  readonly position: WorldPoint;
  readonly playing: readonly string[];
}

/** The world after a tick, and what led there. */
export interface Frame {
  readonly tick: number;
  /** In a crowd, most frames have none. */
  checkpoint: Checkpoint | null;
  /** Made before the tick. */
  readonly inputs: readonly Input[];
  /** Made after it, and yet part of the checkpoint. */
  readonly lateInputs: Input[];
  /** The game spawned, despawned or swapped levels between ticks on the way here, which no input would repeat. */
  isDisturbed: boolean;
  readonly notes: Note[];
  /** By character id. */
  readonly samples: ReadonlyMap<number, Sample>;
}
