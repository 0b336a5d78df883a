import type { MoveParams } from '@surefoot/actions';
import { approach, atan2Degrees, clamp, cosDegrees, defineAction, sinDegrees } from '@surefoot/core';
import * as z from 'zod/mini';
import { rotate, wrapDegrees } from '../math/rotation.ts';
import { between } from '../math/schemas.ts';
import { dot, lengthOf, Vector } from '../math/vector.ts';
import type { Body3D } from '../physics/body.ts';
import type { Character3D } from '../world/world.ts';
import { type MoveNode3D, type OptionsSchema, readOptions } from './settings.ts';
import type { ViewState } from './view.ts';

/** How walking feels. Rates are in metres a second squared. */
export interface MoveOptions3D {
  /** Top speed in metres a second; 6. */
  readonly speed?: number;
  /** 60 reaches top speed in a tenth of a second. Around 15 has weight. */
  readonly acceleration?: number;
  /** How hard it stops when the stick is let go; 60. Lower slides. */
  readonly braking?: number;
  /** The share of acceleration that works in the air; 0.5. At 0 a jump cannot be steered. */
  readonly airControl?: number;
  /** The share of braking that works in the air; 0.25. At 0 it flies on when the stick is let go. */
  readonly airBraking?: number;
  /** Degrees a second at which the body comes round to face its way; 720. It changes the look, not the path. */
  readonly turnSpeed?: number;
}

export function moveSchema3D(): OptionsSchema<MoveOptions3D> {
  return z.strictObject({
    speed: between(0, 1000, 6),
    acceleration: between(0.1, 1e6, 60),
    braking: between(0, 1e6, 60),
    airControl: between(0, 1, 0.5),
    airBraking: between(0, 1, 0.25),
    turnSpeed: between(0, 1e6, 720),
  });
}

/** Walks while 'move' is held, and brakes otherwise. The stick's `y` is away from the camera and its `x` to the right. */
export function move3D(options?: MoveOptions3D): MoveNode3D<'move', MoveParams> {
  const settings = readOptions('move', moveSchema3D(), options);
  const { speed, acceleration, braking, airControl, airBraking, turnSpeed } = settings;
  // Scratch: written before each use, so characters and worlds can share it.
  const target = new Vector();
  const change = new Vector();

  function steer(body: Body3D, dt: number): void {
    const { velocity } = body;
    const isBraking = dot(target, target) === 0;
    const hasGrip = body.isOnFloor || body.settings.mode === 'floating';
    const step = (isBraking ? braking : acceleration) * (hasGrip ? 1 : isBraking ? airBraking : airControl) * dt;
    const gap = lengthOf(change.copy(target).add(velocity, -1).flatten(body.up));
    if (gap > step) change.scale(step / gap).add(velocity);
    else change.copy(target).add(body.up, body.riseSpeed);
    velocity.x = change.x;
    velocity.y = change.y;
    velocity.z = change.z;
  }

  return defineAction({
    name: 'move',
    mode: 'toggle',
    settings,
    params: { x: 0, y: 0, pace: 1 },
    combine(total, next) {
      total.x += next.x;
      total.y += next.y;
      total.pace *= next.pace;
    },
    onTick(character: Character3D, { params, dt }) {
      const view = character.find<ViewState>('view')?.state;
      const yaw = view?.yaw ?? 0;
      const x = clamp(params.x, -1, 1);
      const y = clamp(params.y, -1, 1);
      const sine = yaw === 0 ? 0 : sinDegrees(yaw);
      const cosine = yaw === 0 ? 1 : cosDegrees(yaw);
      target.set(x * cosine - y * sine, 0, -x * sine - y * cosine);
      target.scale((speed * (clamp(params.pace, 0, 10) || 0)) / Math.max(lengthOf(target), 1));
      rotate(target, character.body.frame);
      steer(character.body, dt);
      if (view && (x !== 0 || y !== 0))
        view.heading += approach(0, wrapDegrees(yaw + atan2Degrees(-x, y) - view.heading), turnSpeed * dt);
    },
    onIdle({ body }, { dt }) {
      if (body.velocity.x === 0 && body.velocity.y === 0 && body.velocity.z === 0) return;
      target.set(0, 0, 0);
      steer(body, dt);
    },
  });
}
