import { cosDegrees, sinDegrees } from '@surefoot/core';
import { addCrate, addWalker, type Room, roomLevel } from '../room.ts';

const FLOATER = "mode: 'floating'";
const FLIPS = [
  { kind: 'fall-up', up: 'down', x: 5, y: 3 },
  { kind: 'fall-down', up: 'up', x: 9, y: 8 },
] as const;

export const gravity: Room = {
  title: 'Gravity',
  level: roomLevel(String.raw`
    ............#################.
    ............#........#......#.
    ............#........#......#.
    ..#########.#........#......#.
    ..#.......#.#........#......#.
    ............#........#\..../#.
    ............#################.
    ..............................
    ..............................
    .@............................
    ##############################
    ##############################
    ##############################`),
  labels: [
    ['setUp\nStep in to fall upward', 5.5, 1.3],
    ['The four up directions', 17, 5],
    ['Seen from above\nNo gravity and no floors', 25, 4.5],
  ],
  populate(world) {
    for (const { kind, x, y } of FLIPS) world.physics.addSensor({ kind, x, y, width: 1, height: 1 });
    addWalker(world, 'up', { x: 17, y: 7 });
    addWalker(world, 'down', { x: 15, y: 12 }, { up: 'down' });
    addWalker(world, 'right', { x: 13, y: 9 }, { up: 'right' });
    addWalker(world, 'left', { x: 21, y: 10 }, { up: 'left' });
    addCrate(world, FLOATER, { x: 25, y: 9 }, { mode: 'floating' });
  },
  tick({ physics, tick, dt }, { body }) {
    for (const { kind, up } of FLIPS) if (body.touched(kind)) body.setUp(up);
    const degrees = tick * dt * 70;
    for (const { velocity } of physics.group(FLOATER))
      Object.assign(velocity, { x: 5 * cosDegrees(degrees), y: 5 * sinDegrees(degrees) });
  },
  draw(gizmos) {
    for (const { up, x, y } of FLIPS) {
      const way = up === 'down' ? 1 : -1;
      gizmos.rect(x, y, 1, 1).fill({ color: 0x82dbee, alpha: 0.5 });
      gizmos.arrow({ x: x + 0.5, y: y + 0.5 - 0.35 * way }, { x: 0, y: 0.7 * way });
    }
  },
};
