import * as z from 'zod/mini';
import { FARTHEST, type Vec3 } from './vector.ts';

export function range(min: number, max: number): z.ZodMiniNumber<number> {
  return z.number().check(z.gte(min), z.lte(max));
}

export function between(min: number, max: number, usual: number): z.ZodMiniType<number, number | undefined> {
  return z._default(range(min, max), usual);
}

/** Not strict, so that a renderer's own vectors will do. */
export function vectorSchema(min = -FARTHEST, max = FARTHEST): z.ZodMiniType<Vec3, Vec3> {
  return z.object({ x: range(min, max), y: range(min, max), z: range(min, max) });
}
