import { type ActionContext, type Character, clamp, defineAction, type Vec2 } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { MoveNode } from './parts/move-node.ts';
import { AT_REST, combineSticks, type MoveParams } from './parts/stick.ts';

/** How walking feels in a game that is seen from above. */
export interface TopDownMoveOptions {
  /** Top speed in tiles a second, the same in every direction; 6. */
  readonly speed?: number;
  /** Tiles a second squared; 70. Lower takes corners in a curve. */
  readonly acceleration?: number;
  /** How hard it stops when the stick is let go; 70. Lower slides. */
  readonly braking?: number;
}

export function topDownMoveSchema(): OptionsSchema<TopDownMoveOptions> {
  return z.strictObject({ speed: range(0, 1000, 6), acceleration: range(0.1, 1e6, 70), braking: range(0, 1e6, 70) });
}

/** Answers 'move' on both axes, for a floating body. Its state is the direction that it last walked in. */
export function topDownMove(options?: TopDownMoveOptions): MoveNode<'move', 'move', MoveParams, Vec2> {
  const { speed, acceleration, braking, settings } = readOptions('move', topDownMoveSchema(), options);
  // While idle, the params are a stick at rest.
  function steer(character: Character, { params, state, dt }: ActionContext<Vec2, MoveParams>): void {
    const { velocity } = character.body;
    const x = clamp(params.x, -1, 1);
    const y = clamp(params.y, -1, 1);
    const length = Math.sqrt(x * x + y * y);
    const scale = (speed * clamp(params.pace, 0, 10)) / Math.max(length, 1);
    const step = (length > 0 ? acceleration : braking) * dt;
    // The velocity changes in a straight line, so that a diagonal gains speed no sooner either.
    const dx = x * scale - velocity.x;
    const dy = y * scale - velocity.y;
    const gap = Math.sqrt(dx * dx + dy * dy);
    velocity.x = gap <= step ? x * scale : velocity.x + (dx * step) / gap;
    velocity.y = gap <= step ? y * scale : velocity.y + (dy * step) / gap;
    if (length === 0) return;
    if (x !== 0) character.facing = x > 0 ? 1 : -1;
    state.x = x / length;
    state.y = y / length;
  }
  return defineAction({
    name: 'move',
    mode: 'toggle',
    settings,
    params: AT_REST,
    state: { x: 1, y: 0 },
    combine: combineSticks,
    onTick: steer,
    onIdle: steer,
  });
}
