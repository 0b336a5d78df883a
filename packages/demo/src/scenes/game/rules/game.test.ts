import { readFileSync } from 'node:fs';
import { assertReplay, checkRollback } from '@surefoot/controllers';
import { describe, expect, test } from 'vitest';
import { Bot } from '../testing/bot.ts';
import { level } from '../testing/level.ts';
import { playThrough } from '../testing/play.ts';
import { createGame } from './game.ts';
import { footOf, objectsOf } from './objects.ts';
import { progress, timeOf } from './progress.ts';

function scene() {
  const game = createGame(level);
  const run = (ticks) => {
    for (let i = 0; i < ticks; i++) game.world.step();
  };
  const visit = (type, index = 0) => {
    game.hero.body.teleport(footOf(objectsOf(level, type)[index]));
    run(2);
  };
  return { ...game, run, visit, health: () => game.hero.stateOf('health').current };
}

describe('a whole run', () => {
  test('the stored replay reaches the goal (testing/record.ts records it again)', () => {
    const { world, hero } = createGame(level);
    assertReplay(readFileSync(new URL('../samples/summit.replay', import.meta.url)), { world });
    expect(world.stateOf(progress).finishedAt).toBe(world.tick);
    expect(hero.actions.has('air-jump')).toBe(true);
  });

  test('doing as the signs say uses every move, passes every checkpoint, and costs no life', () => {
    const game = createGame(level);
    const { actions, events } = game.hero;
    const done = new Set();
    let checkpoints = 0;
    actions.events.on('played', ({ action }) => done.add(action));
    events.on('stomped', ({ target }) => done.add(`stomp ${target.rig.name}`));
    events.on('checkpoint', () => checkpoints++);
    game.world.events.on('tick', () => done.add(game.hero.body.floor?.platform?.options.name));
    playThrough(game);
    const moves = ['move', 'jump', 'ledge-drop', 'climb', 'bounce', 'swim', 'wall-jump', 'dash', 'air-jump'];
    expect([...done]).toEqual(expect.arrayContaining([...moves, 'stomp beetle', 'stomp wolf', 'Ferry', 'Hoist']));
    expect(done).not.toContain('die');
    expect(checkpoints).toBe(objectsOf(level, 'Checkpoint').length);
  });

  test('the fox is never out of sight for long, and makes most of the way on its own legs', () => {
    const game = createGame(level);
    const { world, hero, companion } = game;
    let [away, longest, carried] = [0, 0, 0];
    let last = companion.body.position.x;
    companion.events.on('respawned', () => {
      carried += companion.body.position.x - last;
    });
    world.events.on('tick', () => {
      last = companion.body.position.x;
      away = Math.abs(hero.body.position.x - last) > 15 ? away + world.dt : 0;
      longest = Math.max(longest, away);
    });
    playThrough(game);
    expect(longest).toBeLessThan(4);
    expect(carried).toBeLessThan(level.width / 3);
  });

  test('nothing that decides the game is kept outside the world', () => {
    const game = createGame(level);
    game.world.connect(new Bot(game), game.hero);
    checkRollback(game.world);
    for (let i = 0; i < 300; i++) game.world.step();
    expect(game.world.stateOf(progress).coins).toBeGreaterThan(3);
  });
});

test('a coin counts once, and a rewind puts it back', () => {
  const { world, run, visit } = scene();
  const coins = () => world.physics.sensors.filter(({ kind }) => kind === 'coin').length;
  const [start, all] = [world.checkpoint(), coins()];
  for (let round = 0; round < 2; round++) {
    visit('Coin');
    run(30);
    visit('Coin');
    expect([world.stateOf(progress).coins, coins()]).toEqual([1, all - 1]);
    world.rewind(start);
    expect([world.stateOf(progress).coins, coins()]).toEqual([0, all]);
  }
});

test('the fox takes no coins and cannot finish the game', () => {
  const { world, companion, run } = scene();
  for (const type of ['Coin', 'Goal']) {
    companion.body.teleport(footOf(objectsOf(level, type)[0]));
    run(2);
  }
  expect(world.stateOf(progress)).toEqual({ coins: 0, finishedAt: null });
});

test('a fall leads back to the last checkpoint, with the feather and the fox', () => {
  const { hero, companion, run, visit, health } = scene();
  visit('Feather');
  visit('Checkpoint', 2);
  visit('Pit');
  expect(health()).toBe(0);
  run(180);
  expect(hero.body.position.x).toBe(footOf(objectsOf(level, 'Checkpoint')[2]).x);
  expect([health(), hero.actions.has('air-jump')]).toEqual([3, true]);
  expect(Math.abs(companion.body.position.x - hero.body.position.x)).toBeLessThan(3);
});

test('a beetle costs a heart, and a checkpoint gives it back', () => {
  const { visit, health } = scene();
  visit('Beetle');
  expect(health()).toBe(2);
  visit('Checkpoint');
  expect(health()).toBe(3);
});

test('wolves come for a hero that they can see, but cannot leave their hollow', () => {
  const { world, hero, run, health } = scene();
  const wolves = world.characters.filter(({ rig }) => rig.name === 'wolf');
  hero.body.teleport({ x: 323.5, y: 60 });
  run(360);
  expect(wolves[1].body.position.x).toBeGreaterThan(321);
  expect(health()).toBe(3);
  hero.body.teleport({ x: 316, y: 57 });
  run(100);
  expect(health()).toBeLessThan(3);
});

test('the clock stops at the goal', () => {
  const { world, run, visit } = scene();
  run(60);
  visit('Goal');
  run(60);
  visit('Player');
  visit('Goal');
  expect(timeOf(world)).toBeCloseTo(61 / 60);
});
