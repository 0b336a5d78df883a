import { describe, expect, test } from 'vitest';
import { firstPersonRig, thirdPersonRig } from '../index.ts';
import { at, block, FLOOR, scene } from '../testing/scene.ts';

const round = ({ x, y, z }) => [x, y, z].map((value) => +value.toFixed(3) + 0);

describe('walking', () => {
  test.each([
    [{ y: 1 }, [0, 0, -6]],
    [{ x: 1 }, [6, 0, 0]],
    [{ x: -1, y: -1 }, [-4.243, 0, 4.243]],
    [{ x: 0.3, y: 0.4 }, [1.8, 0, -2.4]],
    [{ y: 1e308 }, [0, 0, -6]],
  ])('the stick at %o gives the velocity %j', async (stick, velocity) => {
    const { hero, body, run } = await scene([FLOOR]);
    hero.actions.play('move', stick);
    run(20);
    expect(round(body.realVelocity)).toEqual(velocity);
  });

  test('speeds up and brakes at the given rates, to a dead stop', async () => {
    const { hero, body, run } = await scene([FLOOR], at(0, 0), { move: { acceleration: 6, braking: 12 } });
    hero.actions.play('move', { x: 1, y: 1 });
    run(30);
    expect(body.groundSpeed).toBeCloseTo(3, 9);
    hero.actions.stop('move');
    run(10);
    expect(body.groundSpeed).toBeCloseTo(1, 9);
    run(6);
    expect(body.groundSpeed).toBe(0);
  });

  test('goes where the camera looks', async () => {
    const { hero, body, run } = await scene([FLOOR]);
    hero.actions.play('look', { x: 1 });
    run(30);
    hero.actions.stop('look');
    hero.actions.play('move', { y: 1 });
    run(20);
    expect(round(body.velocity)).toEqual([6, 0, 0]);
  });

  test('turns smoothly toward its way, the short way round', async () => {
    const { hero, run } = await scene([FLOOR], at(0, 0), { view: { yaw: 170 } });
    const view = hero.stateOf('view');
    hero.actions.play('move', { x: -1 });
    run(2);
    expect(view.heading).toBeCloseTo(170 + 24 - 360, 6);
    run(20);
    expect(view.heading).toBeCloseTo(-100, 6);
  });

  test('in first person it faces its view and side-steps', async () => {
    const { world, run } = await scene([FLOOR]);
    const hero = world.spawn(firstPersonRig(), at(0, 0));
    hero.actions.play('move', { x: 1 });
    hero.actions.play('zoom', { y: -1 });
    run(30);
    expect(hero.stateOf('view')).toMatchObject({ heading: 0, distance: 0 });
    expect(hero.body.velocity.x).toBe(6);
  });

  test('a sprint is faster, and a crouch slower, also with sprint held', async () => {
    const { hero, body, run } = await scene([FLOOR]);
    hero.actions.play('move', { x: 1 });
    hero.actions.play('sprint');
    run(20);
    expect(body.groundSpeed).toBeCloseTo(9);
    hero.actions.play('crouch');
    run(20);
    expect([body.groundSpeed, body.height]).toEqual([expect.closeTo(2.4), expect.closeTo(1.08)]);
    hero.actions.stop('crouch');
    run(20);
    expect([body.groundSpeed, body.height]).toEqual([expect.closeTo(9), 1.8]);
  });

  test('stays crouched and slow until there is room to stand', async () => {
    const { hero, body, run } = await scene([FLOOR, block(1, 4, 1.2, 3)]);
    hero.actions.play('crouch');
    hero.actions.play('move', { x: 1 });
    run(50);
    hero.actions.stop('crouch');
    run(30);
    expect([hero.actions.isPlaying('crouch'), body.fits(1.8), body.groundSpeed]).toEqual([
      true,
      false,
      expect.closeTo(2.4),
    ]);
    run(50);
    expect([hero.actions.isPlaying('crouch'), body.height]).toEqual([false, 1.8]);
    expect(body.position.y).toBeCloseTo(0, 4);
  });
});

describe('jumping', () => {
  async function peak(rig, tickRate, held = Infinity) {
    const { hero, body, run } = await scene([FLOOR], at(0, 0), rig, { tickRate });
    let top = 0;
    hero.actions.play('jump');
    run(tickRate, (tick) => {
      if (tick === held) hero.actions.stop('jump');
      top = Math.max(top, body.position.y);
    });
    return top;
  }

  test.each([30, 60, 144])('reaches its height at %d ticks a second', async (tickRate) => {
    expect(await peak({ jump: { height: 2.2, timeToApex: 0.41 } }, tickRate)).toBeCloseTo(2.2, 5);
  });

  test('is lower when let go early', async () => {
    expect(await peak({}, 60, 2)).toBeLessThan(0.9);
  });

  test.each([
    [5, 'played'],
    [8, 'buffered'],
  ])('%d ticks after leaving a ledge it is %s', async (ticks, answer) => {
    const { hero, body, run } = await scene([block(-5, 1, -1, 0)]);
    hero.actions.play('move', { x: 1 });
    while (body.isOnFloor) run(1);
    run(ticks - 1);
    expect(hero.actions.play('jump')).toBe(answer);
  });

  test('a press just before landing is kept', async () => {
    const { hero, body, run } = await scene([FLOOR], at(0, 2));
    while (body.position.y > 0.4) run(1);
    hero.actions.play('jump');
    run(10);
    expect(body.velocity.y).toBeGreaterThan(0);
  });

  test('has as many air jumps as it is given', async () => {
    const { hero, run } = await scene([FLOOR], at(0, 0), { jump: { airJumps: 1, buffer: 0 } });
    const jumps = [0, 1, 2].map(() => {
      hero.actions.stop('jump');
      run(8);
      return hero.actions.play('jump') === 'played';
    });
    expect(jumps).toEqual([true, true, false]);
  });
});

test('a change of rig in mid-play keeps its place and view', async () => {
  const { hero, body, run } = await scene([FLOOR], at(3, 0), { view: { yaw: 90 } });
  hero.actions.play('move', { y: 1 });
  hero.setRig(thirdPersonRig({ body: { radius: 0.5, height: 1.2 }, move: { speed: 2 } }));
  run(30);
  expect([body.radius, body.height, ...round(body.velocity)]).toEqual([0.5, 1.2, -2, 0, 0]);
});

test('an option that is undefined counts as left out', () => {
  const blank = { view: { distance: undefined, maxDistance: undefined }, airJump: { height: undefined } };
  expect(firstPersonRig(blank).id).toBe(firstPersonRig({ airJump: {} }).id);
});

test.each([
  [{ view: { minDistance: 1 } }, 'view.minDistance must be at most maxDistance'],
  [{ jump: { airJumps: 1.5 } }, 'jump.airJumps must be'],
])('%j is refused', (options, message) => {
  expect(() => firstPersonRig(options)).toThrow(message);
});
