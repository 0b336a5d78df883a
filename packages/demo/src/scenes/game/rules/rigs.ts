import { airJump, combat, platformerRig, stompable } from '@surefoot/actions';

const JUMP = { height: 3.3, timeToApex: 0.36 };

/** What the hero can do from the start. */
export const GOAT_MOVES = {
  name: 'goat',
  jump: JUMP,
  climb: { speed: 7 },
  bounce: { height: 7 },
  swim: { speed: 6 },
  wallJump: {},
  wallSlide: {},
  dash: { directions: 2 },
} as const;

/** The hero. A spare does not play until it is attached, which is what the feather does. */
export const goat = platformerRig(GOAT_MOVES)
  .with({ spares: [airJump({ height: JUMP.height })] })
  .with(combat({ health: { max: 3 }, hazards: { kinds: { hazard: 1, pit: 3 } } }));

/** The companion is a little quicker than the hero, and has no health, so nothing hurts it. */
export const fox = platformerRig({
  name: 'fox',
  move: { speed: 9 },
  jump: { ...JUMP, airJumps: 1 },
  climb: { speed: 8 },
  swim: { speed: 6.5 },
});

export const beetle = platformerRig({ name: 'beetle', body: { width: 0.75, height: 0.75 }, move: { speed: 2 } }).with(
  stompable(),
);

/** Slower than the hero, slow to turn, and too poor a jumper to leave its hollow. */
export const wolf = platformerRig({
  name: 'wolf',
  move: { speed: 5.5, acceleration: 25 },
  jump: { height: 2, timeToApex: 0.3 },
}).with(stompable());
