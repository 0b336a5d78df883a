import { platformerRig } from '@surefoot/actions';
import { Simulation } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import {
  ChaseController,
  DizzyController,
  FleeController,
  PathController,
  PatrolController,
  RoutineController,
  wakeWhenNear,
} from '../index.ts';
import { scene } from './testing/scene.ts';

const FIELD = `${'.'.repeat(50)}@${'.'.repeat(50)}\n${'#'.repeat(101)}`;

describe('a dizzy effector', () => {
  test("staggers the player's walk, and leaves it as it was when its time is up", () => {
    const { world, npc: hero, run } = scene(FIELD);
    hero.actions.play('move', { x: 0.5 }, 'player');
    world.connect(new DizzyController({ strength: 0.4, duration: 2 }), hero);
    const speeds: number[] = [];
    run(120, () => speeds.push(hero.body.velocity.x));
    expect(Math.max(...speeds)).toBeGreaterThan(5.5);
    expect(Math.min(...speeds.slice(10))).toBeLessThan(2.5);
    run(20);
    expect(world.controllersOf(hero)).toEqual([]);
    expect(hero.body.velocity.x).toBe(4);
  });
});

describe('waking', () => {
  test('each of a squad moves only while the player is near it', () => {
    const { world, npc, run } = scene(FIELD);
    const far = world.spawn(npc.rig, { x: 90, y: 1 });
    const hero = world.spawn(npc.rig, { x: 30, y: 1 });
    world.connect(wakeWhenNear(new PatrolController(), { target: hero, range: 8 }), npc, far);
    run(30);
    expect(npc.body.position.x).toBe(50.5);
    hero.body.teleport({ x: 45, y: 1 });
    run(120);
    expect(npc.body.position.x).toBeCloseTo(55.4, 0);
    expect([npc.body.velocity.x, far.body.position.x]).toEqual([0, 90]);
  });

  test('says so when it comes too late', () => {
    const { world, npc, run } = scene(FIELD);
    const path = new PathController();
    world.connect(path, npc);
    wakeWhenNear(path, { target: npc });
    expect(() => run(1)).toThrow('must be called before world.connect');
  });

  test('refuses a sleep range inside the waking one', () => {
    const { npc } = scene(FIELD);
    expect(() => wakeWhenNear(new PatrolController(), { target: npc, sleepRange: 2 })).toThrow(
      'sleepRange must be at least',
    );
  });
});

describe('handing over in mid-air', () => {
  const ISLANDS = `
    .....................
    ..@..................
    #####^^^###^^^#######
    #####################`;

  test('the AI lands a jump that the player began, and the player one that the AI began', () => {
    const { world, npc: hero, run } = scene(ISLANDS);
    const player = { external: true, control() {} };
    const ai = new PathController();
    const log: string[] = [];
    hero.actions.events.on('played', ({ action }) => log.push(`+${action}`));
    hero.actions.events.on('stopped', ({ action }) => log.push(`-${action}`));
    const safely = () => expect(hero.body.touched('hazard')).toBe(false);
    world.connect(player, hero);
    hero.actions.play('move', { x: 1 }, player);
    run(18);
    hero.actions.play('jump', {}, player);
    run(15);

    const { x } = hero.body.velocity;
    ai.goTo({ x: 19, y: 2 });
    world.disconnect(player, hero);
    world.connect(ai, hero);
    expect([hero.body.isOnFloor, hero.body.velocity.x]).toEqual([false, x]);
    for (let i = 0; i < 300 && hero.body.position.x < 12.5; i++) run(1, safely);

    expect(hero.body.isOnFloor).toBe(false);
    world.disconnect(ai, hero);
    expect([hero.actions.isHeld('move'), hero.actions.isHeld('jump')]).toEqual([false, false]);
    world.connect(player, hero);
    hero.actions.play('move', { x: 1 }, player);
    run(40, safely);
    world.disconnect(player, hero);
    run(10);
    expect(hero.body.position.y).toBe(2);
    expect(log.filter((line) => line[0] === '+').length).toBe(log.length / 2);
  });
});

test('a world full of AI goes on to the same hash after a restore into a fresh one', () => {
  function setUp() {
    const {
      world,
      npc: hero,
      run,
    } = scene(`
      #.........==.........#
      #..@....#......#.....#
      ######################`);
    const spawn = (x: number) => world.spawn(platformerRig(), { x, y: 1 });
    const steps = [
      { play: 'move', params: { x: -1 }, wait: [0.1, 0.5] as const },
      { play: 'jump', wait: 0.3 },
    ];
    world.connect(new PatrolController({ turnsAtEdges: false }), hero);
    world.connect(new DizzyController(), hero);
    world.connect(new ChaseController({ target: hero, patrol: { pause: 0.2 } }), spawn(12), spawn(18));
    world.connect(new FleeController({ target: hero, range: 3 }), spawn(6));
    world.connect(
      wakeWhenNear(new RoutineController({ routines: [{ steps }] }), { target: hero, range: 7 }),
      spawn(11),
    );
    return { world, run };
  }
  const first = setUp();
  for (let round = 0; round < 8; round++) {
    const second = setUp();
    second.world.restore(JSON.parse(JSON.stringify(first.world.snapshot())));
    first.run(47);
    second.run(47);
    expect(second.world.hash()).toBe(first.world.hash());
  }
});

test.each([
  ['PatrolController', new PatrolController()],
  ['ChaseController', new ChaseController({ target: [] })],
  ['FleeController', new FleeController({ target: [] })],
  ['PathController', new PathController()],
])('a %s in a world without tiles says that it needs a 2D one', (name, controller) => {
  expect(() => controller.poll(new Simulation({ kind: '3d' }))).toThrow(`${name} needs a 2D world.`);
});
