import { checkRange, SurefootError, show } from '../data/error.ts';
import type { Vec2 } from '../math/vector.ts';

/** Tiles. Things that overlap by less than this only touch. */
export const TOLERANCE = 1e-6;

/** What the physics accepts, in tiles and seconds. Within these, rounding stays far below its tolerance. */
export const LIMITS = Object.freeze({
  /** How far from the origin anything can be. A body that falls for ever stops here. */
  coordinate: 1_000_000,
  /** A level's width or height. */
  levelSize: 65_536,
  speed: 10_000,
  minBodySize: 0.01,
  maxBodySize: 256,
  /** Names of collision layers in one world; also kinds of sensor. */
  layers: 30,
});

export function checkPoint(name: string, point: Vec2): void {
  if (typeof point !== 'object' || point === null) {
    throw new SurefootError(`${name} must be a point like { x: 2, y: 1 }, but is ${show(point)}.`);
  }
  const { coordinate } = LIMITS;
  const isNumbers = typeof point.x === 'number' && typeof point.y === 'number';
  if (isNumbers && Math.abs(point.x) <= coordinate && Math.abs(point.y) <= coordinate) return;
  checkRange(`${name}.x`, point.x, -LIMITS.coordinate, LIMITS.coordinate);
  checkRange(`${name}.y`, point.y, -LIMITS.coordinate, LIMITS.coordinate);
}
