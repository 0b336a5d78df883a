import { describe, expect, test } from 'vitest';
import { topDownRig } from '../rigs/top-down-rig.ts';
import { weapons } from '../weapons/weapons.ts';
import { combat } from './combat.ts';
import { hitbox } from './striker.ts';
import { arena, beetle, dummy, life, mortal, tap } from './testing/arena.ts';

const WALL = `${'...#....\n'.repeat(4)}########`;

/** Whether a swing from just left of x = 3 hurts a target at (x, y). */
function lands(drawing: string, x: number, y = 1, swing = {}, target = dummy()) {
  const { spawn, run } = arena(drawing);
  const [hero, other] = [spawn(mortal({ melee: { combo: [swing] } }), 2.625), spawn(target, x, y)];
  run(1);
  tap(hero, 'attack');
  run(30);
  return life(other).current < life(other).max;
}

describe('a swing', () => {
  test.each([
    ['stops at a wall', WALL, 4.375, 1, false],
    ['reaches as far without it', '........\n########', 4.375, 1, true],
    ['goes over a low block', '........\n........\n...#....\n########', 4.375, 1, true],
    ['goes under a low roof', '...#....\n...#....\n........\n########', 4.375, 1, true],
    ['reaches one who stands on a step', '........\n........\n...#####\n########', 3.9, 2, true],
    ['reaches up a hill', '........\n..../###\n.../####\n########', 3.7, 2.075, true],
  ])('%s', (_, drawing, x, y, expected) => {
    expect(lands(drawing, x, y)).toBe(expected);
  });

  test('goes through a wall when it is told to', () => {
    expect(lands(WALL, 4.375, 1, { throughWalls: true })).toBe(true);
  });

  test('meets a hurtbox that reaches through the wall', () => {
    expect(lands(WALL, 5, 1, {}, dummy({ hurtboxes: [{ width: 4.2 }] }))).toBe(true);
  });

  test('breaks a crate that is part of the level', () => {
    const crate = topDownRig({ body: { layers: ['level'] } }).with(combat());
    expect(lands('........\n........\n########', 3.375, 1, {}, crate)).toBe(true);
  });
});

test.each([
  ['=', true],
  ['#', false],
])('a blast reaches through a floor of %s, up and down: %s', (tile, expected) => {
  const blast = hitbox({ x: 0, width: 2, height: 8 });
  const { spawn, run } = arena(`.....\n.....\n${tile.repeat(5)}\n.....\n.....\n#####`);
  const pair = [spawn(dummy(), 2.5, 1), spawn(dummy(), 2.5, 4)];
  for (const one of pair) blast.strike(one);
  run(10);
  expect(pair.map((one) => life(one).current < 1000)).toEqual([expected, expected]);
});

test('a hitbox that is still out hits once the wall has gone', () => {
  const { world, spawn, run } = arena(WALL);
  const [hero, other] = [spawn(mortal(), 2.625), spawn(dummy(), 4.375)];
  hitbox({ active: 1 }).strike(hero);
  run(5);
  expect(life(other).current).toBe(1000);
  world.physics.setTile(3, 1, null);
  run(5);
  expect(life(other).current).toBe(999);
});

test.each([undefined, true])('a knife and a wide touch follow throughWalls: %s', (throughWalls) => {
  const { spawn, run } = arena(WALL);
  const hero = spawn(mortal().with(weapons({ weapons: { knife: { kind: 'melee', throughWalls } } })), 2.625);
  const enemy = spawn(beetle({ health: { max: 3 }, contact: { width: 4, throughWalls } }), 4.375);
  run(1);
  const touched = life(hero).current < 3;
  hero.respawn();
  tap(hero, 'fire');
  run(5);
  expect([touched, life(enemy).current < 3]).toEqual([!!throughWalls, !!throughWalls]);
});
