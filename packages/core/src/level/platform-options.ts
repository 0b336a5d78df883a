import { checkRange, SurefootError, show } from '../data/error.ts';
import type { Vec2 } from '../math/vector.ts';
import { checkPoint, LIMITS } from './limits.ts';
import { checkRectangle, type Rectangle, resolveSurface, type Surface } from './shape.ts';

/** A moving platform: a rectangle, by its bottom-left corner, that follows a path or is moved by game code. */
export interface PlatformOptions extends Rectangle {
  readonly name?: string;
  /** Blocks from above only, like a ledge. */
  readonly oneWay?: boolean;
  /** Where the bottom-left corner goes after its start, in order. */
  readonly path?: readonly Vec2[];
  /** Tiles a second along the path; 2 by default. */
  readonly speed?: number;
  /** What happens at the path's end; 'ping-pong' by default. */
  readonly repeat?: 'ping-pong' | 'loop' | 'once';
  /** Seconds that it waits at each point. */
  readonly pause?: number;
  readonly surface?: Partial<Surface>;
}

export function checkPlatform(name: string, options: PlatformOptions): void {
  checkRectangle(name, options);
  const { path = [], speed = 0, pause = 0, repeat = 'loop' } = options;
  if (!Array.isArray(path)) throw new SurefootError(`${name}.path must be a list of points, but is ${show(path)}.`);
  for (let i = 0; i < path.length; i++) checkPoint(`${name}.path[${i}]`, path[i]);
  checkRange(`${name}.speed`, speed, 0, LIMITS.speed);
  checkRange(`${name}.pause`, pause, 0, 3600);
  resolveSurface(`${name}.surface`, options.surface);
  if (!['ping-pong', 'loop', 'once'].includes(repeat)) {
    throw new SurefootError(`${name}.repeat must be "ping-pong", "loop" or "once", but is ${show(repeat)}.`);
  }
}
