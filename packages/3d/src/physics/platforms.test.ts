import { describe, expect, test } from 'vitest';
import { at, block, FLOOR, scene } from '../testing/scene.ts';

const deck = (more: object) => ({ box: at(4, 0.5, 4), at: at(0, -0.25), ...more });

describe('lifts', () => {
  test.each([2, 10, 30])('rides up and down at %d m/s without leaving the floor', async (speed) => {
    const { world, hero, body, run, events } = await scene([deck({ path: [at(0, 5.75)], speed })], at(0, speed / 60));
    const [lift] = world.physics.solids;
    run(500, (tick) => {
      if (tick > 250) hero.actions.play('move', { x: tick % 20 < 10 ? 0.3 : -0.3 });
      expect(Math.abs(body.position.y - lift.position.y - 0.25)).toBeLessThan(0.001);
      expect(body.platformVelocity.y).toBeCloseTo(lift.velocity.y, 3);
    });
    expect(events).toEqual([]);
    expect(hero.actions.play('jump')).toBe('played');
  });

  test('a rising lift catches every falling body', async () => {
    const { world, hero, run } = await scene([deck({ path: [at(0, 99)], speed: 6 })], at(0, 1));
    for (let i = 0; i < 50; i++) world.spawn(hero.rig, at(0, 0.2 + i * 0.02));
    const [lift] = world.physics.solids;
    run(40, () => {
      for (const { position } of world.physics.bodies) expect(position.y).toBeGreaterThan(lift.position.y + 0.249);
    });
    expect(world.physics.bodies.every((body) => body.floor?.solid === lift)).toBe(true);
  });

  test('is left on the ground by a lift that sinks into it, and picked up again', async () => {
    const { body, run, events } = await scene([FLOOR, deck({ at: at(0, 1.75), path: [at(0, -2.25)] })], at(0, 2));
    run(120);
    expect(body.position.y).toBeCloseTo(0, 3);
    run(119);
    expect(body.position.y).toBeCloseTo(2, 2);
    expect(events).not.toContain('leftFloor');
  });

  test('a lift that presses it against a ceiling crushes it, and it stays below', async () => {
    const { body, run, events } = await scene([deck({ path: [at(0, 1.6)] }), block(-9, 9, 3, 4)], at(0, 0.04));
    run(33);
    expect(events).not.toContain('crushed');
    run(6);
    expect(events).toContain('crushed');
    run(70, () => expect(body.position.y).toBeLessThan(1.25));
  });
});

