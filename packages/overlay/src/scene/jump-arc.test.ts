import { platformerRig } from '@surefoot/actions';
import { defineAction } from '@surefoot/core';
import { expect, test } from 'vitest';
import { scene } from '../testing/scene.ts';
import { JumpArc } from './jump-arc.ts';

const rocket = defineAction({ name: 'rocket', type: 'jump', priority: 99, onPlay: ({ body }) => body.launch(25) });
const changes = {
  'from rest': () => {},
  'at a run': ({ hero, run }) => {
    hero.actions.play('move', { x: 1 });
    run(20);
  },
  'at a sprint': ({ hero, run }) => {
    hero.actions.play('move', { x: 1 });
    hero.actions.play('sprint');
    run(30);
  },
  'into a wall': ({ hero }) => {
    hero.facing = -1;
  },
  'under a tile that was set in play': ({ world }) => world.physics.setTile(4, 3, 'square'),
  'off a platform': ({ world, hero, run }) => {
    world.physics.addPlatform({ x: 10, y: 2, width: 3, height: 0.5 });
    hero.body.teleport({ x: 11, y: 3 });
    run(30);
  },
  'with a power-up': ({ hero }) => hero.actions.add(rocket),
  'after a change of gravity': ({ hero }) => hero.body.configure({ gravity: 30 }),
  'after tuning': ({ hero }) => hero.setRig(platformerRig({ jump: { height: 1.5, timeToApex: 0.5 } })),
};

test.each(Object.keys(changes))('the arc is the path that the real jump then takes: %s', (name) => {
  const setUp = scene({ rig: platformerRig({ sprint: {} }) });
  const { world, hero, run } = setUp;
  const arc = new JumpArc();
  run(5);
  arc.of(hero);
  changes[name](setUp);
  const before = world.hash();
  const { held } = arc.of(hero);
  expect(world.hash()).toBe(before);
  expect(held.length).toBeGreaterThan(8);
  hero.actions.play('move', { x: hero.facing });
  hero.actions.play('jump');
  for (const point of held.slice(1)) {
    run(1);
    expect(hero.body.position.x).toBeCloseTo(point.x, 6);
    expect(hero.body.position.y).toBeCloseTo(point.y, 6);
  }
  expect(hero.body.isOnFloor).toBe(true);
});

test('a tap is lower than a hold, and a character that cannot jump has no arc', () => {
  const { hero, run } = scene();
  run(5);
  const { held, tapped } = new JumpArc().of(hero);
  expect(Math.max(...tapped.map(({ y }) => y))).toBeLessThan(Math.max(...held.map(({ y }) => y)) - 1);
  hero.actions.setActionMap({ move: 'move' });
  expect(new JumpArc().of(hero)).toBeNull();
});

test('the arc stays through its own jump, and goes when the timeline lands in another', () => {
  const { hero, history, run, hold } = scene();
  const arc = new JumpArc();
  run(5);
  const first = arc.of(hero);
  hold('KeyZ', 5);
  expect(arc.of(hero)).toBe(first);
  run(90);
  expect(arc.of(hero)).not.toBeNull();
  history.seek(10);
  expect(arc.of(hero)).toBeNull();
});

test('a long drag of a slider does not pile its rigs up in one scratch world', () => {
  const { hero, run } = scene();
  const worlds = new Set();
  const spy = defineAction({ name: 'spy', type: 'jump', priority: 99, onPlay: ({ world }) => void worlds.add(world) });
  const arc = new JumpArc();
  run(2);
  for (let i = 0; i < 100; i++) {
    hero.setRig(platformerRig({ move: { speed: 5 + i / 100 } }).with({ actions: [spy] }));
    arc.of(hero);
  }
  expect(worlds.size).toBeGreaterThan(2);
  expect(worlds.size).toBeLessThan(10);
});
