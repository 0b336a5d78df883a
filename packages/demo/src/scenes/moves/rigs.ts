import { fighterRig, momentumRig, platformerRig, preciseRig, topDownRig } from '@surefoot/actions';
import type { Rig } from '@surefoot/core';

/** The rigs to choose from, by title. */
export function rigs(): Record<string, Rig> {
  const spare = { powerJump: {} };
  return {
    'Every move': platformerRig({
      ...spare,
      name: 'every-move',
      airJump: {},
      wallJump: {},
      wallSlide: {},
      ledgeGrab: {},
      sprint: {},
      crouch: {},
      fastFall: {},
      glide: {},
      swim: {},
      dash: {},
      bounce: {},
    }),
    Platformer: platformerRig(spare),
    Precise: preciseRig(spare),
    Momentum: momentumRig(spare),
    Fighter: fighterRig(spare),
    'Top-down': topDownRig({ body: { height: 0.9 }, sprint: {}, dash: {} }),
  };
}
