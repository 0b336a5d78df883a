import type { Vec2 } from '../../math/vector.ts';
import type { UpDirection } from '../body-settings.ts';
import type { Edge } from '../edge.ts';

/**
 * A body's own axes, in which up is always +y, so that the solver is written once. The change is a swap and a sign,
 * so it is exact. Local +x is the world's +x, or its +y for a body that stands on a wall.
 */
export interface Frame {
  readonly up: UpDirection;
  readonly isSideways: boolean;
  readonly sign: number;
}

export const FRAMES: Readonly<Record<UpDirection, Frame>> = {
  up: { up: 'up', isSideways: false, sign: 1 },
  down: { up: 'down', isSideways: false, sign: -1 },
  right: { up: 'right', isSideways: true, sign: 1 },
  left: { up: 'left', isSideways: true, sign: -1 },
};

export const UPRIGHT: Frame = FRAMES.up;

export function localX(frame: Frame, x: number, y: number): number {
  return frame.isSideways ? y : x;
}

export function localY(frame: Frame, x: number, y: number): number {
  return frame.sign * (frame.isSideways ? x : y);
}

export function worldX(frame: Frame, x: number, y: number): number {
  return frame.isSideways ? frame.sign * y + 0 : x;
}

export function worldY(frame: Frame, x: number, y: number): number {
  return frame.isSideways ? x : frame.sign * y + 0;
}

export function toWorld(frame: Frame, x: number, y: number): Vec2 {
  return { x: worldX(frame, x, y), y: worldY(frame, x, y) };
}

export function turnEdge(frame: Frame, from: Edge, into: Edge): Edge {
  const low = localY(frame, from.minX, from.minY);
  const high = localY(frame, from.maxX, from.maxY);
  const side = localY(frame, from.normalX, from.normalY) < 0 ? -1 : 1;
  into.minX = localX(frame, from.minX, from.minY);
  into.maxX = localX(frame, from.maxX, from.maxY);
  into.minY = Math.min(low, high);
  into.maxY = Math.max(low, high);
  into.normalX = side * localX(frame, from.normalX, from.normalY);
  into.normalY = side * localY(frame, from.normalX, from.normalY);
  into.offset = side * from.offset;
  into.isSloped = from.isSloped;
  into.isOneWay = from.isOneWay;
  into.surface = from.surface;
  into.owner = from.owner;
  return into;
}
