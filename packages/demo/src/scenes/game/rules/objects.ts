import type { Level, LevelObject, Rectangle, Vec2 } from '@surefoot/core';

/** The objects that have this class in Tiled. */
export function objectsOf(level: Level, type: string): LevelObject[] {
  return level.objects.filter((object) => object.type === type);
}

/** The middle of a rectangle's bottom edge, which is where characters and props stand. */
export function footOf({ x, y, width }: Rectangle): Vec2 {
  return { x: x + width / 2, y };
}
