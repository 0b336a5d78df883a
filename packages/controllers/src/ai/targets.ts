import type { AnyCharacter, Vec2 } from '@surefoot/core';
import * as z from 'zod/mini';

/** One character, or several such as the players of a co-op game. */
export type Targets = { readonly id: number } | readonly { readonly id: number }[];

/** Reads characters as their ids, which still hold after a restore. */
export function targetsSchema(): z.ZodMiniType<number[], Targets> {
  const isCharacter = (value: unknown): boolean => Number.isInteger((value as { id?: unknown } | null)?.id);
  return z.pipe(
    z.custom<Targets>((value) => [value].flat().every(isCharacter), 'must be a character or a list of characters'),
    z.transform((targets) => [targets].flat().map(({ id }) => id)),
  );
}

/** The square of the distance between two characters' feet, in 2D or 3D. */
export function squaredDistance(a: AnyCharacter, b: AnyCharacter): number {
  const from: Vec2 & { z?: number } = a.body.position;
  const to: Vec2 & { z?: number } = b.body.position;
  const x = to.x - from.x;
  const y = to.y - from.y;
  const depth = (to.z ?? 0) - (from.z ?? 0);
  return x * x + y * y + depth * depth;
}
