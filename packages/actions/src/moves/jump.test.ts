import { defineRig } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { jump, jumpGravity } from './jump.ts';
import { FLOOR, peak, scene } from './testing/scene.ts';

const CLIFF = `
  .@..........
  ###.........
  ${'###.........\n  '.repeat(14)}############`;

function runOffCliff(rig) {
  const cliff = scene(CLIFF, rig);
  cliff.actions.play('move', { x: 1 });
  cliff.until(() => !cliff.body.isOnFloor);
  cliff.actions.stop('move');
  return cliff;
}

describe('height', () => {
  test.each([10, 30, 60, 120, 144, 1000])('a full jump peaks at its height at %i ticks a second', (tickRate) => {
    for (const [height, timeToApex] of [
      [3, 0.35],
      [1.25, 0.2],
      [6, 0.8],
    ]) {
      const { actions, run } = scene(FLOOR, platformerRig({ jump: { height, timeToApex } }), { tickRate });
      actions.play('jump');
      const path = run(2 * tickRate);
      const top = path.findIndex(({ y }) => y > 1 + height - 1e-9) + 1;
      expect(peak(path)).toBeCloseTo(1 + height, 9);
      expect(Math.abs(top / tickRate - timeToApex)).toBeLessThanOrEqual(1 / tickRate + 1e-9);
      expect(path.at(-1)?.y).toBe(1);
    }
  });

  test('the path is the same at every frame rate', () => {
    const paths = [[1 / 30], [1 / 60], [1 / 144], [0.003, 0.041, 0.017, 0.09]].map((frames) => {
      const { world, actions, body } = scene(FLOOR, platformerRig());
      const path: number[] = [];
      world.events.on('tick', () => path.push(body.position.x, body.position.y));
      actions.play('move', { x: 1 });
      actions.play('jump');
      for (let i = 0; world.tick < 60; i++) world.advance(frames[i % frames.length]);
      return path.slice(0, 120);
    });
    for (const path of paths) expect(path).toEqual(paths[0]);
  });

  test('the longer the button is held, the higher it goes, from a third of the height', () => {
    const heights = [0, 3, 8, 15, 30].map((ticks) => {
      const { actions, run } = scene(FLOOR, platformerRig());
      actions.play('jump');
      const held = run(ticks);
      actions.stop('jump');
      return peak([...held, ...run(60)]) - 1;
    });
    expect(heights[0]).toBeCloseTo(1);
    expect(heights[4]).toBeCloseTo(3);
    for (let i = 1; i < heights.length; i++) expect(heights[i]).toBeGreaterThan(heights[i - 1]);
  });

  test('gravity that is given changes the time and not the height', () => {
    const { actions, body, run } = scene(FLOOR, platformerRig({ body: { gravity: 6, maxFall: 2 } }));
    actions.play('jump');
    expect(peak(run(60))).toBeCloseTo(4);
    run(60);
    expect(body.velocity.y).toBe(-2);
  });

  test('jumpGravity gives a rig of your own the time to the apex', () => {
    const feel = { height: 2, timeToApex: 0.5 };
    const { actions, body, until } = scene(
      FLOOR,
      defineRig({ body: { gravity: jumpGravity(feel) }, actions: [jump(feel)] }),
    );
    actions.play('jump');
    expect(until(() => body.position.y > 3 - 1e-9)).toBe(30);
  });

  test('it jumps from the ceiling when gravity is flipped', () => {
    const { actions, run } = scene('###\n...\n...\n...\n...\n...', platformerRig({ body: { up: 'down' } }), {
      at: { x: 1.5, y: 5 },
    });
    actions.play('jump');
    expect(Math.min(...run(60).map(({ y }) => y))).toBeCloseTo(2);
  });

  test('lighter gravity keeps it near the top for longer, while the button is held', () => {
    const ticksNearTop = (apexGravity, isHeld) => {
      const { actions, run } = scene(FLOOR, platformerRig({ jump: { apexGravity, releaseGravity: 1 } }));
      actions.play('jump');
      if (!isHeld) actions.stop('jump');
      return run(60).filter(({ y }) => y > 3.7).length;
    };
    expect(ticksNearTop(0.5, true)).toBeGreaterThan(ticksNearTop(1, true) + 1);
    expect(ticksNearTop(0.5, false)).toBe(ticksNearTop(1, true));
  });

  test('a throw from elsewhere is not cut short by the released button', () => {
    const { actions, body, run } = scene(FLOOR, platformerRig());
    actions.play('jump');
    run(5);
    actions.stop('jump');
    const from = body.position.y;
    body.launch(Math.sqrt(2 * body.gravity * 5));
    expect(peak(run(60))).toBeCloseTo(from + 5);
  });
});

