import type { Simulation } from '@surefoot/core';

/** Calls `before` and `after` around each tick, behind the game's own listeners, whenever those were added. Returns its undo. */
export function aroundTicks({ events }: Simulation, before: () => void, after: () => void): () => void {
  // An emit that is under way still calls a listener that has just been removed.
  let isOver = false;
  const onBefore = (): void => {
    if (isOver) return;
    events.off('tick', onAfter).on('tick', onAfter);
    before();
  };
  const onAfter = (): void => {
    if (isOver) return;
    events.off('beforeTick', onBefore).on('beforeTick', onBefore);
    after();
  };
  events.on('beforeTick', onBefore).on('tick', onAfter);
  return () => {
    isOver = true;
    events.off('beforeTick', onBefore).off('tick', onAfter);
  };
}
