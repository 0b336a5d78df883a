import { platformerRig } from '@surefoot/actions';
import { TILES } from '@surefoot/core';
import { expect, test } from 'vitest';
import { PatrolController } from './patrol-controller.ts';
import { scene } from './testing/scene.ts';

function patrol({ world, npc, run }, options?, ticks = 900) {
  world.connect(new PatrolController(options), npc);
  const seen = { minX: Infinity, maxX: -Infinity, minY: Infinity, turns: 0, requests: 0 };
  let { facing } = npc;
  npc.actions.events.on('requested', () => seen.requests++);
  run(ticks, () => {
    const { x, y } = npc.body.position;
    Object.assign(seen, { minX: Math.min(seen.minX, x), maxX: Math.max(seen.maxX, x), minY: Math.min(seen.minY, y) });
    if (npc.facing !== facing) seen.turns++;
    facing = npc.facing;
  });
  return seen;
}

test('turns at walls, with one request for each turn', () => {
  const seen = patrol(
    scene(`
      #......#
      #..@...#
      ########`),
  );
  expect(seen.minX).toBeCloseTo(1.375);
  expect(seen.maxX).toBeCloseTo(6.625);
  expect(seen.turns).toBeGreaterThan(10);
  expect(seen.requests).toBe(seen.turns + 1);
});

test.each([0.3, 1])('turns at a step down and at the end of a ledge, at %f of its speed', (speed) => {
  const seen = patrol(
    scene(`
      .....@......
      ..####====..
      ############`),
    { speed },
  );
  expect(seen.minY).toBe(2);
  expect(seen.minX).toBeLessThan(2.5);
  expect(seen.maxX).toBeGreaterThan(9.5);
});

test('walks over hills, and turns where a slope ends in a drop', () => {
  const seen = patrol(
    scene(String.raw`
      ......./#\.....
      ..@.ab####\../.
      .#############.`),
  );
  expect(seen.minY).toBeCloseTo(1);
  expect(seen.minX).toBeLessThan(1.5);
  expect(seen.maxX).toBeGreaterThan(13.5);
});

test('brakes in time on ice, and with a sluggish rig', () => {
  const drawing = `
    ..........@...........
    .####################.`;
  const icy = scene(drawing);
  const ice = { shapes: [{ ...TILES.square.shapes[0], surface: { friction: 0.1 } }] };
  for (let x = 1; x < 21; x++) icy.world.physics.setTile(x, 0, ice);
  for (const setUp of [icy, scene(drawing, platformerRig({ move: { acceleration: 10 } }))]) {
    const seen = patrol(setUp);
    expect(seen.minY).toBe(1);
    expect(seen.turns).toBeGreaterThan(2);
  }
});

test('walks off an edge when told not to turn there', () => {
  const setUp = scene(`
    #.@....#
    ####...#
    ########`);
  expect(patrol(setUp, { turnsAtEdges: false }).minY).toBe(1);
});

test('stands for its pause before it turns', () => {
  const { world, npc, run } = scene(`
    #.@.#
    #####`);
  world.connect(new PatrolController({ pause: 0.5 }), npc);
  let ticksAtWall = 0;
  run(55, () => (ticksAtWall += npc.body.position.x > 3.62 ? 1 : 0));
  expect(ticksAtWall).toBeGreaterThanOrEqual(30);
  expect(npc.facing).toBe(-1);
});

test('one controller walks each of a squad its own way', () => {
  const { world, npc, run } = scene(`
    #......@......#
    ###############`);
  const other = world.spawn(npc.rig, world.level.spawn);
  other.facing = -1;
  world.connect(new PatrolController(), npc, other);
  run(20);
  expect(npc.body.position.x).toBeGreaterThan(9);
  expect(other.body.position.x).toBeLessThan(6);
});

test('names a wrong option', () => {
  expect(() => new PatrolController({ speed: 3 })).toThrow('PatrolController: speed must be at most 1, but is 3.');
});
