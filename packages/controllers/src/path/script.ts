import * as z from 'zod/mini';

/** One part of a script. What it presses stays held until a `release`, another press of it, or the landing. */
export interface PathStep {
  /** A request to make as the step begins. If it is refused, the script has failed. */
  readonly press?: string;
  /** Sent with `press`. */
  readonly params?: Readonly<Record<string, number | string | boolean>>;
  /** A request to let go of as the step begins. */
  readonly release?: string;
  /** The stick across: 1 is the way of the link, -1 is back, 'onward' is the way it is flying. Left out, it steers for the target. */
  readonly x?: number | 'onward';
  /** The stick upward; 0 by default. */
  readonly y?: number;
  /**
   * When the next step begins: after some seconds; at the floor's 'edge'; once 'airborne'; at the 'apex'; when 'level'
   * with the target; in the 'descent' past the height that it left from; or at a 'wall'. By default, in the next tick.
   */
  readonly until?: number | 'edge' | 'airborne' | 'apex' | 'level' | 'descent' | 'wall';
  /** True begins the step again each time that it ends, for as long as the target is higher up. */
  readonly repeats?: boolean;
}

/** A way to get from one floor to another, as requests. After the last step the character steers for its target. */
export interface PathScript {
  /** Unique among a controller's scripts. A built-in one of the same name gives way to it. */
  readonly name: string;
  readonly steps: readonly PathStep[];
  /** How far across and up it can go, in tiles. By default this is measured in open air, which fails for a move that needs a wall or a hook. */
  readonly reach?: { readonly x: number; readonly y: number };
}

export function scriptsSchema(): z.ZodMiniType<readonly PathScript[], readonly PathScript[] | undefined> {
  const between = (min: number, max: number): z.ZodMiniNumber<number> => z.number().check(z.gte(min), z.lte(max));
  const step = z.strictObject({
    press: z.optional(z.string()),
    params: z.optional(z.record(z.string(), z.union([z.number(), z.string(), z.boolean()]))),
    release: z.optional(z.string()),
    x: z.optional(z.union([between(-1, 1), z.literal('onward')])),
    y: z.optional(between(-1, 1)),
    until: z.optional(z.union([between(0, 5), z.enum(['edge', 'airborne', 'apex', 'level', 'descent', 'wall'])])),
    repeats: z.optional(z.boolean()),
  });
  const script = z.strictObject({
    name: z.string().check(z.minLength(1)),
    steps: z.array(step).check(z.minLength(1)),
    reach: z.optional(z.strictObject({ x: between(0, 48), y: between(0, 48) })),
  });
  return z._default(z.array(script), []);
}
