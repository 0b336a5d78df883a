import { defineAction } from '@surefoot/core';
import { expect, test } from 'vitest';
import { platformerRig } from '../rigs/platformer-rig.ts';
import { swim } from './swim.ts';
import { scene } from './testing/scene.ts';

// The surface is at y = 6.
const POOL = `
  .@................................
  ###~~~~~~~~~~~~~~~~~~~~~##########
  ${'###~~~~~~~~~~~~~~~~~~~~~##########\n  '.repeat(4)}##################################`;
const DEEP = { at: { x: 10, y: 2 } };
const rig = platformerRig({ swim: {}, dash: {} });

test('holding right into water hands over from running to swimming, and back on the far bank', () => {
  const { actions, body, log, run, until, pressJump } = scene(POOL, rig);
  actions.play('move', { x: 1 });
  run(150);
  expect([actions.profile, body.velocity.x, log]).toEqual(['swimming', 5, ['+move', '-move', '+swim']]);
  until(() => body.isOnWall);
  expect(pressJump()).toBe('jump-off');
  run(60);
  expect([actions.profile, actions.playing, body.position.y, body.velocity.x]).toEqual(['grounded', ['move'], 6, 8]);
});

test.each([{}, { y: 1 }])('floats up and lies still at the surface, with the stick at %o', (stick) => {
  const { actions, run, log } = scene(POOL, rig, DEEP);
  run(2);
  actions.play('move', stick);
  const path = run(300).slice(200);
  expect(new Set(path.map(({ y }) => y)).size).toBe(1);
  expect(path[0].y).toBeCloseTo(5, 0.8);
  expect(log).toEqual(['+swim']);
});

test('dives, no faster on a diagonal, and goes on swimming when the stick is let go', () => {
  const { actions, body, run } = scene(POOL, rig, { at: { x: 10, y: 4.5 } });
  run(2);
  actions.play('move', { x: -1, y: -1 });
  run(30);
  expect(Math.hypot(body.velocity.x, body.velocity.y)).toBeCloseTo(5);
  actions.stop('move');
  run(30, () => expect(actions.playing).toEqual(['swim']));
  expect(body.velocity).toEqual({ x: 0, y: 1.5 });
});

test('the water breaks a long fall', () => {
  const { run } = scene(POOL, rig, { at: { x: 10, y: 30 } });
  expect(Math.min(...run(200).map(({ y }) => y))).toBeGreaterThan(1.5);
});

test('wades through a puddle', () => {
  const { actions, run, log } = scene('@.~~~~~....\n###########', rig);
  actions.play('move', { x: 1 });
  run(60);
  expect(log).toEqual(['+move']);
});

test('works on a rig without profiles', () => {
  const { actions, body, run } = scene(POOL, platformerRig().with({ actions: [swim()] }));
  actions.play('move', { x: 1 });
  run(150);
  expect([actions.profile, actions.playing, body.velocity.x]).toEqual([null, ['swim'], 5]);
});

test('a respawn, or taking the move away, goes back to dry rules', () => {
  for (const leave of [(hero) => hero.respawn({ x: 1.5, y: 6 }), (hero) => hero.actions.remove('swim')]) {
    const { hero, actions, body, run } = scene(POOL, rig, DEEP);
    actions.play('move', { x: -0.01 });
    run(10);
    leave(hero);
    run(60);
    expect([actions.profile, actions.playing, body.isOnFloor]).toEqual(['grounded', ['move'], true]);
  }
});

test('comes back after a stun, without a refusal on each tick of it', () => {
  const stun = defineAction({ name: 'stun', duration: 0.5, pops: ['*'], blocks: ['*'] });
  const { actions, run } = scene(POOL, rig.with({ actions: [stun] }), DEEP);
  const refused: unknown[] = [];
  actions.events.on('refused', (event) => refused.push(event));
  run(10);
  actions.play('stun');
  run(20);
  expect(actions.playing).toEqual(['stun']);
  run(20);
  expect([actions.playing, refused]).toEqual([['swim'], []]);
});
