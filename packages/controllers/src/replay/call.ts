import type { AnyCharacter, Caller, RequestEvent } from '@surefoot/core';

/** One `play` or `stop`. */
export interface Call<Who extends Caller = string> {
  readonly character: number;
  readonly caller: Who;
  readonly request: string;
  readonly params?: object;
  readonly stop?: true;
  /** Made by a hook, a system or a listener, in answer to the simulation. */
  readonly reaction?: true;
}

export function makeCall(
  { actions }: AnyCharacter,
  call: Pick<Call, 'request' | 'params' | 'stop'>,
  caller: Caller,
): void {
  if (call.stop) actions.stop(call.request, caller);
  else actions.play(call.request, call.params, caller);
}

/** Hooks that hold a request do so under a name of their own, as `sprint` does. They always make it again. */
export function isFromHook({ queued, caller }: RequestEvent): boolean {
  return queued && typeof caller === 'string' && caller !== 'game';
}

/** The calls that a world has made by itself, so that a recording does not make them a second time. */
export class Echoes {
  #calls: Call<Caller>[] = [];

  add({ id }: AnyCharacter, { request, caller }: RequestEvent, isStop: boolean): void {
    this.#calls.push({ character: id, caller, request, stop: isStop || undefined });
  }

  /** Whether one like it has been made. Each answers once. Params are left out, so that a changed hook is not overruled. */
  take({ character, request, caller, stop }: Call<Caller>): boolean {
    const index = this.#calls.findIndex(
      (made) =>
        made.character === character && made.request === request && made.caller === caller && made.stop === stop,
    );
    if (index >= 0) this.#calls.splice(index, 1);
    return index >= 0;
  }

  clear(): void {
    this.#calls.length = 0;
  }
}
