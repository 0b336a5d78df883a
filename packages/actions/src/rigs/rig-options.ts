import { type BodyOptions, bodySchema, parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';
import { check } from '../options/settings.ts';

/** Checks that a rig's options are a name and, under the space-separated `keys`, objects. */
export function checkOutline<Options>(options: Options | undefined, keys: string): Options {
  const shape = Object.fromEntries(keys.split(' ').map((key) => [key, z.optional(z.looseObject({}))]));
  return parseOptions('Options', z.strictObject({ ...shape, name: z.optional(z.string()) }), options) as Options;
}

/** `given` over `usual`. An option that is undefined counts as left out. */
export function over<Options extends object>(usual: NoInfer<Options>, given: Options | undefined): Options {
  return { ...usual, ...Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value !== undefined)) };
}

/** Body options over a rig's own, checked now rather than at the first spawn. */
export function bodyOver(usual: BodyOptions, given: BodyOptions | undefined): BodyOptions {
  const body = over(usual, given);
  check('body', bodySchema(), body);
  return body;
}
