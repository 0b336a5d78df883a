import { boxShape } from '@surefoot/core';
import { addCrate, addWalker, every, type Room, restart, roomLevel } from '../room.ts';

const [NUDGED, BUMPED, GROWER] = ['cornerCorrection', 'None', 'resize'];
const KERBS = [0, 1, 2, 3].map((i) => boxShape('solid', { x: 3 + i, y: 3 + i * 0.2, width: 7 - 2 * i, height: 0.2 }));

export const edges: Room = {
  title: 'Kerbs, corners and gaps',
  level: roomLevel(
    `
    ......................##......
    ..............................
    .............###....=======...
    ..............................
    ..............................
    .@.........#..................
    ##############################
    ##############################
    ##############################`,
    { shapes: [...KERBS, boxShape('solid', { x: 2, y: 3, width: 0.2, height: 0.5 })] },
  ),
  labels: [
    ['stepHeight and snapLength\nUp and down without leaving the floor', 6.5, 1.3],
    ['Clipping a corner\nOne is nudged past it', 15, 1.3],
    ['Growing\nRefused where there is no room', 23.5, 4.8],
  ],
  populate(world) {
    addWalker(world, '', { x: 6.5, y: 4 });
    addCrate(world, NUDGED, { x: 15.8, y: 3 }, { cornerCorrection: 0.25 });
    addCrate(world, BUMPED, { x: 12.8, y: 3 });
    addCrate(world, GROWER, { x: 20.5, y: 7 }).velocity.x = 1.5;
  },
  tick(world) {
    if (every(world, 1.5)) {
      restart(world, NUDGED, { x: 16.2, y: 3 }, { x: 0, y: 22 });
      restart(world, BUMPED, { x: 12.8, y: 3 }, { x: 0, y: 22 });
    }
    for (const body of world.physics.group(GROWER)) {
      if (body.isOnWall) body.resize(0.75, 0.75);
      else if (every(world, 0.75)) body.resize(0.75, 1.75);
      const { x } = body.position;
      body.velocity.x = x > 26 || (body.velocity.x < 0 && x > 20.5) || body.wallSide < 0 ? -1.5 : 1.5;
    }
  },
};
