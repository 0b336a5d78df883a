import { describe, expect, test } from 'vitest';
import { at, block, FLOOR, ramp, scene, strip } from '../testing/scene.ts';

describe('walls', () => {
  test('stops a radius from a wall, and says what it hit', async () => {
    const { hero, body, run, events } = await scene([FLOOR, block(3, 4, 0, 5, { name: 'wall' })]);
    hero.actions.play('move', { x: 1 });
    run(120);
    expect(body.position.x).toBeCloseTo(2.65, 2);
    expect(body.position.z).toBeCloseTo(0, 4);
    expect(body.velocity.x).toBeCloseTo(0, 9);
    expect(body.wallNormal.x).toBeCloseTo(-1, 6);
    expect(body.collisions.map(({ side, solid }) => [side, solid?.options.name])).toEqual([['wall', 'wall']]);
    expect(events).toEqual(['hitWall']);
  });

  test.each([
    ['one box', [block(1, 2, 0, 5)]],
    ['many boxes', Array.from({ length: 20 }, (_, i) => ({ box: at(1, 5, 1), at: at(1.5, 2.5, i - 9.5) }))],
    ['a mesh', [strip([1, -1], [1, 1], [1, 5])]],
  ])('slides along a wall of %s at an even speed', async (_, wall) => {
    const { hero, body, run } = await scene([FLOOR, ...wall], at(0, 0, 9));
    hero.actions.play('move', { x: 1, y: 1 });
    run(60);
    run(150, () => expect(-body.realVelocity.z).toBeCloseTo(6 * Math.SQRT1_2, 1));
    expect(body.position.x).toBeCloseTo(0.65, 2);
  });

  test('falls freely down a wall of many boxes while pressing on it', async () => {
    const wall = Array.from({ length: 12 }, (_, i) => block(0.35, 1, i, i + 1));
    const [pressed, free] = [await scene([FLOOR, ...wall], at(0, 9)), await scene([FLOOR], at(0, 9))];
    pressed.hero.actions.play('move', { x: 1 });
    pressed.run(70, () => {
      free.run(1);
      expect(pressed.body.position.y).toBeCloseTo(free.body.position.y, 1);
    });
  });

  test.each([30, 90, 140])('comes to rest in a corner of %d degrees', async (angle) => {
    const side = (sign: number) => ({ box: at(30, 4, 0.2), at: at(5, 2), rotation: { y: (sign * angle) / 2 } });
    const { hero, body, run } = await scene([FLOOR, side(1), side(-1)], at(0, 0, 0.3));
    hero.actions.play('move', { x: 1 });
    run(200);
    run(30, () => expect(Math.hypot(body.realVelocity.x, body.realVelocity.z)).toBeLessThan(0.05));
    expect(body.position.x).toBeCloseTo(5 - 0.45 / Math.sin((angle * Math.PI) / 360), 1);
  });
});

describe('ceilings', () => {
  test('a jump ends at a ceiling', async () => {
    const { hero, body, run, events } = await scene([FLOOR, block(-5, 5, 2.3, 3)]);
    let top = 0;
    hero.actions.play('jump');
    run(40, () => {
      top = Math.max(top, body.position.y);
      if (body.isOnCeiling) expect([body.ceilingNormal.y, body.velocity.y]).toEqual([-1, 0]);
    });
    expect(top).toBeCloseTo(0.5, 2);
    expect(events).toEqual(['leftFloor', 'hitCeiling', 'landed']);
  });

  test('walks under a ceiling that just clears it, and not under a lower one', async () => {
    for (const [height, passes] of [
      [1.81, true],
      [1.75, false],
    ] as const) {
      const { hero, body, run } = await scene([FLOOR, block(2, 4, height, 3)]);
      hero.actions.play('move', { x: 1 });
      run(90, () => expect(body.position.y).toBeCloseTo(0, 3));
      expect(body.position.x > 4).toBe(passes);
    }
  });

  test('a ramp that runs into a ceiling stops it', async () => {
    const { hero, body, run, events } = await scene([FLOOR, ramp(1, 20), block(-9, 20, 3, 4)]);
    hero.actions.play('move', { x: 1 });
    run(200, () => expect(body.position.y).toBeLessThan(1.21));
    expect(body.position.y).toBeGreaterThan(1.15);
    expect(events).not.toContain('leftFloor');
  });

  test.each([true, false])('with slideOnCeiling %s, a sloped ceiling turns a jump or ends it', async (slides) => {
    const { hero, body, run } = await scene([FLOOR, strip([-4, 0.2], [4, 4.2])], at(0, 0), {
      body: { slideOnCeiling: slides },
    });
    hero.actions.play('jump');
    run(40);
    expect(body.position.x > 0.05).toBe(slides);
  });
});

describe('high speed', () => {
  test.each([60, 200, 1000, 9000])('nothing is passed through at %d m/s', async (speed) => {
    const down = await scene([strip([-9, 0], [9, 0])], at(0, 20), { body: { maxFall: 10_000 } });
    down.body.velocity.y = -speed;
    down.run(30);
    expect(down.body.position.y).toBeCloseTo(0, 3);
    expect(down.events).toEqual(['landed']);
    for (const height of [0, 2]) {
      const across = await scene([FLOOR, block(9, 9.01, 0, 9)], at(0, height));
      across.run(30, () => {
        across.body.velocity.x = speed;
      });
      expect(across.body.position.x).toBeCloseTo(8.65, 2);
    }
  });
});

describe('starting inside something', () => {
  test('steps out by the shortest way, and gains no speed', async () => {
    const { body, run } = await scene([FLOOR, block(0.05, 3, 0, 3)]);
    run(5);
    expect(body.position.x).toBeCloseTo(-0.3, 2);
    expect([body.velocity.x, body.isOnFloor]).toEqual([0, true]);
  });

  test('comes up out of a floor', async () => {
    const { body, run } = await scene([FLOOR], at(0, -0.3));
    run(2);
    expect(body.position.y).toBeCloseTo(0, 3);
  });

  test('is stuck between two walls until one goes', async () => {
    const { world, body, run, events } = await scene([FLOOR, block(-9, 0, 0, 9), block(0.3, 9, 0, 9)], at(-12, 0));
    body.teleport(at(0.15, 0));
    run(5);
    expect([body.isStuck, body.position.x]).toEqual([true, 0.15]);
    expect(events).toContain('stuck');
    world.physics.removeSolid(world.physics.solids[2]);
    run(2);
    expect([body.isStuck, body.isOnFloor]).toEqual([false, true]);
  });
});
