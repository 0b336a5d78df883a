import { LIMITS, parseOptions, type Vec2 } from '@surefoot/core';
import * as z from 'zod/mini';

/** A checked copy of a point that was given to `method`. A good one builds no schema, as it may come in every tick. */
export function readPoint(method: string, point: Vec2): Vec2 {
  const most = LIMITS.coordinate;
  const isFit = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= most;
  if (isFit(point?.x) && isFit(point.y)) return { x: point.x, y: point.y };
  const coordinate = z.number().check(z.gte(-most), z.lte(most));
  return parseOptions(method, z.object({ x: coordinate, y: coordinate }), point);
}
