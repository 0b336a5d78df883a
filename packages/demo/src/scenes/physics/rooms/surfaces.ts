import { type Surface, TILES, type Tile } from '@surefoot/core';
import { addCrate, every, type Room, restart, roomLevel } from '../room.ts';

const [CARRIED, BOUNCER, BURIED] = ['Carried', 'Bounced', 'Starts inside'];

const level = roomLevel(`
  ......................#######.
  ......................#######.
  ......................#######.
  ......................#######.
  ......................#######.
  ......................#######.
  ......................#######.
  ..............................
  ..............................
  ..............................
  .@......................###...
  ##############################
  ##############################
  ##############################`);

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
    ['Ice\nfriction: 0.1', 5.5, 0.8],
    ['Conveyor\nconveyor: 3', 11.5, 0.8],
    ['Spring\nbounce: 0.95', 17, 0.8],
    ['Inside a solid\nIt leaves by the shortest way', 25.5, 1.3],
    ['setTile\nClick anywhere to add or remove a tile', 15, 11],
  ],
  populate(world) {
    addCrate(world, CARRIED, { x: 9.5, y: 4 });
    addCrate(world, BOUNCER, { x: 17, y: 7 });
    addCrate(world, BURIED, { x: 24.2, y: 3 });
    addCrate(world, 'No way out', { x: 25.5, y: 10 });
  },
  tick(world) {
    if (every(world, 2)) {
      restart(world, CARRIED, { x: 9.5, y: 4 });
      restart(world, BURIED, { x: 24.2, y: 3 });
    }
    if (every(world, 6)) restart(world, BOUNCER, { x: 17, y: 7 });
    const x = 12 + (Math.floor(world.tick * world.dt * 2) % 6);
    if (every(world, 0.5)) world.physics.setTile(x, 9, world.physics.tileAt(x, 9) ? null : 'square');
  },
  click({ physics }, point) {
    const [x, y] = [Math.floor(point.x), Math.floor(point.y)];
    if (x >= 0 && y >= 0 && x < level.width && y < level.height)
      physics.setTile(x, y, physics.tileAt(x, y) ? null : 'square');
  },
};
