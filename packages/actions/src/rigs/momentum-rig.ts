import type { Rig } from '@surefoot/core';
import { type PlatformerOptions, type PlatformerRequests, presetRig } from './platformer-rig.ts';

const MOMENTUM: PlatformerOptions = {
  name: 'momentum',
  move: {
    speed: 7,
    acceleration: 20,
    braking: 22,
    turning: 2,
    overspeedBraking: 12,
    airControl: 0.75,
    airBraking: 0.1,
  },
  jump: { height: 4.25, timeToApex: 0.48, releaseGravity: 3.5, apexGravity: 1 },
  sprint: { pace: 1.7 },
  fastFall: { when: 'always', gravity: 1.8, maxFall: 1 },
  crouch: {},
  swim: {},
  bounce: {},
};

/** A hero with weight: it builds up speed, skids, and falls faster than it rises. `options` go over its own, one by one. */
export function momentumRig<Given extends keyof PlatformerOptions = never>(
  options?: PlatformerOptions & Pick<PlatformerOptions, Given>,
): Rig<PlatformerRequests<Given | 'sprint' | 'crouch'>> {
  return presetRig(MOMENTUM, options);
}
