import type { ActionNode, Component } from '@surefoot/core';
import type * as z from 'zod/mini';

/** A kind of action or component that rig files may list. */
export interface RigPart<Made> {
  /** A zod object with the part's settings. Its limits, defaults and descriptions go into the JSON Schema. */
  readonly schema: z.core.$ZodType<object>;
  /** Makes the part from checked settings. The part must record them as its `settings`, for `toFile` to find. */
  create(settings: never): Made;
  /** A sentence on the part, for editors. */
  readonly description?: string;
  /** A sentence on each setting, where the schema has none. */
  readonly descriptions?: Readonly<Record<string, string>>;
}

/** Kinds for `rigCodec` to know besides the built-in ones. One of the same name takes a built-in's place. */
export interface RigParts {
  readonly actions?: Readonly<Record<string, RigPart<ActionNode>>>;
  readonly components?: Readonly<Record<string, RigPart<Component>>>;
  /** The schema of `body`, for rigs of another kind of world than 2D. */
  readonly body?: z.core.$ZodType<object>;
}

/** A built-in kind. It is typed so that `descriptions` cannot leave a setting out. */
export function part<Made, Values extends object>(
  create: (settings: NoInfer<Values>) => Made,
  schema: z.ZodMiniType<Values>,
  description: string,
  descriptions?: Record<keyof NoInfer<Values>, string>,
): RigPart<Made> {
  return { create, schema, description, descriptions };
}
