import { clamp, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { between } from '../math/schemas.ts';
import type { Character3D } from '../world/world.ts';
import { type MoveNode3D, type OptionsSchema, readOptions } from './settings.ts';
import type { ViewOptions, ViewState } from './view.ts';

/** How looking around feels. */
export interface LookOptions {
  /** Degrees a second at full stick; 180, which is 0.18 degrees for each pixel that a mouse moves. */
  readonly speed?: number;
  /** True looks down when the stick is pushed up. */
  readonly invertY?: boolean;
}

/** How zooming feels. */
export interface ZoomOptions {
  /** Metres a second at full stick; 10, which is a metre for each notch of a wheel. */
  readonly speed?: number;
}

/** Full sticks. A mouse goes far past 1, and this only keeps the sums finite. */
const WILDEST = 1e6;

export function lookSchema(): OptionsSchema<LookOptions> {
  return z.strictObject({ speed: between(0, 10_000, 180), invertY: z._default(z.boolean(), false) });
}

export function zoomSchema(): OptionsSchema<ZoomOptions> {
  return z.strictObject({ speed: between(0, 1000, 10) });
}

/** Turns the view while 'look' is held: `x` to the right and `y` up, as rates. */
export function look(options?: LookOptions): MoveNode3D<'look', { x: number; y: number }> {
  const settings = readOptions('look', lookSchema(), options);
  return defineAction({
    name: 'look',
    mode: 'toggle',
    settings,
    params: { x: 0, y: 0 },
    canPlay: hasView,
    combine(total, next) {
      total.x += next.x;
      total.y += next.y;
    },
    onTick(character, { params, dt }) {
      const state = character.stateOf<ViewState>('view');
      const { minPitch, maxPitch } = limitsOf(character);
      const tilt = rate(params.y) * (settings.invertY ? -1 : 1) * settings.speed * dt;
      state.yaw -= rate(params.x) * settings.speed * dt;
      state.pitch = clamp(state.pitch + tilt, minPitch, maxPitch);
    },
  });
}

/** Brings the camera closer while 'zoom' is held with a positive `y`, and all the way into first person. */
export function zoom(options?: ZoomOptions): MoveNode3D<'zoom', { y: number }> {
  const settings = readOptions('zoom', zoomSchema(), options);
  return defineAction({
    name: 'zoom',
    mode: 'toggle',
    settings,
    params: { y: 0 },
    canPlay: hasView,
    combine(total, next) {
      total.y += next.y;
    },
    onTick(character, { params, dt }) {
      const state = character.stateOf<ViewState>('view');
      const { minDistance, maxDistance } = limitsOf(character);
      state.distance = clamp(state.distance - rate(params.y) * settings.speed * dt, minDistance, maxDistance);
    },
  });
}

function hasView(character: Character3D): true | string {
  return character.find('view') !== undefined || 'the rig has no view component';
}

/** The view keeps to these after each tick, but a weapon may aim before that. */
function limitsOf({ rig: { components } }: Character3D): Required<ViewOptions> {
  let index = 0;
  while (components[index].name !== 'view') index++;
  return components[index].settings as Required<ViewOptions>;
}

function rate(value: number): number {
  return clamp(value, -WILDEST, WILDEST) || 0;
}
