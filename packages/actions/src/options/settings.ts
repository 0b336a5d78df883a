import { parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';

/** The schema of a part's options: each may be left out, and each has a value afterwards. */
export type OptionsSchema<Options> = z.ZodMiniType<Required<Options>, Options>;

/** A number within limits, with a default. */
export function range(min: number, max: number, usual: number): z.ZodMiniType<number, number | undefined> {
  return z._default(z.number().check(z.gte(min), z.lte(max)), usual);
}

/** A whole number of uses between two landings, which is its least by default. */
export function uses(min: number): z.ZodMiniType<number, number | undefined> {
  return z._default(z.int().check(z.gte(min), z.lte(1000)), min);
}

/** A list of action names, with a default. */
export function names(...usual: string[]): z.ZodMiniType<readonly string[], readonly string[] | undefined> {
  return z._default(z.array(z.string()), usual);
}

/** Checks options under their key, so that an error gives a path such as `jump.height`. */
export function check<Output>(key: string, schema: z.ZodMiniType<Output>, options: unknown = {}): Output {
  return parseOptions('Options', z.strictObject({ [key]: schema }), { [key]: options })[key] as Output;
}

/** Checked options with their defaults, and as `settings` those that differ from them, on which a rig's id depends. */
export function readOptions<Values extends object>(
  key: string,
  schema: z.ZodMiniType<Values>,
  options: unknown,
): Values & { readonly settings: Partial<Values> } {
  const values = check(key, schema, options);
  const usual = check(key, schema);
  const settings: Partial<Values> = {};
  for (const name in values) {
    if (JSON.stringify(values[name]) !== JSON.stringify(usual[name])) settings[name] = values[name];
  }
  return { ...values, settings };
}
