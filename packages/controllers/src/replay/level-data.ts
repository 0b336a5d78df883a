import { Level, type LevelOptions, LIMITS, SurefootError, type Tile, TileGrid } from '@surefoot/core';
import * as z from 'zod/mini';
import { revive, toJsonText } from './json-safe.ts';

/** A level without its art. */
export interface LevelData extends Omit<LevelOptions, 'tiles' | 'art' | 'warnings'> {
  readonly id: string;
  readonly tiles: readonly Tile[];
  /** Four numbers for each run of equal cells in a row: x, y, length, and the index in `tiles`. */
  readonly runs: readonly number[];
}

/** Keeps a few damaged numbers from filling the memory. */
const MOST_CELLS = 1 << 26;

/** The Level checks the shapes and platforms itself. */
export function levelSchema(): z.ZodMiniType {
  const list = z.array(z.looseObject({}));
  return z.object({
    id: z.string(),
    width: z.number(),
    height: z.number(),
    spawn: z.object({ x: z.number(), y: z.number() }),
    shapes: list,
    platforms: list,
    objects: list,
    tiles: list,
    runs: z.array(z.int().check(z.gte(0), z.lte(LIMITS.levelSize * LIMITS.levelSize))),
  });
}

export function packLevel(level: Level): LevelData {
  const kinds = new Map<string, number>();
  const indices = new Map<Tile, number>();
  const rows = new Map<number, number[]>();
  level.tiles.forEach((tile, x, y) => {
    let kind = indices.get(tile);
    if (kind === undefined) {
      const text = JSON.stringify({ shapes: tile.shapes });
      kind = kinds.get(text) ?? kinds.size;
      kinds.set(text, kind);
      indices.set(tile, kind);
    }
    const row = rows.get(y) ?? [];
    const last = row.length - 4;
    if (row[last + 3] === kind && row[last] + row[last + 2] === x) row[last + 2]++;
    else row.push(x, y, 1, kind);
    rows.set(y, row);
  });
  const { id, width, height, spawn, shapes, platforms, objects } = level;
  return {
    ...JSON.parse(toJsonText({ id, width, height, spawn, shapes, platforms, objects })),
    tiles: [...kinds.keys()].map((text) => JSON.parse(text)),
    runs: [...rows.values()].flat(),
  };
}

export function unpackLevel({ id, tiles, runs, ...rest }: LevelData): Level {
  try {
    const grid = new TileGrid();
    let cells = 0;
    for (let i = 0; i < runs.length; i += 4) {
      const [x, y, length, kind] = runs.slice(i, i + 4);
      cells += length;
      if (!tiles[kind] || cells > MOST_CELLS) throw new SurefootError(`runs[${i}] is not a run of its tiles.`);
      for (let k = 0; k < length; k++) grid.set(x + k, y, tiles[kind]);
    }
    const level = new Level({ ...revive(rest), tiles: grid });
    if (level.id !== id) throw new SurefootError('It does not match its own id.');
    return level;
  } catch (cause) {
    throw new SurefootError(`The replay file's level is damaged: ${(cause as Error).message}`, { cause });
  }
}
