import { boxShape, type Surface, TILES, type Tile } from '@surefoot/core';
import { toggleTile } from '../../../playground/toggle-tile.ts';
import { addCrate, every, type Room, restart, roomLevel } from '../room.ts';

const [CARRIED, BOUNCER, BURIED] = ['Carried', 'Bounced', 'Starts inside'];

// The mass carries on past the room, so that the body in it has no way out within reach.
const MASS = boxShape('solid', { x: 19, y: 6, width: 20, height: 20 });

const level = roomLevel(
  `
  ...................###########
  ...................###########
  ...................###########
  ...................###########
  ...................###########
  ...................###########
  ...................###########
  ...................###########
  ...................###########
  ...................###########
  ...................###########
  ..............................
  ..............................
  .@......................###...
  ##############################
  ##############################
  ##############################`,
  { shapes: [MASS] },
);

function pave(from: number, to: number, surface: Partial<Surface>): void {
  const tile: Tile = { shapes: [{ ...TILES.square.shapes[0], surface }] };
  for (let x = from; x < to; x++) level.tiles.set(x, 2, tile);
}

pave(3, 8, { friction: 0.1 });
pave(9, 14, { conveyor: 3 });
pave(16, 18, { bounce: 0.95 });

export const surfaces: Room = {
  title: 'Surfaces and changing tiles',
  level,
  labels: [
    ['friction: 0.1', 5.5, 1.2],
    ['conveyor: 3', 11.5, 1.2],
    ['bounce: 0.95', 17, 1.2],
    ['Inside a solid\nIt leaves by the shortest way', 25.5, 1.3],
    ['setTile\nClick anywhere to add or remove a tile', 14, 11],
  ],
  populate(world) {
    addCrate(world, CARRIED, { x: 9.5, y: 4 });
    addCrate(world, BOUNCER, { x: 17, y: 7 });
    addCrate(world, BURIED, { x: 24.2, y: 3 });
    addCrate(world, 'No way out', { x: 27, y: 13.5 });
  },
  tick(world) {
    if (every(world, 2)) {
      restart(world, CARRIED, { x: 9.5, y: 4 });
      restart(world, BURIED, { x: 24.2, y: 3 });
    }
    if (every(world, 6)) restart(world, BOUNCER, { x: 17, y: 7 });
    const x = 11 + (Math.floor(world.tick * world.dt * 2) % 6);
    if (every(world, 0.5)) toggleTile(world.physics, { x, y: 9 });
  },
  click: ({ physics }, point) => toggleTile(physics, point),
};
