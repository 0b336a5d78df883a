import { describe, expect, test } from 'vitest';
import { Level } from '../index.ts';
import { drawn, FLOOR, HILL, jumpSpeed, scene } from '../testing/scene.ts';

const withPlatforms = (drawing, ...platforms) => drawn(drawing, { platforms, height: 30 });
const lift = (speed, more) => ({ x: 2, y: 8, width: 3, height: 1, path: [{ x: 2, y: 2 }], speed, ...more });

describe('platforms', () => {
  test.each([2, 10, 200])('a lift at %d tiles a second never loses its rider, who can jump from it', (speed) => {
    const { body, physics, run, heard } = scene(withPlatforms(FLOOR, lift(speed)), { at: [3.5, 9] });
    const [platform] = physics.platforms;
    run(721, 0, () => {
      expect(body.timeSinceFloor).toBe(0);
      expect(body.position.y).toBeCloseTo(platform.position.y + 1, 9);
    });
    expect(heard).toEqual([]);
    expect(body.floor.platform).toBe(platform);
    expect(body.platformVelocity.y).toBeCloseTo(-speed);
  });

  test.each([
    ['all', 3, -4],
    ['upward', 3, 0],
    ['none', 0, 0],
  ])('leaving one with "%s" adds (%d, %d)', (platformOnLeave, x, y) => {
    const level = withPlatforms(FLOOR, lift(5, { path: [{ x: 8, y: 0 }] }));
    const { body, run } = scene(level, { at: [3.5, 9], platformOnLeave });
    run(5);
    body.launch(20);
    run(1);
    expect(body.velocity.x).toBeCloseTo(x);
    expect(body.velocity.y).toBeCloseTo(19 + y);
  });

  test.each([
    [4, 0],
    [0, 4],
    [0, -4],
  ])('astride two blocks that move by (%d, %d), a body is carried once', (x, y) => {
    const blocks = [2, 3].map((left) => ({ x: left, y: 8, width: 1, height: 1, path: [{ x: left + x, y: 8 + y }] }));
    const { body, physics, run, heard } = scene(withPlatforms(FLOOR, ...blocks), { at: [3, 9] });
    run(120, 0, () => expect(body.position.x).toBeCloseTo(physics.platforms[1].position.x, 9));
    expect(body.position.x).toBeCloseTo(3 + x, 9);
    expect(body.position.y).toBeCloseTo(9 + y, 9);
    expect(heard).toEqual([]);
  });

  test('a rising one-way lift catches every body above it', () => {
    const { physics, body, run } = scene(
      withPlatforms(FLOOR, lift(6, { y: 2, oneWay: true, path: [{ x: 2, y: 25 }] })),
      { at: [3, 3.01] },
    );
    body.velocity.y = 1;
    for (let i = 1; i <= 50; i++) physics.addBody({}, { x: 3, y: 3 + i * 0.02 });
    const [platform] = physics.platforms;
    run(60, 0, () => {
      for (const each of physics.bodies) expect(each.position.y).toBeGreaterThanOrEqual(platform.position.y + 1 - 1e-9);
    });
    expect(physics.bodies.filter((each) => each.floor?.platform === platform)).toHaveLength(51);
  });

  test.each([2, -10])('a rider can drop through a one-way lift that moves at %d', (speed) => {
    const level = withPlatforms(FLOOR, lift(Math.abs(speed), { y: 20, oneWay: true, path: [{ x: 2, y: 20 + speed }] }));
    const { body, physics, run } = scene(level, { at: [3, 21] });
    run(5);
    expect(body.dropThrough()).toBe(true);
    run(20);
    expect(body.position.y).toBeLessThan(physics.platforms[0].position.y - 1);
  });

  const ROOFED = `######\n${'......\n'.repeat(5)}######`;
  test('a crush is reported in the first tick without room, once, and the ceiling holds', () => {
    const { body, physics, run, heard } = scene(
      withPlatforms(ROOFED, lift(2, { y: 2.01, path: [{ x: 2, y: 5 }], repeat: 'once' })),
      { at: [3, 3.01] },
    );
    run(50, 0, () => {
      expect(heard.includes('crushed')).toBe(6 - (physics.platforms[0].position.y + 1) < 1.5);
      expect(body.position.y).toBeLessThanOrEqual(4.5);
    });
    run(120);
    expect(heard.filter((name) => name === 'crushed')).toHaveLength(1);
    expect([body.isCrushed, body.position.y]).toEqual([false, 1]);
  });

  test('a one-way lift gives way under a ceiling, and crushes nobody', () => {
    const { body, run, heard } = scene(
      withPlatforms(ROOFED, lift(2, { y: 2, path: [{ x: 2, y: 5 }], repeat: 'once', oneWay: true })),
      { at: [3, 3] },
    );
    run(150);
    expect(heard).not.toContain('crushed');
    expect(body.position.y).toBe(1);
  });

  test('an overhang stops a rider while the platform slides on beneath', () => {
    const level = withPlatforms(`.......###\n${'..........\n'.repeat(3)}##########`, {
      x: 0,
      y: 2,
      width: 6,
      height: 1,
      path: [{ x: 5, y: 2 }],
    });
    const { body, run, heard } = scene(level, { at: [5, 3] });
    run(140);
    expect(body.position).toEqual({ x: 6.625, y: 3 });
    expect(heard).toEqual([]);
  });

  test('the side of a platform pushes a falling body and does not slow it', () => {
    const { body, physics, run } = scene(
      withPlatforms(FLOOR, { x: 2, y: 1, width: 1, height: 6, path: [{ x: 12, y: 1 }], speed: 3 }),
      { at: [3.375, 6] },
    );
    const alone = scene(FLOOR, { at: [3.375, 6] });
    run(40, undefined, () => {
      alone.run(1);
      expect(body.position.y).toBe(alone.body.position.y);
      expect(body.position.x).toBeCloseTo(physics.platforms[0].position.x + 1.375, 9);
      expect(body.isOnFloor).toBe(body.position.y === 1);
    });
  });

  test('a platform pushes a body up a hill, and at any speed', () => {
    const { body, physics, run, heard } = scene(HILL, { at: [3, 1] });
    const ram = physics.addPlatform({ x: 0, y: 1, width: 0.1, height: 6 });
    ram.moveTo({ x: 9, y: 1 });
    run(1);
    expect(body.position.x).toBeCloseTo(9.475);
    expect(body.position.y).toBe(3);
    expect(heard).toEqual([]);
  });

  test('a path pauses, loops, turns back or ends', () => {
    const path = [
      { x: 1, y: 0 },
      { x: 1, y: 1 },
    ];
    const platforms = [{ repeat: 'once' }, { repeat: 'ping-pong' }, { repeat: 'loop' }, { pause: 1 }].map((more) => ({
      x: 0,
      y: 0,
      width: 1,
      height: 1,
      path,
      speed: 1,
      ...more,
    }));
    const { physics, run } = scene(new Level({ width: 9, height: 9, platforms }));
    run(150);
    const places = physics.platforms.map(({ position }) => [position.x, position.y].map((value) => +value.toFixed(3)));
    expect(places).toEqual([
      [1, 1],
      [1, 0.5],
      [0.646, 0.646],
      [1, 0.5],
    ]);
  });

  test('a rider falls when its platform is removed or teleported', () => {
    for (const leave of [
      (physics, platform) => physics.removePlatform(platform),
      (_, platform) => platform.teleport({ x: 9, y: 9 }),
    ]) {
      const { body, physics, run } = scene(withPlatforms(FLOOR, lift(0)), { at: [3, 9] });
      run(2);
      leave(physics, physics.platforms[0]);
      run(60);
      expect(body.position).toEqual({ x: 3, y: 1 });
    }
  });
});

