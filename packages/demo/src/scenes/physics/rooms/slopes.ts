import { addCrate, addWalker, every, polygon, type Room, restart, roomLevel } from '../room.ts';

const SLIDING = 'stopOnSlope: false';

export const slopes: Room = {
  title: 'Slopes',
  level: roomLevel(
    String.raw`
    ............../\..............
    ............./##\.............
    ............/####\............
    ...........########...........
    ..............................
    ..............................
    ..../\........................
    .@./##\.......................
    ##############################
    ##############################
    ##############################`,
    {
      shapes: [
        polygon('ledge', [8, 3], [11, 6]),
        polygon('solid', [20, 3], [24, 3], [24, 5.3]),
        polygon('solid', [26, 3], [28.6, 3], [27.3, 5.3]),
      ],
    },
  ),
  labels: [
    ['One-way slope\nJump up through it', 9.5, 1.3],
    ['30°\nA floor', 22, 1.3],
    ['60°\nOver maxFloorAngle', 27.3, 1.3],
  ],
  populate(world) {
    addWalker(world, 'constantSlopeSpeed', { x: 15, y: 11 }, { constantSlopeSpeed: true });
    addCrate(world, 'Stays put', { x: 4, y: 5 });
    addCrate(world, SLIDING, { x: 23.5, y: 5.5 }, { stopOnSlope: false });
  },
  tick(world) {
    if (every(world, 1.5)) restart(world, SLIDING, { x: 23.5, y: 5.5 });
    // Nothing brakes a body but its own code.
    for (const body of world.physics.group(SLIDING))
      if (body.floorAngle === 0 && body.isOnFloor) body.velocity.x *= 0.8;
  },
};