describe('forgiveness', () => {
  test('a jump counts for the coyote time after an edge, and no longer', () => {
    const results = [5, 6].map((ticks) => {
      const { run, pressJump } = runOffCliff(platformerRig({ jump: { buffer: 0 } }));
      run(ticks);
      return pressJump();
    });
    expect(results).toEqual(['jump', 'cannot-play']);
  });

  test('a jump gives no coyote time for a second one', () => {
    const { run, pressJump, actions } = scene(FLOOR, platformerRig({ jump: { buffer: 0 } }));
    pressJump();
    run(2);
    expect(pressJump()).toBe('cannot-play');
    expect(actions.explain('jump').message).toContain('not on the floor');
  });

  test('a press just before landing jumps once, and a held button never again', () => {
    const { body, until, run, log, pressJump } = scene(FLOOR, platformerRig(), { at: { x: 5, y: 4 } });
    until(() => body.position.y < 1.8);
    expect(pressJump()).toBe('buffered');
    expect(peak(run(200))).toBeCloseTo(4);
    expect(log).toEqual(['+jump', '-jump']);
  });

  test('a press long before landing is forgotten', () => {
    const { run, log, pressJump } = scene(FLOOR, platformerRig(), { at: { x: 5, y: 4 } });
    pressJump();
    run(100);
    expect(log).toEqual([]);
  });
});

describe('air jumps', () => {
  test('a coyote jump leaves the air jump', () => {
    const { run, pressJump, actions } = runOffCliff(platformerRig({ jump: { airJumps: 1, buffer: 0 } }));
    const results = [3, 10, 10].map((ticks) => run(ticks) && pressJump());
    expect(results).toEqual(['jump', 'air-jump', 'cannot-play']);
    expect(actions.explain('jump').passedOver).toContainEqual(expect.objectContaining({ detail: 'no air jumps left' }));
  });

  test('each gains the full height, and landing gives them back', () => {
    const { body, until, pressJump } = scene(FLOOR, platformerRig({ jump: { height: 2, airJumps: 2 } }));
    for (let round = 0; round < 2; round++) {
      for (const name of ['jump', 'air-jump', 'air-jump']) {
        expect(pressJump()).toBe(name);
        until(() => body.riseSpeed <= 0);
      }
      expect(body.position.y).toBeCloseTo(7);
      until(() => body.isOnFloor);
    }
  });
});

describe('the power-up jump', () => {
  test('shadows the plain jump for as long as it is attached', () => {
    const { actions, run, pressJump } = scene(FLOOR, platformerRig({ powerJump: {} }));
    const tryJump = () => [pressJump(), Math.round(peak(run(90)) - 1)];
    expect(tryJump()).toEqual(['jump', 3]);
    actions.add('power-jump');
    expect(tryJump()).toEqual(['power-jump', 5]);
    actions.remove('power-jump');
    expect(tryJump()).toEqual(['jump', 3]);
  });

  test('leaves the air jump in place', () => {
    const { actions, run, pressJump } = scene(FLOOR, platformerRig({ powerJump: {}, airJump: {} }));
    actions.add('power-jump');
    expect([0, 10, 10].map((ticks) => run(ticks) && pressJump())).toEqual(['power-jump', 'air-jump', 'buffered']);
    expect(actions.explain('jump').passedOver).toContainEqual(
      expect.objectContaining({ action: 'jump', reason: 'shadowed' }),
    );
  });
});
