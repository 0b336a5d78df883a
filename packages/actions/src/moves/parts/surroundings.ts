import { approach, type Body, type Vec2 } from '@surefoot/core';

/** The parts of a body's up direction: -1, 0 or 1. */
export function upX({ up }: Body): number {
  return up === 'right' ? 1 : up === 'left' ? -1 : 0;
}

export function upY({ up }: Body): number {
  return up === 'up' ? 1 : up === 'down' ? -1 : 0;
}

/** A motion along a body's floor and its up direction, as a world vector. */
export function toWorld(body: Body, along: number, up: number): Vec2 {
  const rise = body.up === 'up' || body.up === 'right' ? up : -up;
  return body.up === 'up' || body.up === 'down' ? { x: along, y: rise } : { x: rise, y: along };
}

/** The point this far from a body's feet. */
export function pointFrom(body: Body, along: number, up: number): Vec2 {
  const { x, y } = toWorld(body, along, up);
  return { x: body.position.x + x, y: body.position.y + y };
}

/** Whether this motion runs into something nearly square on: a wall or a ceiling, and not a hill. */
export function meetsSquarely(body: Body, along: number, up: number): boolean {
  if (body.canMove(along, up)) return false;
  const motion = toWorld(body, along, up);
  const normal = body.testMove(motion)?.normal;
  return !!normal && -(normal.x * motion.x + normal.y * motion.y) > 0.9 * Math.abs(along + up);
}

/** Slows a fall toward `speed` by `step`, and keeps gravity from adding to it. */
export function slowFall(body: Body, speed: number, step: number): void {
  body.maxFall = Math.min(body.maxFall, speed);
  if (body.riseSpeed < -speed) body.riseSpeed = approach(body.riseSpeed, -speed, step);
}

/** `true` while a body falls, or else why not. */
export function isFalling(body: Body): true | string {
  return body.isOnFloor ? 'on the floor' : body.riseSpeed < 0 || 'not falling';
}
