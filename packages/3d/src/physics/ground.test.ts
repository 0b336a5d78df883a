import { describe, expect, test } from 'vitest';
import { at, block, FLOOR, ramp, scene, strip } from '../testing/scene.ts';

const INSTANT = { acceleration: 1e6, braking: 1e6 };

describe('floors', () => {
  test('stands still for ten seconds, with and without gravity', async () => {
    for (const gravity of [25, 0]) {
      const { body, run, events } = await scene([FLOOR], at(0, 0), { body: { gravity } });
      const { y } = body.position;
      run(600, () => expect([body.isOnFloor, body.position.y]).toEqual([true, y]));
      expect(y).toBeCloseTo(0, 5);
      expect(events).toEqual([]);
    }
  });

  const tiles = Array.from({ length: 40 }, (_, i) => block(i - 20, i - 19, -1, 0));
  test.each([
    ['a box', [FLOOR]],
    ['a box of 2 km', [{ box: at(2000, 1, 2000), at: at(0, -0.5) }]],
    ['many boxes', tiles],
    ['a mesh', [strip(...Array.from({ length: 41 }, (_, i): [number, number] => [i - 20, 0]))]],
  ])('runs in circles on %s without stalling, sinking or leaving it', async (_, solids) => {
    const { hero, body, run, events } = await scene(solids, at(0, 0, 3), { move: INSTANT });
    hero.actions.play('move', { x: 1 });
    hero.actions.play('look', { x: -0.5 });
    run(1500, () => {
      expect(Math.hypot(body.realVelocity.x, body.realVelocity.z)).toBeCloseTo(6, 2);
      expect(Math.abs(body.position.y)).toBeLessThan(0.001);
    });
    expect(events).toEqual([]);
  });

  test('leaves the floor once at a ledge, and lands once below it', async () => {
    const { hero, body, run, events } = await scene([FLOOR, block(-5, 2, 0, 2)], at(0, 2));
    hero.actions.play('move', { x: 1 });
    run(90);
    expect(events).toEqual(['leftFloor', 'landed']);
    expect(body.position.y).toBeCloseTo(0, 4);
    expect(body.landingSpeed).toBeGreaterThan(8);
    expect(body.floor?.solid?.id).toBe(1);
  });

  test('does not slip off an edge that it overhangs', async () => {
    const { body, run } = await scene([block(-5, 0, -1, 0)], at(0.2, 0.5));
    run(120);
    expect(body.isOnFloor).toBe(true);
    expect(body.position.x).toBeCloseTo(0.2, 2);
  });
});

