import { WORKLOAD } from '../workload.ts';

/** A crowd that is set up and ready to be timed. */
export interface Engine {
  step(tick: number): void;
  /** The middle of each body's feet, in tiles, y up. */
  positions(): { x: number; y: number }[];
}

export const DT: number = 1 / WORKLOAD.tickRate;

export function isSolid(rows: readonly string[], x: number, y: number): boolean {
  return rows[rows.length - 1 - y][x] === '#';
}

/** The level as the fewest horizontal boxes, for engines that have no tile map. */
export function solidRuns(rows: readonly string[]): { x: number; y: number; length: number }[] {
  return rows
    .flatMap((row, line) =>
      [...row.matchAll(/#+/g)].map((run) => ({ x: run.index, y: rows.length - 1 - line, length: run[0].length })),
    )
    .sort((a, b) => a.y - b.y);
}

/** Several crowds that take each tick in turn: the memory of one large crowd, with the searches of small ones. */
export function inTurn(times: number, make: () => Engine): Engine {
  const engines = Array.from({ length: times }, make);
  return {
    positions: () => engines.flatMap((engine) => engine.positions()),
    step(tick) {
      for (const engine of engines) engine.step(tick);
    },
  };
}
