import { parseOptions, type RigCodec, type Simulation, SurefootError, showValue, World } from '@surefoot/core';
import * as z from 'zod/mini';
import { codecSchema } from './codec-schema.ts';
import { unpackLevel } from './level-data.ts';
import type { ReplayFile } from './replay-file.ts';

/** Where and with what a replay plays. */
export interface PlaybackOptions<W extends Simulation = World> {
  /** Builds the rigs that are in the file: `rigCodec()` from `surefoot/actions`. */
  readonly codec?: RigCodec;
  /** Adds what a file cannot hold: registers the game's own rigs, actions and systems, and adds its listeners. */
  readonly setup?: (world: W) => void;
  /** Plays in this world, and not in a new one made from the file's level. A 3D replay needs it. */
  readonly world?: W;
}

export function readPlaybackOptions<W extends Simulation>(options: PlaybackOptions<W> | undefined): PlaybackOptions<W> {
  const schema = z.strictObject({
    codec: codecSchema(),
    setup: z.optional(z.custom<(world: W) => void>((setup) => typeof setup === 'function', 'must be a function')),
    world: z.optional(z.custom<W>((world) => typeof (world as W | null)?.restore === 'function', 'must be a world')),
  });
  return parseOptions('ReplayPlayer', schema, options);
}

export function worldFor(replay: ReplayFile): World {
  const [level, ...levels] = replay.levels.map(unpackLevel);
  if (level) return new World({ level, levels, tickRate: replay.start.tickRate });
  throw new SurefootError(
    `The replay is of a ${showValue(replay.start.space)} world, and holds no level. Give it a world to play in.`,
  );
}

/** Teaches a world the file's rigs. Gives a hint about those that it could not, in case they turn out to be missed. */
export function registerRigs(world: Simulation, { rigs }: ReplayFile, codec: RigCodec | undefined): string {
  if (rigs.length === 0) return 'The file holds no rigs: it was recorded without a codec that knows them.';
  if (!codec) return 'The file holds rigs: pass { codec: rigCodec() } to build them.';
  let hint = '';
  for (const file of rigs) {
    try {
      world.register(codec.fromFile(file));
    } catch (error) {
      hint ||= `A rig in the file could not be built: ${(error as Error).message}`;
    }
  }
  return hint || 'If that rig is in the file, it is built differently now than when it was recorded.';
}

/** Goes to the replay's start, having tried its keyframes. If one is refused, the world stays as it was. */
export function restoreStart(world: Simulation, { start, keyframes }: ReplayFile, rigHint: string): void {
  const before = world.checkpoint();
  let isMoved = false;
  try {
    for (const snapshot of [...keyframes, start]) {
      world.restore(snapshot, { controllers: false });
      isMoved = true;
    }
  } catch (cause) {
    if (isMoved) world.rewind(before);
    if (!(cause instanceof SurefootError)) throw cause;
    const hint = cause.message.includes('uses rig') ? ` ${rigHint}` : '';
    throw new SurefootError(`The replay cannot start. ${cause.message}${hint}`.trim(), { cause });
  }
}
