import type { Rig } from '@surefoot/core';
import { type PlatformerOptions, type PlatformerRequests, presetRig } from './platformer-rig.ts';

const PRECISE: PlatformerOptions = {
  name: 'precise',
  body: { maxFall: 20, cornerCorrection: 0.4 },
  move: { speed: 11, acceleration: 125, braking: 125, turning: 1, overspeedBraking: 50 },
  jump: { height: 3.4, timeToApex: 0.33 },
  wallJump: { push: 14, lockTime: 0.16 },
  wallSlide: {},
  dash: { speed: 30, endSpeed: 16 },
  fastFall: {},
  crouch: {},
  swim: {},
  bounce: {},
};

/** A hero that starts, stops and turns at once, with a dash and wall jumps. `options` go over its own, one by one. */
export function preciseRig<Given extends keyof PlatformerOptions = never>(
  options?: PlatformerOptions & Pick<PlatformerOptions, Given>,
): Rig<PlatformerRequests<Given | 'dash' | 'crouch'>> {
  return presetRig(PRECISE, options);
}
