import { combat, damage, platformerRig, topDownRig } from '@surefoot/actions';
import { type Character, defineAction, type Rig, TILES, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { describe, expect, test } from 'vitest';
import { scene } from '../ai/testing/scene.ts';
import { PathController, type PathOptions } from './path-controller.ts';

/** A character at the `@`, on its way to the `*`. */
function trip(drawing: string, rig: Rig = platformerRig(), options?: PathOptions) {
  const rows = drawing
    .trim()
    .split('\n')
    .map((row) => row.trim());
  const row = rows.findIndex((line) => line.includes('*'));
  const goal = { x: rows[row].indexOf('*') + 0.5, y: rows.length - 1 - row };
  const setUp = scene(drawing.replace('*', '.'), rig);
  const { world, npc } = setUp;
  const path = new PathController(options);
  const used = new Set<string>();
  npc.actions.events.on('played', ({ action }) => used.add(action));
  world.connect(path, npc);
  path.goTo(goal);
  const finish = () => {
    for (let i = 0; i < 3000 && (i < 5 || path.status === 'moving'); i++) {
      world.step();
      if (npc.body.touched('hazard')) return 'hurt';
    }
    const { x, y } = npc.body.position;
    const isThere = Math.abs(x - goal.x) < 0.15 && Math.abs(y - goal.y) < 0.3;
    return path.status === 'arrived' && !isThere ? `at ${x}, ${y}` : path.status;
  };
  return { ...setUp, path, goal, used, finish };
}

const STEPS = `
  ..........*.
  .........###
  .....##..###
  .@...##..###
  ############`;
const WALL = `
  ......*.
  .....###
  .....###
  .....###
  .....###
  .@...###
  ########`;
const CHASM = `
  .@.............*.
  ####.........####`;

describe('getting there', () => {
  test.each([
    [
      'over slopes',
      'move',
      String.raw`
      ....../##\......
      .@.ab######cd.*.
      ################`,
    ],
    ['up steps', 'jump', STEPS],
    [
      'over spikes',
      'jump',
      `
      .@..^^..^.*.
      ############`,
    ],
    [
      'over spikes under a low roof',
      'jump',
      `
      ############
      ............
      ............
      .@.......*..
      ####^^######
      ############`,
    ],
    [
      'down through a ledge',
      'ledge-drop',
      `
      #.@.#
      #===#
      #...#
      #.*.#
      #####`,
    ],
    [
      'round the end of the floor above',
      'jump',
      `
      ....*....
      ..#####..
      .........
      ....@....
      #########`,
    ],
    [
      'up a ladder',
      'climb',
      `
      *....
      ##H##
      ..H..
      ..H..
      ..H..
      ..H.@
      #####`,
    ],
    [
      'from one hanging ladder to another',
      'jump-off',
      `
      ..H...H.*.
      ..H...H###
      ..H...H...
      ..H.......
      ..H.......
      ..H.......
      @.........
      ####^^^^^^`,
    ],
  ])('%s', (_, action, drawing) => {
    const { finish, used } = trip(drawing);
    expect(finish()).toBe('arrived');
    expect(used).toContain(action);
  });

  test.each([
    ['an air jump', { jump: { airJumps: 1 } }, WALL],
    ['a dash upward', { dash: {} }, WALL],
    ['a dash across', { dash: {} }, CHASM],
    ['a ledge grab', { ledgeGrab: {} }, WALL.replace('  .....###\n', '')],
    [
      'wall jumps',
      { wallJump: {} },
      `
      .....*
      #...##
      ${'#...##\n      '.repeat(9)}#.@.##
      ######`,
    ],
    [
      'a swim',
      { swim: {} },
      `
      .....#.....
      .....#.....
      .....#.....
      .@...#...*.
      ##~~~#~~~##
      ##~~~#~~~##
      ##~~~#~~~##
      ##~~~~~~~##
      ##~~~~~~~##
      ###########`,
    ],
  ])('by %s, if it has that', (_, options, drawing) => {
    expect(trip(drawing).finish()).toBe('unreachable');
    expect(trip(drawing, platformerRig(options)).finish()).toBe('arrived');
  });

  test('by an action that it has never heard of', () => {
    const rocket = defineAction({
      name: 'rocket',
      canPlay: ({ body }: Character) => body.isOnFloor,
      onPlay: ({ body }) => body.launch(24),
    });
    expect(trip(WALL, platformerRig().with({ actions: [rocket] })).finish()).toBe('arrived');
  });

  test('by a script, for an action that must be charged', () => {
    const spring = defineAction({
      name: 'spring',
      mode: 'toggle',
      onStop({ body }: Character, self) {
        if (body.isOnFloor && self.elapsed >= 1) body.launch(24);
      },
    });
    const rig = platformerRig().with({ actions: [spring] });
    const scripts = [{ name: 'spring', steps: [{ press: 'spring', x: 0, until: 1.1 }, { release: 'spring' }] }];
    expect(trip(WALL, rig).finish()).toBe('unreachable');
    expect(trip(WALL, rig, { scripts }).finish()).toBe('arrived');
  });

  test('through a maze seen from above', () => {
    const { world, npc, path } = trip(
      `
      #########
      #.@.#.*.#
      #...#...#
      #.......#
      #########`,
      topDownRig(),
    );
    for (let i = 0; i < 600 && path.status === 'moving'; i++) world.step();
    expect(path.status).toBe('arrived');
    expect(Math.abs(npc.body.position.x - 6.5)).toBeLessThan(0.3);
  });

  test.each([{ friction: 0.1 }, { conveyor: 3 }])('on a floor with %o, and stays there', (surface) => {
    const { world, npc, finish, run } = trip(`
      .@..........*.
      ######..######`);
    const tile = { shapes: [{ ...TILES.square.shapes[0], surface }] };
    for (let x = 0; x < 14; x++) if (x < 6 || x > 7) world.physics.setTile(x, 0, tile);
    expect(finish()).toBe('arrived');
    run(120);
    expect(npc.body.position.x).toBeCloseTo(12.5, 0);
  });

  test.each([20, 144])('at %d ticks a second, with the goal given before it is connected', (tickRate) => {
    const world = new World({ level: asciiLevel(STEPS.replace('*', '.')), tickRate });
    const npc = world.spawn(platformerRig(), { x: 1.5, y: 4 });
    const path = new PathController();
    expect(path.status).toBe('idle');
    path.goTo({ x: 10.2, y: 4 });
    expect(path.status).toBe('moving');
    world.connect(path, npc);
    for (let i = 0; i < 5 * tickRate; i++) world.step();
    expect(path.status).toBe('arrived');
    expect(npc.body.position).toEqual({ x: expect.closeTo(10.2, 0.8), y: 4 });
  });

  test('a squad shares the goal, and each member has its own status', () => {
    const { world, npc, path, finish } = trip(STEPS);
    const weak = world.spawn(platformerRig({ jump: { height: 1 } }), world.level.spawn);
    world.connect(path, weak);
    expect(finish()).toBe('unreachable');
    expect([path.statusOf(npc), path.statusOf(weak)]).toEqual(['arrived', 'unreachable']);
  });
});

describe('when things change', () => {
  test('a fighter that is knocked off finds its way again, and its trials cost it no health', () => {
    const { npc, run, finish } = trip(STEPS, platformerRig().with(combat({ health: { max: 5 } })));
    for (let i = 0; i < 300 && npc.body.position.x < 6.5; i++) run(1);
    damage(npc, 1);
    npc.body.teleport({ x: 3, y: 4 });
    expect(finish()).toBe('arrived');
    expect(npc.stateOf('health').current).toBe(4);
  });

  test('dropped over spikes, it steers for safe ground', () => {
    const { npc, finish } = trip(`
      ...........
      ${'...........\n      '.repeat(4)}.@.......*.
      ####^^^####`);
    npc.body.teleport({ x: 5.5, y: 6 });
    expect(finish()).toBe('arrived');
  });

  test('turns round when the goal moves, and stands when told to stop', () => {
    const { npc, path, run, goal, finish } = trip('.....@....*\n###########');
    run(15);
    path.goTo(Object.assign(goal, { x: 1.2 }));
    expect(finish()).toBe('arrived');
    path.goTo({ x: 9, y: 1 });
    run(10);
    path.stop();
    run(30);
    expect([path.status, npc.body.velocity.x]).toEqual(['idle', 0]);
  });

  test('sets off once a bridge is built, and gives up when it is taken away', () => {
    for (const isKept of [true, false]) {
      const { world, run, finish, path } = trip(CHASM);
      expect(finish()).toBe('unreachable');
      world.physics.setTile(8, 0, 'square');
      run(5);
      expect(path.status).toBe('moving');
      if (!isKept) world.physics.setTile(8, 0, null);
      expect(finish()).toBe(isKept ? 'arrived' : 'unreachable');
    }
  });

  test('jumps a hazard that the game has added', () => {
    const { world, finish } = trip('.@.......*.\n###########');
    world.physics.addSensor({ kind: 'hazard', x: 5, y: 1, width: 1, height: 0.5 });
    expect(finish()).toBe('arrived');
  });

  test.each([
    ['jumps a crate', 1, 'arrived'],
    ['gives up at a gate', 9, 'unreachable'],
  ])('%s that the graph does not know', (_, height, status) => {
    const { world, finish } = trip('.@.......*.\n###########');
    world.physics.addPlatform({ x: 5, y: 1, width: 1, height });
    expect(finish()).toBe(status);
  });

  test('gets off a moving platform that it finds itself on', () => {
    const { world, npc, finish } = trip(CHASM);
    world.physics.addPlatform({ x: 4, y: 0, width: 2, height: 1, path: [{ x: 10, y: 0 }] });
    npc.body.teleport({ x: 5, y: 1 });
    expect(finish()).toBe('arrived');
  });

  test('goes on in a new level', () => {
    const { world, run, finish } = trip(STEPS.replaceAll('.##.', '....'));
    run(20);
    world.setLevel(asciiLevel(STEPS.replace('*', '.')));
    expect(finish()).toBe('arrived');
  });

  test('a follower at distance 0 closes the gap after a short step', () => {
    const { world, npc: leader, run } = scene('.....@.....\n###########');
    const follower = world.spawn(leader.rig, { x: 0.5, y: 1 });
    const follow = new PathController();
    follow.follow(leader, { distance: 0 });
    world.connect(follow, follower);
    run(5);
    leader.body.teleport({ x: 6.3, y: 1 });
    run(120);
    expect(follow.status).toBe('arrived');
    expect(Math.abs(follower.body.position.x - 6.3)).toBeLessThan(0.1);
  });

  test('a follower keeps near its leader, and rests beside it', () => {
    const { world, npc: leader, finish, run } = trip(STEPS);
    const follower = world.spawn(leader.rig, { x: 0.5, y: 1 });
    const follow = new PathController();
    follow.follow(leader, { distance: 1 });
    world.connect(follow, follower);
    expect(finish()).toBe('arrived');
    run(90);
    expect(follow.status).toBe('arrived');
    expect(follower.body.position).toEqual({ x: expect.closeTo(10, -0.3), y: 4 });
    world.despawn(leader);
    run(1);
    expect(follow.status).toBe('unreachable');
  });
});

describe('goals that are no place', () => {
  test.each([
    ['in rock', { x: 10.5, y: 1.5 }],
    ['high in the air', { x: 1.5, y: 9 }],
    ['outside the level', { x: -500, y: 1 }],
  ])('one %s is unreachable', (_, goal) => {
    const { path, finish } = trip(STEPS);
    path.goTo(goal);
    expect(finish()).toBe('unreachable');
  });

  test('a point that is not a number is an error, and the old goal stays', () => {
    const { path, finish } = trip(STEPS);
    expect(() => path.goTo({ x: Number.NaN, y: 1 })).toThrow('goTo: x must be a finite number, but is NaN.');
    expect(finish()).toBe('arrived');
  });
});

test('draws its graph and its route, and that changes nothing', () => {
  const [drawn, plain] = [trip(STEPS), trip(STEPS)];
  drawn.run(30, () => drawn.path.gizmos(drawn.npc));
  plain.run(30);
  const gizmos = drawn.path.gizmos(drawn.npc);
  expect(new Set(gizmos.map(({ kind }) => kind))).toEqual(new Set(['graph', 'graph jumps', 'path']));
  expect(gizmos.at(-1)?.points.at(-1)).toEqual({ x: 10.5, y: expect.closeTo(4, 0) });
  expect(drawn.world.hash()).toBe(plain.world.hash());
});

test('a follower that is given its order again in every tick still keeps its distance', () => {
  const { world, npc, run } = scene(`
    ................
    .@..............
    ################`);
  const leader = world.spawn(platformerRig(), { x: 13.5, y: 1 });
  const path = new PathController();
  world.connect(path, npc);
  run(240, () => path.follow(leader, { distance: 4 }));
  expect(path.status).toBe('arrived');
  expect(leader.body.position.x - npc.body.position.x).toBeGreaterThan(3);
});
