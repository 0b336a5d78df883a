import { cosDegrees, sinDegrees } from '@surefoot/core';
import { addCrate, every, type Room, restart, roomLevel } from '../room.ts';

const PLANK = { width: 3, height: 0.4 };
const LEAVING = ['all', 'upward', 'none'] as const;
const [PUSHED, PRESSED] = ['Pushed', 'Under a press'];

export const platforms: Room = {
  title: 'Moving platforms',
  level: roomLevel(
    `
    .@............................
    ##############################
    ##############################
    ##############################`,
    {
      platforms: [
        { ...PLANK, x: 2.5, y: 2.7, oneWay: true, path: [{ x: 2.5, y: 7 }], pause: 0.5 },
        { ...PLANK, x: 10.5, y: 7, name: 'wheel' },
        { x: 14, y: 3, width: 1, height: 2, path: [{ x: 19, y: 3 }], speed: 2.5 },
        { x: 24, y: 6, width: 2, height: 2, path: [{ x: 24, y: 3.2 }], speed: 2.8, pause: 1 },
        { x: 15, y: 10, width: 9, height: 0.4, path: [{ x: 20, y: 12 }], speed: 2 },
      ],
    },
  ),
  labels: [
    ['One-way lift\nOn a path', 4, 1.3],
    ['Moved by code\nplatform.moveTo', 10, 1.3],
    ['Solid\nIt pushes and carries', 17, 1.3],
    ["A press\nIt raises 'crushed'", 25, 1.3],
    ['platformOnLeave\nThe speed that a jump takes along', 20.5, 8],
  ],
  populate(world) {
    addCrate(world, PUSHED, { x: 16, y: 3 });
    addCrate(world, PRESSED, { x: 25, y: 3 });
    LEAVING.forEach((platformOnLeave, i) => {
      addCrate(world, platformOnLeave, { x: 17 + i * 2.5, y: 10.4 }, { platformOnLeave });
    });
  },
  tick(world) {
    const [, wheel, pusher, , ferry] = world.physics.platforms;
    const degrees = world.tick * world.dt * 60;
    const place = { x: 8.5 + 2 * cosDegrees(degrees), y: 7 + 2 * sinDegrees(degrees) };
    if (Math.abs(place.x - wheel.position.x) + Math.abs(place.y - wheel.position.y) > 0.5) wheel.teleport(place);
    else wheel.moveTo(place);
    if (pusher.position.x < 14.1) restart(world, PUSHED, { x: 16, y: 3 });
    if (!every(world, 1.2)) return;
    LEAVING.forEach((group, i) => {
      const isJump = !every(world, 2.4);
      if (isJump) for (const body of world.physics.group(group)) body.launch(12);
      else restart(world, group, { x: ferry.position.x + 2 + i * 2.5, y: ferry.position.y + 0.5 });
    });
  },
};
