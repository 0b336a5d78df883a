import { call, drain, leave } from './calls.ts';
import { finish } from './life.ts';
import { RETRY } from './requests.ts';
import type { Slot } from './slot.ts';
import type { Stage } from './stage.ts';

/** Keeps a duration of 0.1 at six ticks of 1/60, whichever way it rounds. */
const TICK_ROUNDING = 1e-7;

export function retryRequests(stage: Stage): void {
  if (stage.isWaiting) call(stage, RETRY, '', undefined, '');
}

/** Runs `onTick` of the playing actions and `onIdle` of the others, in the order that they were declared. */
export function tickActions(stage: Stage): void {
  let slot = stage.first;
  if (slot === null) return;
  stage.isBusy = true;
  while (slot !== null) {
    // What `stage.run` does, written out: this loop is the larger part of a character's cost.
    let failed = false;
    stage.current = slot;
    try {
      (slot.isPlaying ? slot.node.onTick : slot.node.onIdle)?.(stage.host, slot);
    } catch (error) {
      stage.failure ??= { error };
      failed = true;
    }
    const isOver = slot.isPlaying && ++slot.ticks >= slot.node.duration * stage.clock.tickRate - TICK_ROUNDING;
    if (failed || isOver || slot.isEnding || stage.queue !== null) slot = settle(stage, slot, failed, isOver);
    else slot = slot.next;
  }
  stage.current = null;
  leave(stage);
}

/** Applies what a hook has asked for, and gives the next slot to run. */
function settle(stage: Stage, slot: Slot, failed: boolean, isOver: boolean): Slot | null {
  const before = stage.slots;
  stage.current = null;
  if (failed || isOver || slot.isEnding) finish(stage, slot, failed ? 'error' : 'finished');
  drain(stage);
  if (stage.isClosed) return null;
  if (stage.slots === before) return slot.next;
  for (let i = before.indexOf(slot) + 1; i < before.length; i++) {
    if ((before[i].isPlaying || before[i].node.onIdle) && stage.slots.includes(before[i])) return before[i];
  }
  return null;
}
