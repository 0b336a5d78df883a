import { type ActionNode, parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';
import type { Character3D } from '../world/world.ts';

/** The schema of a part's options: each may be left out, and each has a value afterwards. */
export type OptionsSchema<Options> = z.ZodMiniType<Required<Options>, Options>;

/** A public 3D action that answers the request of its own name. */
export type MoveNode3D<Name extends string, Params = Record<string, never>, State = object> = ActionNode<
  Character3D,
  Name,
  Name,
  false,
  State,
  Params
>;

/** Checks options under their key, so that an error gives a path such as `move.speed`. */
export function readOptions<Values>(key: string, schema: z.ZodMiniType<Values>, options: unknown = {}): Values {
  return parseOptions('Options', z.strictObject({ [key]: schema }), { [key]: options })[key] as Values;
}