describe('bodies that are solid to each other', () => {
  const SOLID = { mask: ['level', 'character'] };

  test('pass through each other unless one asks', () => {
    const ends = [{}, SOLID].map((options) => {
      const { body, physics, run } = scene(FLOOR, { at: [2, 1] });
      physics.addBody(options, { x: 5, y: 1 });
      run(60, 8);
      return +body.position.x.toFixed(6);
    });
    expect(ends).toEqual([10, 4.25]);
  });

  test('a stack rides its crate over a hill and through a jump, whichever came first', () => {
    const { body: top, physics } = scene(HILL, { ...SOLID, at: [2, 3.5] });
    const crate = physics.addBody({ ...SOLID, width: 1, height: 1 }, { x: 2, y: 1 });
    const middle = physics.addBody(SOLID, { x: 2, y: 2 });
    for (let tick = 0; tick < 120; tick++) {
      crate.velocity.x = tick < 10 ? 0 : 4;
      if (tick === 90) crate.launch(jumpSpeed(1));
      physics.step();
      expect(top.position.x).toBeCloseTo(crate.position.x, 9);
      expect(top.position.y).toBeCloseTo(crate.position.y + 2.5, 9);
    }
    expect(top.floor.body).toBe(middle);
    expect(crate.position.y).toBe(3);
  });

  test('a crate carries its rider on a lift', () => {
    const { body, physics, run, heard } = scene(withPlatforms(FLOOR, lift(5)), { ...SOLID, at: [3, 10] });
    physics.addBody({ width: 1, height: 1 }, { x: 3, y: 9 });
    run(30);
    run(200, 0, () => expect(body.position.y).toBeCloseTo(physics.platforms[0].position.y + 2, 9));
    expect(heard).toEqual(['landed']);
  });

  test('a rider under a ceiling stops the jump of its carrier', () => {
    const { body, physics, run } = scene(`####\n${'....\n'.repeat(4)}####`, { ...SOLID, at: [2, 1] });
    const rider = physics.addBody({}, { x: 2, y: 2.5 });
    body.launch(jumpSpeed(3));
    run(40, 0, () => expect(rider.position.y - body.position.y).toBeCloseTo(1.5, 9));
    expect(body.position.y).toBe(1);
  });

  test('a rider falls when its carrier leaves', () => {
    const { body, physics, run } = scene(FLOOR, SOLID);
    const rider = physics.addBody({}, { x: 0.5, y: 2.5 });
    run(2);
    physics.removeBody(body);
    run(30);
    expect(rider.position.y).toBe(1);
  });

  test('a crowd never ends a tick overlapping', () => {
    const { physics } = scene(`${'#..................#\n'.repeat(12)}${FLOOR}`, { ...SOLID, at: [2, 1] });
    for (let i = 0; i < 40; i++) physics.addBody(SOLID, { x: 3 + (i % 10) * 1.5, y: 1 + Math.floor(i / 10) * 2 });
    for (let tick = 0; tick < 600; tick++) {
      for (const body of physics.bodies) {
        body.velocity.x = ((body.id * 7 + (tick >> 5)) % 5) * 3 - 6;
        if (body.isOnFloor && (tick + body.id * 11) % 50 === 0) body.launch(15);
      }
      physics.step();
      const overlapping = physics.bodies.filter((a) =>
        physics.bodies.some(
          (b) =>
            a !== b && Math.abs(a.position.x - b.position.x) < 0.749 && Math.abs(a.position.y - b.position.y) < 1.499,
        ),
      );
      expect(
        overlapping.map(({ id }) => id),
        `tick ${tick}`,
      ).toEqual([]);
    }
  });
});

test('a body that is wedged between a steep face and a platform slides on when the platform leaves', () => {
  const face = {
    kind: 'solid',
    points: [
      { x: 5, y: 1 },
      { x: 8, y: 1 },
      { x: 8, y: 9 },
    ],
  };
  const level = drawn(FLOOR, { shapes: [face], platforms: [{ x: 4, y: 2, width: 1.5, height: 7 }], height: 30 });
  const { body, physics, run } = scene(level, { at: [6, 7] });
  run(60);
  expect([body.isOnFloor, body.position.y > 2]).toEqual([true, true]);
  physics.platforms[0].moveTo({ x: 1, y: 2 });
  run(90);
  expect(body.position.y).toBeCloseTo(1);
});
