import { type Bounds, cosDegrees, type Rectangle, sinDegrees, type Vec2 } from '@surefoot/core';
import { addCrate, type Room, roomLevel } from '../room.ts';

const BALL = 'moveAndCollide';
const [GOLD, BLUE, RED] = [0xffd04d, 0x82dbee, 0xe8484f];
const MOST_TURNS = 4;
const EYE = { x: 8, y: 8 };
const ZONE = { x: 25, y: 3, width: 3, height: 2 };

function boundsOf({ x, y, width, height }: Rectangle): Bounds {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

export const queries: Room = {
  title: 'Casts and queries',
  level: roomLevel(String.raw`
    .....................########.
    .....................#......#.
    .....................#......#.
    .....................#\.....#.
    ...........#.........########.
    ..............................
    ..............................
    ................==............
    .@...../\....ab####\..........
    ##############################
    ##############################
    ##############################`),
  labels: [
    ['testMove\nHow far the hero could go', 3.5, 1.3],
    ['raycast', 8, 8.3],
    ['boxCast', 16, 10.2],
    ['overlap\nStep inside', 26.5, 1.3],
  ],
  populate(world) {
    Object.assign(addCrate(world, BALL, { x: 25, y: 9 }, { mode: 'floating' }).velocity, { x: 4, y: 3 });
  },
  tick({ physics, dt }) {
    for (const body of physics.group(BALL)) {
      const { velocity } = body;
      const step = (): Vec2 => ({ x: velocity.x * dt, y: velocity.y * dt });
      // The tick moves it once more and would slide it along a wall, so it also turns away from what that move would hit.
      let hit = body.moveAndCollide(step()) ?? body.testMove(step());
      for (let turns = 0; hit && turns < MOST_TURNS; turns++) {
        const { x, y } = hit.normal;
        const into = velocity.x * x + velocity.y * y;
        Object.assign(velocity, { x: velocity.x - 2 * into * x, y: velocity.y - 2 * into * y });
        hit = body.testMove(step());
      }
    }
  },
  draw(gizmos, { physics, tick, dt }, { body, facing }) {
    const degrees = 60 * sinDegrees(tick * dt * 40) - 60;
    const mask = ['level', 'character'];
    const far = { x: EYE.x + 9 * cosDegrees(degrees), y: EYE.y + 9 * sinDegrees(degrees) };
    const ray = physics.raycast(EYE, far, { mask });
    gizmos.line([EYE, ray?.point ?? far], GOLD);
    if (ray) gizmos.arrow(ray.point, ray.normal, RED);

    const box = { x: 15.5 + 3 * sinDegrees(tick * dt * 30), y: 9, width: 1, height: 1 };
    const landed = { ...box, y: box.y + (physics.boxCast(box, { x: 0, y: -8 }, { mask })?.travel.y ?? -8) };
    gizmos.box(boundsOf(box), GOLD).box(boundsOf(landed), GOLD);
    gizmos.arrow({ x: box.x + 0.5, y: box.y }, { x: 0, y: landed.y + 1 - box.y }, GOLD);

    const motion = { x: 4 * facing, y: 0 };
    const { minX, minY } = body.bounds;
    const travel = body.testMove(motion)?.travel ?? motion;
    gizmos.box(boundsOf({ x: minX + travel.x, y: minY, width: body.width, height: body.height }), BLUE);

    const isOccupied = physics.overlap(ZONE, { mask }).bodies.length > 0;
    gizmos.rect(ZONE.x, ZONE.y, ZONE.width, ZONE.height).fill({ color: isOccupied ? RED : BLUE, alpha: 0.35 });
  },
};
