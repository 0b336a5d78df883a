import type { Simulation } from '@surefoot/core';

/** Calls `before` and `after` around each tick, behind the game's own listeners. Returns its undo. */
export function aroundTicks({ events }: Simulation, before: () => void, after: () => void): () => void {
  events.on('tickStarting', before).on('tickEnded', after);
  return () => events.off('tickStarting', before).off('tickEnded', after);
}