describe('slopes', () => {
  const hill = strip([-30, 0], [2, 0], [5, 3], [8, 3], [11, 0], [14, 2], [17, 0], [60, 0]);

  test.each([1, 6, 30, 120])('stays on a hill and a ridge at %d m/s', async (speed) => {
    const { hero, body, run, events } = await scene([hill], at(0, 0), { move: { speed, ...INSTANT } });
    hero.actions.play('move', { x: 1 });
    run((22 / speed) * 60, () => expect(body.position.y).toBeLessThan(3.001));
    expect(events).toEqual([]);
    expect(body.position.x).toBeCloseTo(22, 0);
    expect(body.position.y).toBeCloseTo(0, 3);
    expect(Math.abs(body.position.z)).toBeLessThan(0.01);
    expect(body.velocity.y).toBe(0);
  });

  test('a drop onto a slope keeps its x, and stays there', async () => {
    const { body, run } = await scene([FLOOR, ramp(0, 40)], at(3, 6));
    run(600);
    expect(body.position.x).toBeCloseTo(3, 2);
    expect(body.floorAngle).toBeCloseTo(40, 3);
    expect(body.floorNormal.x).toBeCloseTo(-Math.sin((40 * Math.PI) / 180), 4);
  });

  test('slides down a slope when stopOnSlope is off', async () => {
    const { body, run } = await scene([FLOOR, ramp(0, 30)], at(6, 3.6), {
      body: { stopOnSlope: false },
      move: { braking: 0 },
    });
    run(40);
    expect(body.position.x).toBeLessThan(5);
    expect(body.isOnFloor).toBe(true);
  });

  test.each([
    [false, 6, 6 / Math.cos(Math.PI / 6)],
    [true, 6 * Math.cos(Math.PI / 6), 6],
  ])('with constantSlopeSpeed %s, goes up and down at the same pace', async (constantSlopeSpeed, level, along) => {
    const { hero, body, run } = await scene([FLOOR, ramp(1, 30)], at(0, 0), { body: { constantSlopeSpeed } });
    for (const [x, ticks] of [
      [1, 70],
      [-1, 30],
    ]) {
      hero.actions.play('move', { x });
      run(ticks);
      expect(body.realVelocity.x).toBeCloseTo(level * x, 2);
      expect(Math.hypot(body.realVelocity.x, body.realVelocity.y)).toBeCloseTo(along, 2);
    }
  });

  test('climbs the steepest floor', async () => {
    const { hero, body, run, events } = await scene([FLOOR, ramp(1, 50)]);
    hero.actions.play('move', { x: 1 });
    run(60);
    expect(body.position.y).toBeGreaterThan(5);
    expect(events).toEqual([]);
  });

  test.each([51, 60, 75, 85])('a slope of %d degrees is a wall, also to repeated jumps', async (degrees) => {
    const { hero, body, run, events } = await scene([FLOOR, ramp(1, degrees)]);
    hero.actions.play('move', { x: 1 });
    run(120, () => expect(body.position.y).toBeLessThan(0.01));
    expect(events).toEqual(['hitWall']);
    run(300, (tick) => {
      hero.actions[tick % 30 ? 'isHeld' : 'play']('jump');
      expect(body.position.y).toBeLessThan(1.52);
    });
  });

  test('slides down a steep slope to the floor', async () => {
    const { body, run, events } = await scene([FLOOR, ramp(0, 65)], at(2, 7));
    run(150);
    expect(events.filter((name) => name === 'landed')).toHaveLength(1);
    expect(body.position.y).toBeCloseTo(0, 3);
  });

  test('stands in a trough of two steep slopes, walks along it and jumps out', async () => {
    const { hero, body, run, events } = await scene([strip([-2, 4], [0, 0], [2, 4])], at(0.5, 4));
    run(90);
    expect(body.isOnFloor).toBe(true);
    events.length = 0;
    hero.actions.play('move', { y: 1 });
    run(40);
    expect(events).not.toContain('leftFloor');
    expect(body.position.z).toBeLessThan(-3);
    expect(hero.actions.play('jump')).toBe('played');
  });

  test('a jump up a slope leaves it', async () => {
    const { hero, body, run } = await scene([FLOOR, ramp(1, 45, 20)]);
    hero.actions.play('move', { x: 1 });
    run(30);
    hero.actions.play('jump');
    run(6, () => expect(body.isOnFloor).toBe(false));
  });
});

