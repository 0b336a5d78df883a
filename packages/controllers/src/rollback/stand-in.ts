import type { ActionPlayer, AnyCharacter } from '@surefoot/core';
import type { Requests } from './player-input.ts';

/** Shows a controller its character, but writes its requests down in place of making them. */
export class StandIn {
  #requests: Requests[number][] = [];
  /** What the controller holds as of its newest input, which with a delay is ahead of the world. */
  readonly #holds = new Map<string, Readonly<Record<string, unknown>>>();
  #real: AnyCharacter | undefined;
  #double: AnyCharacter | undefined;

  of(character: AnyCharacter): AnyCharacter {
    if (this.#real !== character) {
      const actions = Object.assign(Object.create(character.actions), this.#methods());
      this.#double = Object.create(character, { actions: { value: actions } });
      this.#real = character;
    }
    return this.#double as AnyCharacter;
  }

  /** The requests since the last call. */
  take(): Requests {
    const requests = this.#requests;
    this.#requests = [];
    return requests;
  }

  #methods(): Pick<ActionPlayer, 'play' | 'stop' | 'stopAll' | 'isHeld' | 'heldValue'> {
    const holds = this.#holds;
    const stop = (request: string): 'queued' | 'not-held' => {
      if (!holds.delete(request)) return 'not-held';
      this.#requests.push({ request, stop: true });
      return 'queued';
    };
    return {
      play: (request, given) => {
        // Through JSON, so that this machine plays the very values that the others receive.
        const params = given && JSON.parse(JSON.stringify(given));
        holds.set(request, params ?? {});
        this.#requests.push(params ? { request, params } : { request });
        return 'queued';
      },
      stop,
      stopAll: () => {
        for (const request of holds.keys()) stop(request);
      },
      isHeld: (request) => holds.has(request),
      heldValue: (request, param) => Number(holds.get(request)?.[param]) || 0,
    };
  }
}
