import { type AnyCharacter, parseOptions, SurefootError, showValue } from '@surefoot/core';
import * as z from 'zod/mini';

/** What one player asked for on one tick. It survives `JSON.stringify`. With no requests, what was held stays held. */
export interface PlayerInput {
  /** A name among the Rollback's `players`. */
  readonly player: string;
  /** The `world.tick` at which the requests are made. */
  readonly tick: number;
  readonly requests: readonly { readonly request: string; readonly params?: object; readonly stop?: true }[];
}

export type Requests = PlayerInput['requests'];

/** Makes a function that checks input from another machine, and copies it. */
export function inputReader(): (input: unknown) => PlayerInput {
  const request = z.object({
    request: z.string(),
    params: z.optional(z.record(z.string(), z.json())),
    stop: z.optional(z.literal(true)),
  });
  const schema = z.object({ player: z.string(), tick: z.int().check(z.gte(0)), requests: z.array(request) });
  return (input) => parseOptions('Input from a peer', schema, input);
}

/** A param of the wrong type would otherwise throw in the middle of a tick, each time that it is run. */
export function checkRequests({ actions }: AnyCharacter, requests: Requests): void {
  if (requests.length === 0) return;
  // Another map may be active by the tick that they are for.
  const maps = [actions.actionMap, ...actions.remapper.names.map((name) => actions.remapper.getMap(name))];
  for (const { request, params } of requests) {
    for (const node of actions.nodes.filter(({ type }) => maps.some((map) => map[request] === type))) {
      for (const [name, value] of Object.entries(params ?? {})) {
        const wanted = typeof (node.params[name] ?? value);
        if (typeof value === wanted) continue;
        throw new SurefootError(
          `Input from a peer: param ${showValue(name)} of ${showValue(request)} must be of type ${wanted}, but is ${showValue(value)}.`,
        );
      }
    }
  }
}