describe('steps', () => {
  const stairs = (rise: number, tread: number) =>
    Array.from({ length: 8 }, (_, i) => block(1 + i * tread, 30, i * rise, (i + 1) * rise));

  test.each([
    [0.18, 0.28, 0.3],
    [0.18, 0.28, 6],
    [0.3, 0.5, 1],
    [0.35, 0.4, 6],
    [0.2, 0.3, 20],
  ])('walks up and down stairs of %d by %d at %d m/s without leaving them', async (rise, tread, speed) => {
    const { hero, body, run, events } = await scene([FLOOR, ...stairs(rise, tread)], at(0, 0), {
      move: { speed, ...INSTANT },
    });
    const ticks = Math.round((6 / speed) * 60);
    hero.actions.play('move', { x: 1 });
    run(ticks);
    expect(body.position.x).toBeCloseTo(6, 0);
    expect(body.position.y).toBeCloseTo(8 * rise, 3);
    hero.actions.play('move', { x: -1 });
    run(ticks);
    expect(body.position.y).toBeCloseTo(0, 3);
    expect(events).toEqual([]);
  });

  test('climbs mesh stairs at a slant', async () => {
    const profile = Array.from({ length: 6 }, (_, i): [number, number][] => [
      [1 + i * 0.4, i * 0.25],
      [1 + i * 0.4, (i + 1) * 0.25],
    ]);
    const { hero, body, run, events } = await scene([strip([-5, 0], ...profile.flat(), [20, 1.5])], at(0, 0, 8));
    hero.actions.play('move', { x: 0.4, y: 1 });
    run(130);
    expect(body.position.y).toBeCloseTo(1.5, 3);
    expect(events).toEqual([]);
  });

  test.each([
    [0.35, 0.37],
    [0.2, 0.25],
    [0, 0.2],
    [0.6, 0.65],
  ])('with a stepHeight of %d, a kerb of %d is a wall', async (stepHeight, kerb) => {
    const { hero, body, run } = await scene([FLOOR, block(2, 9, 0, kerb)], at(0, 0), { body: { stepHeight } });
    hero.actions.play('move', { x: 1 });
    run(120);
    expect(body.position.x).toBeLessThan(2);
    expect(body.position.y).toBeCloseTo(0, 3);
    expect(body.isOnWall).toBe(true);
  });

  test.each([0.5, 6])('takes a step that is higher than its round foot at %d m/s', async (speed) => {
    const { hero, body, run } = await scene([FLOOR, block(1, 29, 0, 0.6)], at(0, 0), {
      body: { stepHeight: 0.6 },
      move: { speed },
    });
    hero.actions.play('move', { x: 1 });
    run(200);
    expect(body.position.y).toBeCloseTo(0.6, 3);
  });

  test('does not climb a wall of low bricks, or a step without headroom', async () => {
    const bricks = Array.from({ length: 10 }, (_, i) => block(2, 3, i * 0.2, (i + 1) * 0.2));
    for (const solids of [bricks, [block(2, 9, 0, 0.3), block(-9, 9, 1.9, 3)]]) {
      const { hero, body, run, events } = await scene([FLOOR, ...solids]);
      hero.actions.play('move', { x: 1 });
      run(120, () => expect(body.position.y).toBeLessThan(0.11));
      expect(body.position.x).toBeLessThan(2);
      expect(events).not.toContain('leftFloor');
    }
  });

  test('falls down a step that is deeper than snapLength', async () => {
    const { hero, run, events } = await scene([FLOOR, block(-5, 1, 0, 0.5)], at(0, 0.5));
    hero.actions.play('move', { x: 1 });
    run(60);
    expect(events).toEqual(['leftFloor', 'landed']);
  });
});

describe('rough ground', () => {
  function terrain(cell: number, steepness: number) {
    const side = 41;
    const points = Array.from({ length: side * side }, (_, i) => [(i % side) - 20, Math.floor(i / side) - 20]);
    const vertices = points.flatMap(([x, z]) => [
      x * cell,
      Math.sin(x * x * 7.1 + z * 13.3) * cell * steepness,
      z * cell,
    ]);
    const indices = points.flatMap(([x, z], i) =>
      x < 20 && z < 20 ? [i, i + side, i + 1, i + 1, i + side, i + side + 1] : [],
    );
    return { mesh: { vertices: new Float32Array(vertices), indices: new Uint16Array(indices) } };
  }

  test.each([
    [0.5, 0.15],
    [1, 0.35],
    [4, 0.35],
  ])('never snags or hops on triangles of %d m that tilt by up to twice %d', async (cell, steepness) => {
    const { hero, body, run, events } = await scene([terrain(cell, steepness)], at(0, 3, 3));
    hero.actions.play('move', { x: 1 });
    hero.actions.play('look', { x: -0.5 });
    run(60);
    events.length = 0;
    run(700, () => expect(Math.hypot(body.realVelocity.x, body.realVelocity.z)).toBeGreaterThan(5.5));
    expect(events).toEqual([]);
  });
});
