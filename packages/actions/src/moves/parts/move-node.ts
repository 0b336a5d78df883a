import type { ActionNode, Character } from '@surefoot/core';

/** The params of a request that takes none. */
export type NoParams = Record<string, never>;

/** A public 2D action, by its name and the request that it answers. */
export type MoveNode<
  Name extends string,
  Request extends string = Name,
  Params = NoParams,
  State = object,
> = ActionNode<Character, Name, Request, false, State, Params>;
