import { type ActionContext, approach, type Character, clamp, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { MoveNode } from './parts/move-node.ts';
import { AT_REST, combineSticks, type MoveParams } from './parts/stick.ts';

/** How running feels. Rates are in tiles a second squared, and a floor's friction scales them. */
export interface MoveOptions {
  /** Top speed in tiles a second; 8. */
  readonly speed?: number;
  /** 90 reaches top speed in under a tenth of a second, which feels instant. Around 20 has weight. */
  readonly acceleration?: number;
  /** How hard it stops when the stick is let go; 90. Lower slides. */
  readonly braking?: number;
  /** Scales acceleration against the way that it is going; 1.5. Under 1 skids. */
  readonly turning?: number;
  /** How fast it loses speed above the top while the stick points that way; 40. Lower keeps a dash's momentum. */
  readonly overspeedBraking?: number;
  /** The share of acceleration that works in the air; 0.65. At 0 a jump cannot be steered. */
  readonly airControl?: number;
  /** The share of braking that works in the air; 0.65. At 0 it flies on when the stick is let go. */
  readonly airBraking?: number;
}

export function moveSchema(): OptionsSchema<MoveOptions> {
  return z.strictObject({
    speed: range(0, 1000, 8),
    acceleration: range(0.1, 1e6, 90),
    braking: range(0, 1e6, 90),
    turning: range(0.1, 10, 1.5),
    overspeedBraking: range(0, 1e6, 40),
    airControl: range(0, 1, 0.65),
    airBraking: range(0, 1, 0.65),
  });
}

/** Runs and turns while 'move' is held, and brakes otherwise. List it first, so that other moves can overrule it. */
export function move(options?: MoveOptions): MoveNode<'move', 'move', MoveParams> {
  const { speed, acceleration, braking, turning, overspeedBraking, airControl, airBraking, settings } = readOptions(
    'move',
    moveSchema(),
    options,
  );
  // Takes no numbers, which a call that is not inlined would allocate. While idle, the params are a stick at rest.
  function steer(character: Character, { params, dt }: ActionContext<object, MoveParams>): void {
    const { body } = character;
    const run = body.runSpeed;
    if (run === 0 && params.x === 0) return;
    const target = clamp(params.x, -1, 1) * speed * clamp(params.pace, 0, 10);
    if (params.x * character.facing < 0) character.facing = Math.sign(params.x);
    if (run === target) return;
    const isSlowing = target === 0 || (run * target > 0 && Math.abs(run) > Math.abs(target));
    const grip = body.isOnFloor ? body.floorSurface.friction : isSlowing ? airBraking : airControl;
    const slowing = target === 0 ? braking : overspeedBraking;
    const rate = isSlowing ? slowing : run * target < 0 ? acceleration * turning : acceleration;
    body.runSpeed = approach(run, target, rate * grip * dt);
  }
  return defineAction({
    name: 'move',
    mode: 'toggle',
    settings,
    params: AT_REST,
    combine: combineSticks,
    onTick: steer,
    onIdle: steer,
  });
}
