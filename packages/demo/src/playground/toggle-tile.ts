import type { Physics, Vec2 } from '@surefoot/core';

/** Empties the cell that holds a point, or puts a square in it if it is empty. A point outside the level does nothing. */
export function toggleTile(physics: Physics, point: Vec2): void {
  const [x, y] = [Math.floor(point.x), Math.floor(point.y)];
  const { width, height } = physics.level;
  if (x >= 0 && y >= 0 && x < width && y < height) physics.setTile(x, y, physics.tileAt(x, y) ? null : 'square');
}
