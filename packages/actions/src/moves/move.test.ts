import { boxShape, Level } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { topDownRig } from '../rigs/top-down-rig.ts';
import { FLOOR, scene } from './testing/scene.ts';

describe('running', () => {
  test('gains speed at its acceleration, and loses it at its braking', () => {
    const { actions, body, until } = scene(FLOOR, platformerRig({ move: { speed: 6, acceleration: 30, braking: 60 } }));
    actions.play('move', { x: 1 });
    expect(until(() => body.velocity.x === 6)).toBe(12);
    actions.stop('move');
    expect(until(() => body.velocity.x === 0)).toBe(6);
  });

  test('turns faster than it starts, faces the stick at once, and keeps that facing', () => {
    const { hero, actions, body, run, until } = scene(FLOOR, platformerRig({ move: { acceleration: 30, turning: 2 } }));
    actions.play('move', { x: 1 });
    run(30);
    actions.play('move', { x: -1 });
    run(1);
    expect([hero.facing, body.velocity.x]).toEqual([-1, 7]);
    expect(until(() => body.velocity.x === 0)).toBe(7);
    actions.stop('move');
    run(10);
    expect(hero.facing).toBe(-1);
  });

  test('callers add up and are clamped, and their paces multiply', () => {
    const { actions, body, run } = scene(FLOOR, platformerRig());
    const speedWith = (params) => actions.play('move', params, 'wind') && run(30) && body.velocity.x;
    actions.play('move', { x: 1 });
    expect([{ x: 1 }, { x: -0.5 }, { x: -2 }, { pace: 0.25 }].map(speedWith)).toEqual([8, 4, -8, 2]);
  });

  test('air control and air braking are shares of those on the floor', () => {
    const rig = platformerRig({ move: { acceleration: 60, airControl: 0.5, airBraking: 0 } });
    const { actions, body, run } = scene(FLOOR, rig, { at: { x: 5, y: 30 } });
    actions.play('move', { x: 1 });
    run(4);
    actions.stop('move');
    run(20);
    expect(body.velocity.x).toBeCloseTo(2);
  });

  test('slides ten times as far on ice', () => {
    const [rock, ice] = [1, 0.1].map((friction) => {
      const floor = { ...boxShape('solid', { x: 0, y: 0, width: 50, height: 1 }), surface: { friction } };
      const level = new Level({ width: 50, height: 5, shapes: [floor], spawn: { x: 1, y: 1 } });
      const { body, until } = scene(level, platformerRig({ move: { braking: 60 } }));
      body.velocity.x = 8;
      return until(() => body.velocity.x < 1e-9);
    });
    expect([rock, ice]).toEqual([8, 80]);
  });

  test('speed above the top fades slowly while the stick points that way', () => {
    const { actions, body, until } = scene(FLOOR, platformerRig({ move: { overspeedBraking: 30 } }));
    body.velocity.x = 18;
    actions.play('move', { x: 1 });
    expect(until(() => body.velocity.x === 8)).toBe(20);
  });
});

describe('sprinting and crouching', () => {
  const TUNNEL = `
    ...........####......
    ...........####......
    .@...................
    #####################`;

  test('a sprint raises the top speed while it is held, and does not run by itself', () => {
    const { actions, body, run } = scene(FLOOR, platformerRig({ sprint: {} }));
    const speed = () => run(30) && body.velocity.x;
    actions.play('sprint');
    expect(speed()).toBe(0);
    actions.play('move', { x: 1 });
    expect(speed()).toBe(12);
    actions.stop('sprint');
    expect(speed()).toBe(8);
  });

  test('a crouch overrules a sprint, which comes back afterwards', () => {
    const { actions, body, run } = scene(FLOOR, platformerRig({ sprint: {}, crouch: {} }));
    for (const request of ['sprint', 'crouch']) actions.play(request);
    actions.play('move', { x: 1 });
    run(30);
    expect([body.velocity.x, body.height]).toEqual([3.2, expect.closeTo(0.9)]);
    actions.stop('crouch');
    run(30);
    expect([body.velocity.x, body.height]).toEqual([12, 1.5]);
  });

  test('crawls through a tunnel, and stands up only once it is out', () => {
    const { actions, body, run, until } = scene(TUNNEL, platformerRig({ crouch: {} }));
    actions.play('move', { x: 1 });
    run(120);
    expect(body.position.x).toBeCloseTo(10.625);
    actions.play('crouch');
    until(() => body.position.x > 12);
    actions.stop('crouch');
    run(20, () => expect([actions.isPlaying('crouch'), body.velocity.x]).toEqual([true, 3.2]));
    until(() => body.height === 1.5);
    expect(body.position.x).toBeCloseTo(15.4, 1);
    expect(actions.playing).toEqual(['move']);
  });

  test('stands up for a jump, and ducks again on landing if that is still held', () => {
    const { actions, body, run } = scene(FLOOR, platformerRig({ crouch: {} }));
    actions.play('crouch');
    actions.play('jump');
    run(5);
    expect(body.height).toBe(1.5);
    expect(actions.explain('crouch').message).toContain('not on the floor');
    run(60);
    expect(body.height).toBeCloseTo(0.9);
  });
});

describe('seen from above', () => {
  test('is no faster on a diagonal, from the first tick on', () => {
    const paths = [
      [1, 0],
      [0, -1],
      [1, 1],
      [-1, 1],
    ].map(([x, y]) => {
      const { actions, run } = scene('@', topDownRig(), { at: { x: 0, y: 0 } });
      actions.play('move', { x, y });
      const path = run(30);
      actions.stop('move');
      return [...path, ...run(30)].map((point) => Math.hypot(point.x, point.y).toFixed(9));
    });
    for (const path of paths) expect(path).toEqual(paths[0]);
    expect(Number(paths[0][29]) - Number(paths[0][19])).toBeCloseTo(1);
    expect(paths[0][59]).toBe(paths[0][40]);
  });

  test('slides along a wall, and remembers its heading', () => {
    const { actions, body, run } = scene(FLOOR, topDownRig());
    actions.play('move', { x: -1, y: -1 });
    run(60);
    actions.stop('move');
    expect(body.position.y).toBe(1);
    expect(body.position.x).toBeLessThan(36.7);
    expect(actions.stateOf('move')).toEqual({ x: expect.closeTo(-Math.SQRT1_2), y: expect.closeTo(-Math.SQRT1_2) });
  });

  test('dashes again after the cooldown, though it never lands', () => {
    const { actions, run } = scene('@', topDownRig({ dash: {} }));
    expect([0, 30].map((ticks) => run(ticks) && actions.play('dash', { y: -1 }))).toEqual(['played', 'played']);
  });
});
