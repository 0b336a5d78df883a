import { addCrate, every, type Room, restart, roomLevel } from '../room.ts';

const BULLET = '1,000 tiles a second';
const EXIT = { x: 8.5, y: 8 };

export const sensors: Room = {
  title: 'Sensors',
  level: roomLevel(`
    ............#...............#.
    ............#...............#.
    ..............................
    ..............................
    .....H####....................
    .....H........................
    .....H........................
    .....H........................
    .@...H............^^..........
    ###########~~~~###############
    ###########~~~~###############
    ##############################`),
  labels: [
    ['Ladder', 5.5, 1.8],
    ['Water', 13, 1.8],
    ['Hazard', 19, 1.8],
    ['Pickups', 22.5, 1.8],
    ['A sensor of your own\nIt teleports you', 27, 1.3],
    ['A thin wire\nEvery shot trips it: see the events', 20.5, 12.3],
  ],
  populate(world) {
    const { physics } = world;
    for (const x of [21, 22, 23]) physics.addSensor({ kind: 'coin', x: x + 0.1, y: 3.1, width: 0.8, height: 0.8 });
    physics.addSensor({ kind: 'portal', x: 26.5, y: 3, width: 1, height: 1.5 });
    physics.addSensor({ kind: 'wire', x: 20.5, y: 10, width: 0.05, height: 2 });
    addCrate(world, BULLET, { x: 13.5, y: 10.5 }, { mode: 'floating' });
  },
  tick(world, { body }) {
    const { physics } = world;
    if (every(world, 2)) restart(world, BULLET, { x: 13.5, y: 10.5 });
    else if (every(world, 1)) for (const bullet of physics.group(BULLET)) bullet.velocity.x = 1000;
    if (body.touched('portal')) body.teleport(EXIT);
    if (!body.touched('coin')) return;
    const { minX, minY } = body.bounds;
    for (const { kind, sensor } of physics.overlap({ x: minX, y: minY, width: body.width, height: body.height })
      .zones) {
      if (sensor && kind === 'coin') physics.removeSensor(sensor);
    }
  },
  draw(gizmos, { physics }) {
    for (const { kind, bounds } of physics.sensors) {
      const { minX, minY, maxX, maxY } = bounds;
      if (kind === 'coin') gizmos.circle((minX + maxX) / 2, (minY + maxY) / 2, 0.3).fill(0xffd04d);
      else
        gizmos
          .rect(minX, minY, maxX - minX, maxY - minY)
          .fill({ color: kind === 'wire' ? 0xe8484f : 0x82dbee, alpha: 0.7 });
    }
  },
};
