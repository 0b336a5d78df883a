import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { platformerRig } from '@surefoot/actions';
import { World } from '@surefoot/core';
import { asciiLevel, loadLevel } from '@surefoot/levels';
import { describe, expect, test } from 'vitest';
import { mirrorOf } from './mirror.ts';
import { PathController } from './path-controller.ts';
import { PathGraph } from './path-graph.ts';
import { generatedLevel, seeded } from './testing/generated-level.ts';
import { runRandomPlay, runTrips } from './testing/trials.ts';

const PATIENCE = 120_000;
const level = generatedLevel(3, 40, 18);

function linksIn(world: World) {
  const { survey } = mirrorOf(world, platformerRig(), []);
  return survey.spots
    .within({ minX: 0, minY: 0, maxX: level.width, maxY: level.height })
    .flatMap((spot) =>
      [survey.steps(spot), survey.leaps(spot)].map(
        ({ links, work }) =>
          `${spot.x} ${spot.y} ${work}: ${links.map(({ to, seconds }) => [to.x, to.y, seconds, survey.spots.in(Math.floor(to.x), Math.floor(to.y + 1e-3)).includes(to)])}`,
      ),
    );
}

describe('building', { timeout: PATIENCE }, () => {
  test('goes in slices, and equal rigs share the result', () => {
    const world = new World({ level });
    const graph = new PathGraph(world, platformerRig());
    let slices = 1;
    while (!graph.build(2000)) slices++;

    const { scratch } = mirrorOf(world, platformerRig(), []).survey;
    const { work } = scratch;
    expect(work / slices).toBeGreaterThan(1000);
    expect(work / slices).toBeLessThan(3000);
    new PathGraph(world, platformerRig()).build();
    expect(scratch.work).toBe(work);
  });

  test('a mended graph is the same as a fresh one', () => {
    const random = seeded(5);
    const world = new World({ level });
    for (let round = 0; round < 4; round++) {
      linksIn(world);
      for (const tile of [null, 'square', 'ledge', 'hazard', 'ladder'] as const)
        if (random.next() < 0.5)
          world.physics.setTile(Math.floor(random.range(1, 39)), Math.floor(random.range(2, 12)), tile);
      const fresh = new World({ level });
      fresh.restore(world.snapshot());
      expect(linksIn(world)).toEqual(linksIn(fresh));
    }
  });

  test('a change costs the same in a level four times as long', () => {
    const [short, long] = [8, 32].map((count) => {
      const world = new World({ level: asciiLevel(`${'...#....'.repeat(count)}\n${'########'.repeat(count)}`) });
      const graph = new PathGraph(world, platformerRig());
      graph.build();
      const { scratch } = mirrorOf(world, platformerRig(), []).survey;
      const { work } = scratch;
      world.physics.setTile(30, 1, 'square');
      graph.build();
      return scratch.work - work;
    });
    expect(short).toBeGreaterThan(0);
    expect(long).toBe(short);
  });
});

describe('determinism', { timeout: PATIENCE }, () => {
  function setUp() {
    const world = new World({ level });
    const [leader, follower] = [0, 1].map(() => world.spawn(platformerRig(), level.spawn));
    const [lead, follow] = [0, 1].map(() => new PathController({ workPerTick: 300 }));
    world.connect(lead, leader);
    world.connect(follow, follower);
    lead.goTo(goal);
    follow.follow(leader);
    const run = (ticks: number): string => {
      for (let i = 0; i < ticks; i++) {
        if (world.tick === 90) world.physics.setTile(20, 9, 'square');
        world.step();
      }
      return world.hash();
    };
    return { world, run, lead };
  }
  const { floors } = new PathGraph(new World({ level }), platformerRig()).reachFrom(level.spawn);
  const goal = floors.findLast(({ isReached }) => isReached)?.points[0] ?? level.spawn;

  test('a fresh world goes on alike from a snapshot taken in mid-build, mid-jump or mid-mend', () => {
    const first = setUp();
    for (const ticks of [7, 40, 45, 61, 500]) {
      const second = setUp();
      second.world.restore(JSON.parse(JSON.stringify(first.world.snapshot())));
      expect(second.run(ticks)).toBe(first.run(ticks));
    }
    expect(first.lead.status).toBe('arrived');
  });

  test('a rewind, or a graph that was built ahead, changes nothing', () => {
    const { world, run } = setUp();
    const start = world.checkpoint();
    const hashes = [run(30), run(200)];
    world.rewind(start);
    expect([run(30), run(200)]).toEqual(hashes);
    const warm = setUp();
    new PathGraph(warm.world, platformerRig()).build();
    expect([warm.run(30), warm.run(200)]).toEqual(hashes);
  });
});

test('tells which floors and things a lower jump puts out of reach', () => {
  const world = new World({
    level: asciiLevel(`
      ..........
      .......###
      .......###
      .@.....###
      ##########`),
  });
  const coin = { x: 3, y: 5, width: 0.5, height: 0.5 };
  const [high, low] = [3.2, 2].map((height) =>
    new PathGraph(world, platformerRig({ jump: { height } })).reachFrom({ x: 1.5, y: 3 }),
  );
  expect([high.floors.map(({ isReached }) => isReached), high.touches(coin)]).toEqual([[true, true], true]);
  expect([low.floors.map(({ isReached }) => isReached), low.touches(coin)]).toEqual([[true, false], false]);
});

describe('on generated levels', { timeout: PATIENCE }, () => {
  test.each([
    ['plain', 21, platformerRig()],
    ['swimming and dashing', 22, platformerRig({ swim: {}, dash: {} })],
  ])('a %s rig arrives where the graph says it can, and random play finds nowhere else', (_, seed, rig) => {
    const level = generatedLevel(seed, 40, 18);
    expect(runTrips(level, rig, 25, seed)).toEqual({ total: 25, misses: [] });
    const { total, misses } = runRandomPlay(level, rig, 30_000, seed);
    expect(total).toBeGreaterThan(40);
    expect(misses).toEqual([]);
  });
});

// These levels belong to their authors, so they are not in the project. SUREFOOT_LEVELS names their folder.
const folder = process.env.SUREFOOT_LEVELS;

describe.runIf(folder)('on real levels', { timeout: PATIENCE }, () => {
  test('99 in 100 trips arrive', async () => {
    const maps = JSON.parse(readFileSync(join(folder as string, 'expected.json'), 'utf8')).filter(
      ({ playable }) => playable,
    );
    const misses: string[] = [];
    for (const { path } of maps)
      misses.push(...runTrips(await loadLevel(join(folder as string, path)), platformerRig(), 91, 1).misses);
    expect(misses.length, misses.join('\n')).toBeLessThanOrEqual(0.01 * 91 * maps.length);
  });
});

test('wrong arguments are named', () => {
  const world = new World({ level: asciiLevel('@.\n##') });
  const rig = platformerRig();
  const graph = new PathGraph(world, rig);
  const { spawn } = world.level;
  expect(() => new PathGraph(world.level, rig)).toThrow('PathGraph needs a 2D world');
  expect(() => new PathGraph(world, world.spawn(rig, spawn))).toThrow('PathGraph needs a rig');
  expect(() => graph.build(0)).toThrow('work must be a number from 1');
  expect(() => graph.findPath(spawn, { x: 1 })).toThrow('findPath: y must be');
  expect(() => graph.reachFrom(undefined)).toThrow('reachFrom: x must be');
});
