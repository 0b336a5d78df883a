import type { BodyOptions, Vec2 } from '@surefoot/core';
import { addCrate, every, polygon, type Room, restart, roomLevel } from '../room.ts';

interface Exhibit {
  readonly caption: string;
  readonly body: BodyOptions;
  readonly at: Vec2;
  readonly velocity: Vec2;
}

const THROW = { x: 16, y: 0 };
const TOSS = { x: 0, y: 24 };
/** 30° from head-on to the shelf. */
const PUSH = { x: 1.5, y: -2.6 };
const mode = 'floating';

/** Pairs that differ in one setting. */
const EXHIBITS: readonly Exhibit[] = [
  { caption: 'Blocked', body: { blockOnWall: true }, at: { x: 3.5, y: 3 }, velocity: THROW },
  { caption: 'Rides up', body: { blockOnWall: false }, at: { x: 10.5, y: 3 }, velocity: THROW },
  { caption: 'Drops', body: { slideOnCeiling: false }, at: { x: 19, y: 3 }, velocity: TOSS },
  { caption: 'Glances', body: { slideOnCeiling: true }, at: { x: 24, y: 3 }, velocity: TOSS },
  { caption: '1', body: { mode, maxSlides: 1 }, at: { x: 11.5, y: 13.5 }, velocity: PUSH },
  { caption: '6', body: { mode, maxSlides: 6 }, at: { x: 14, y: 13.5 }, velocity: PUSH },
  { caption: '45°', body: { mode, minWallSlideAngle: 45 }, at: { x: 20.5, y: 13.5 }, velocity: PUSH },
  { caption: '15°', body: { mode, minWallSlideAngle: 15 }, at: { x: 23, y: 13.5 }, velocity: PUSH },
];

export const sliding: Room = {
  title: 'Sliding along walls and ceilings',
  level: roomLevel(
    `
    ...........#######..#######...
    ..............................
    ..............................
    ..............................
    ..............................
    ..............................
    ..............................
    ..............................
    .@............................
    ##############################
    ##############################
    ##############################`,
    {
      shapes: [
        ...[6, 13].map((x) => polygon('solid', [x, 3], [x + 2.6, 3], [x + 1.3, 5.3])),
        ...[18, 23].map((x) => polygon('solid', [x, 6], [x + 3, 7.5], [x, 7.5])),
      ],
    },
  ),
  labels: [
    ['blockOnWall: true and false\nThrown at a slope too steep to stand on', 9.5, 1.3],
    ['slideOnCeiling: false and true\nTossed at a sloped ceiling', 22.5, 1.3],
    ['maxSlides\nWith 1, a move ends at its first hit', 14.5, 9.5],
    ['minWallSlideAngle\nFloating, 30° from head-on', 23.5, 9.5],
  ],
  populate(world) {
    for (const { caption, at, body } of EXHIBITS) addCrate(world, caption, at, body);
  },
  tick(world) {
    for (const { caption, at, velocity } of EXHIBITS) {
      if (every(world, 2)) restart(world, caption, at, velocity);
      for (const body of world.physics.group(caption)) {
        if (velocity === PUSH) Object.assign(body.velocity, body.position.x < at.x + 3 ? PUSH : { x: 0, y: 0 });
        else if (body.isOnFloor && body.velocity.x < THROW.x) body.velocity.x *= 0.7;
      }
    }
  },
};
