import { SurefootError } from '../data/error.ts';
import type { Caller, Open } from './action-node.ts';
import type { Slot } from './slot.ts';
import type { Stage } from './stage.ts';

/** A change to the player. `origin` is set when it was asked for from a hook or a listener. */
export interface Operation<Result = unknown> {
  readonly verb: string;
  run(stage: Stage, name: string, value: Open, caller: Caller, origin: QueuedCall | null): Result;
}

export interface QueuedCall {
  readonly operation: Operation;
  readonly name: string;
  readonly value: unknown;
  readonly caller: Caller;
  /** The action whose hook made the call. */
  readonly asker: Slot | null;
}

/** Calls that one call may lead to. Honest chains are a handful long. */
const MOST_CALLS = 256;

/** Runs an operation now; or, from inside a hook or listener, once the call that is under way has finished. */
export function call<Result>(
  stage: Stage,
  operation: Operation<Result>,
  name: string,
  value: unknown,
  caller: Caller,
): Result | 'queued' {
  if (stage.isBusy) {
    stage.queue ??= [];
    stage.queue.push({ operation, name, value, caller, asker: stage.current });
    return 'queued';
  }
  stage.isBusy = true;
  let result: Result | 'queued' = 'queued';
  try {
    result = operation.run(stage, name, value, caller, null);
  } catch (error) {
    stage.failure ??= { error };
  }
  drain(stage);
  leave(stage);
  return result;
}

/** Runs the queued calls in order, and those that they queue. */
export function drain(stage: Stage): void {
  const { queue } = stage;
  for (let i = 0; queue && i < queue.length; i++) {
    if (i === MOST_CALLS) {
      stage.failure ??= { error: loopError(stage, queue) };
      break;
    }
    const next = queue[i];
    try {
      next.operation.run(stage, next.name, next.value, next.caller, next);
    } catch (error) {
      stage.failure ??= { error };
    }
  }
  stage.queue = null;
  stage.relink();
}

export function leave(stage: Stage): void {
  stage.isBusy = false;
  const { failure } = stage;
  if (failure === null) return;
  stage.failure = null;
  throw failure.error;
}

function loopError(stage: Stage, queue: readonly QueuedCall[]): SurefootError {
  const steps = queue.slice(MOST_CALLS - 16, MOST_CALLS).map(({ operation, name }) => `${operation.verb}("${name}")`);
  return new SurefootError(
    `Hooks or listeners of ${stage.set.owner} call each other in a loop: ${[...new Set(steps)].join(' → ')} → … ` +
      `It was cut after ${MOST_CALLS} calls.`,
  );
}