describe('platforms', () => {
  test('travels exactly with two blocks that it stands astride', async () => {
    const half = (x: number) => ({ box: at(1, 1, 1), at: at(x, -0.5), path: [at(x + 50, -0.5)] });
    const { body, run } = await scene([half(-0.5), half(0.5)]);
    const { x } = body.position;
    run(120);
    expect(body.position.x - x).toBeCloseTo(4, 4);
    expect(body.velocity.x).toBe(0);
    expect(body.realVelocity.x).toBeCloseTo(2, 3);
  });

  test('walks freely on a platform that is at rest', async () => {
    const { hero, body, run } = await scene([{ ...FLOOR, moves: true }]);
    hero.actions.play('move', { x: 1 });
    run(10);
    run(100, () => expect(body.realVelocity.x).toBeCloseTo(6, 6));
  });

  test('is scraped off by an overhang, and not crushed', async () => {
    const { body, run, events } = await scene([deck({ path: [at(20, -0.25)] }), block(2, 9, 0.5, 4)]);
    run(90);
    expect(body.position.x).toBeCloseTo(1.65, 2);
    expect(events).not.toContain('crushed');
  });

  test('is pushed by the side of a platform, on the floor and in a fall', async () => {
    for (const height of [0, 30]) {
      const wall = block(-2, -1, 0, 40, { path: [at(20, 20)], speed: 3 });
      const [pushed, free] = [await scene([FLOOR, wall], at(0, height)), await scene([FLOOR], at(0, height))];
      pushed.run(59);
      free.run(59);
      expect(pushed.body.position.x).toBeCloseTo(2.35, 2);
      expect(pushed.body.position.y).toBeCloseTo(free.body.position.y, 2);
    }
  });

  test.each([
    ['all', 3, -4],
    ['upward', 3, 0],
    ['none', 0, 0],
  ] as const)("with platformOnLeave '%s', a jump keeps that much", async (platformOnLeave, x, y) => {
    const { body, run } = await scene([deck({ path: [at(30, -40.25)], speed: 5 })], at(0, 0), {
      body: { platformOnLeave },
      move: { airBraking: 0 },
    });
    run(40);
    body.launch(10);
    run(1);
    expect(body.velocity.x).toBeCloseTo(x, 3);
    expect(body.velocity.y).toBeCloseTo(10 + y - body.gravity / 60, 3);
  });

  test('a turntable carries it round without drift, and turns its heading', async () => {
    const { hero, body, run, events } = await scene([deck({ spin: { y: 90 } })], at(1.5, 0));
    run(60);
    expect(body.position.z).toBeCloseTo(-1.5, 3);
    expect(hero.stateOf('view').heading).toBeCloseTo(90, 2);
    expect(hero.stateOf('view').yaw).toBe(0);
    run(2400);
    expect(Math.hypot(body.position.x, body.position.z)).toBeCloseTo(1.5, 3);
    expect(events).toEqual([]);
  });

  test('a floor that tips over drops it once it is too steep', async () => {
    const { body, run } = await scene([deck({ spin: { z: 30 } })], at(0.5, 0.01));
    run(5);
    run(85, () => expect(body.isOnFloor).toBe(true));
    run(30);
    expect(body.isOnFloor).toBe(false);
  });

  test('follows moveTo, waits while paused, and falls when its floor is removed', async () => {
    const { world, body, run } = await scene([deck({ moves: true })]);
    const [platform] = world.physics.solids;
    platform.moveTo(at(1, 0.75, 2));
    run(3);
    expect([body.position.x, body.position.y, body.position.z].map((n) => +n.toFixed(3))).toEqual([1, 1, 2]);
    world.physics.removeSolid(platform);
    run(30);
    expect(body.position.y).toBeLessThan(0);
  });
});

describe('dynamic bodies', () => {
  test.each([
    [20, 6, 30],
    [500, 0, 0.05],
  ])('pushes a crate of %d kg between %d and %d m', async (mass, least, most) => {
    const { world, hero, body, run } = await scene([FLOOR, { box: at(1, 1, 1), at: at(2, 0.5), mass }]);
    const crate = world.physics.solids[1];
    hero.actions.play('move', { x: 1 });
    run(120, () => expect(crate.position.x - body.position.x).toBeGreaterThan(0.8));
    expect(crate.position.x - 2).toBeGreaterThan(least - 0.01);
    expect(crate.position.x - 2).toBeLessThan(most);
    expect(crate.position.y).toBeCloseTo(0.5, 1);
  });

  test('stands on a crate without shaking it', async () => {
    const { world, body, run } = await scene([FLOOR, { box: at(1, 1, 1), at: at(0, 0.5), mass: 10 }], at(0.2, 2));
    run(200);
    expect(body.floor?.solid).toBe(world.physics.solids[1]);
    expect(body.position.y).toBeCloseTo(1, 2);
    expect(body.position.x).toBeCloseTo(0.2, 2);
  });

  test('a rolling ball stops against it', async () => {
    const { world, body, run } = await scene([FLOOR, { ball: 0.5, at: at(3, 0.5), mass: 5 }]);
    world.physics.solids[1].applyImpulse(at(-20, 0));
    run(120);
    expect(world.physics.solids[1].position.x).toBeGreaterThan(0.7);
    expect(body.position.x).toBe(0);
  });
});
