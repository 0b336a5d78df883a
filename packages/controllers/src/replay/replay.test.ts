import { platformerRig, rigCodec } from '@surefoot/actions';
import { defineAction, defineRig, defineSystem, Level, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { describe, expect, test } from 'vitest';
import { ReplayController } from './replay-controller.ts';
import { assertReplay, ReplayPlayer } from './replay-player.ts';
import { ReplayRecorder } from './replay-recorder.ts';
import { agileRig, arena, match } from './testing/match.ts';

const codec = rigCodec();
const state = (world) => world.hash({ controllers: false });

/** Records `act`, plays the file in a fresh world, and checks that the two end alike. */
function roundTrip(world, act, setup = undefined) {
  const recorder = new ReplayRecorder(world, { codec });
  act(recorder);
  const replay = recorder.stop();
  expect(state(assertReplay(JSON.stringify(replay), { codec, setup }))).toBe(state(world));
  return replay;
}

describe('a recording plays back exactly', () => {
  test.each([1, 2, 3, 4])('with a keyboard and an AI, from the middle of a game (seed %i)', (seed) => {
    const { world, play } = match({ seed });
    play(seed * 37);
    expect(roundTrip(world, () => play(400))).toMatchObject({ ticks: 400, character: 1, keyframes: [] });
  });

  test('with no ticks at all', () => {
    expect(roundTrip(arena().world, () => {}).ticks).toBe(0);
  });

  test('with requests of game code between ticks, also after the last', () => {
    const { world, hero, play } = match();
    const wind = { name: 'wind' };
    const { keyframes } = roundTrip(world, () => {
      play(60, () => hero.actions.play('move', { x: world.tick / 100, y: undefined }, wind));
      hero.actions.stop('move', wind);
      hero.actions.play('jump');
    });
    expect(keyframes).toEqual([]);
  });

  test('when controllers leave and come back', () => {
    const { world, hero, other, patrol, keyboard, play } = match();
    play(20);
    roundTrip(world, () => {
      world.disconnect(patrol);
      play(20);
      world.disconnect(keyboard);
      world.connect(patrol, hero);
      world.connect(keyboard, other);
      play(60);
    });
  });

  test.each([
    ['spawns', ({ world }) => world.spawn(platformerRig({ jump: { height: 2 } }), { x: 4, y: 5 })],
    ['despawns', ({ world, other }) => world.despawn(other)],
    ['teleports', ({ hero }) => hero.body.teleport({ x: 7, y: 5 })],
    ['changes a tile', ({ world }) => world.physics.setTile(5, 2, 'square')],
    ['tunes a rig', ({ hero }) => hero.setRig(platformerRig({ move: { speed: 3 } }))],
    ['swaps the level', ({ world }) => world.setLevel(asciiLevel('#.@...#\n#######'))],
  ])('when the game %s between ticks', (_, change) => {
    const game = match();
    const { keyframes } = roundTrip(game.world, () => {
      game.play(30);
      change(game);
      game.hero.actions.play('jump');
      game.play(60);
    });
    expect(keyframes).toHaveLength(1);
  });

  test('when a change that follows a request is marked as a keyframe', () => {
    const { world, hero, play } = match();
    const { keyframes } = roundTrip(world, (recorder) => {
      play(30);
      hero.actions.play('jump');
      hero.body.teleport({ x: 7, y: 5 });
      recorder.keyframe();
      play(30);
    });
    expect(keyframes).toHaveLength(1);
  });

  test('on a level with free shapes, surfaces and moving platforms', () => {
    const points = [0, 30, 30].map((x, i) => ({ x, y: i === 2 ? 4 : 0 }));
    const level = new Level({
      width: 30,
      height: 10,
      shapes: [{ kind: 'solid', points, surface: { friction: 0.2 } }],
      platforms: [{ x: 1, y: 3, width: 3, height: 0.5, path: [{ x: 9, y: 5 }], pause: undefined }],
    });
    const world = new World({ level, tickRate: 120 });
    world.spawn(agileRig(), { x: 2, y: 5 }).actions.play('move', { x: 0.3 });
    roundTrip(world, () => Array.from({ length: 300 }, () => world.step()));
  });

  test('after going back in time, as the version that stood', () => {
    const { world, play } = match();
    const replay = roundTrip(world, () => {
      play(40);
      const earlier = world.checkpoint();
      play(50);
      const later = world.checkpoint();
      world.rewind(earlier);
      world.rewind(later);
      play(5);
      world.rewind(earlier);
      play(20);
    });
    expect(replay).toMatchObject({ ticks: 60, keyframes: [] });
  });

  test('after going to before its start, from there', () => {
    const { world, play } = match();
    const saved = world.snapshot();
    play(30);
    const { ticks } = roundTrip(world, () => {
      play(30);
      world.restore(saved);
      play(10);
    });
    expect(ticks).toBe(10);
  });

  test('when it is started and stopped from tick listeners', () => {
    const { world, play } = match();
    let recorder: ReplayRecorder;
    world.events.on('tick', () => {
      if (world.tick === 10) recorder = new ReplayRecorder(world, { codec });
      if (world.tick === 40) recorder.stop();
    });
    play(50);
    expect(recorder.stop().keyframes).toEqual([]);
    expect(assertReplay(recorder.stop(), { codec }).tick).toBe(40);
  });

  test('when it is taken while recording goes on', () => {
    const { world, play } = match();
    roundTrip(world, (recorder) => {
      play(30);
      expect(assertReplay(recorder.toReplay(), { codec }).tick).toBe(30);
      play(30);
    });
  });
});

describe('requests that the world makes by itself are made once', () => {
  const count = defineAction({ name: 'count', state: { times: 0 }, onPlay: (_, self) => void self.state.times++ });
  const rig = agileRig().with({ actions: [count] });
  const ask = (world) => world.character(1).actions.play('count');
  const system = defineSystem({ name: 'asker', onTick: ask });
  const relay = (world) => world.character(2).actions.events.on('requested', () => ask(world));
  const sources = {
    'a tick listener': (world) => world.events.on('tick', () => ask(world)),
    'a beforeTick listener': (world) => world.events.on('beforeTick', () => ask(world)),
    'a listener on its own actions': (world) =>
      world.character(1).actions.events.on('played', ({ action }) => action === 'jump' && ask(world)),
    'a listener on another character': relay,
  };

  test.each(
    Object.keys(sources).flatMap((name) => [
      [name, true],
      [name, false],
    ]),
  )('by %s (there on playback: %s)', (name, isThere) => {
    const { world, hero, play } = match({ rig });
    const recorder = new ReplayRecorder(world);
    sources[name](world);
    play(300);
    const fresh = arena(rig).world;
    if (isThere) sources[name](fresh);
    assertReplay(recorder.stop(), { world: fresh });
    expect(hero.actions.stateOf(count).times).toBeGreaterThan(0);
    expect(fresh.character(1).actions.stateOf(count)).toEqual(hero.actions.stateOf(count));
  });

  test('by a system, also when playback is rewound', () => {
    const { world, play } = match({ rig });
    world.stateOf(system);
    const setup = (fresh) => fresh.register(rig, system);
    const player = new ReplayPlayer(
      roundTrip(world, () => play(50), setup),
      { codec, setup },
    );
    player.seek(20);
    const checkpoint = player.world.checkpoint();
    player.seek(30);
    player.world.rewind(checkpoint);
    player.seek();
    expect([player.divergedAt, state(player.world)]).toEqual([null, state(world)]);
  });
});

describe('a change of behaviour', () => {
  const hopper = (speed) =>
    defineRig({ actions: [defineAction({ name: 'hop', onPlay: ({ body }) => body.launch(speed) })] });

  function recordHop() {
    const { world, hero } = arena(hopper(10));
    const recorder = new ReplayRecorder(world, { codec });
    for (let tick = 0; tick < 90; tick++) {
      if (tick === 42) hero.actions.play('hop');
      world.step();
    }
    return recorder.stop();
  }

  test('is named by its first tick', () => {
    const replay = recordHop();
    const play = (speed) => assertReplay(replay, { codec, setup: (world) => world.register(hopper(speed)) });
    expect(play(10).tick).toBe(90);
    expect(() => play(10.000001)).toThrow('The replay diverges at tick 42, after 42 of its 90 ticks (0.70 s).');
  });

  test('is not mistaken for a missing set-up', () => {
    expect(() => assertReplay(recordHop(), { codec })).toThrow(/cannot start.*uses rig "rig:/);
    expect(() => assertReplay(recordHop())).toThrow('pass { codec: rigCodec() }');
  });
});

describe('in a live world', () => {
  test('controllers rest during playback, and take over afterwards', () => {
    const { world, hero, other, patrol, keyboard, play, down } = match();
    play(10);
    const replay = roundTrip(world, () => play(100));
    play(50);
    const player = new ReplayPlayer(replay, { world });
    play(100);
    expect([player.isDone, player.divergedAt, state(world)]).toEqual([true, null, replay.hash]);
    player.stop();
    expect([hero.actions.isHeld('move'), other.actions.isHeld('move')]).toEqual([false, false]);
    expect([world.controllersOf(hero), world.controllersOf(other)]).toEqual([[keyboard], [patrol]]);
    down('KeyW');
    world.step();
    expect(hero.actions.isHeld('move', keyboard)).toBe(true);
  });

  test('a replay of another level is refused, and the world stays as it was', () => {
    const elsewhere = new World({ level: asciiLevel('@.\n##') });
    const replay = new ReplayRecorder(elsewhere).stop();
    const { world, play } = match();
    play(10);
    const before = [world.hash(), world.controllersOf()];
    expect(() => new ReplayPlayer(replay, { world })).toThrow('it is of another level');
    expect([world.hash(), world.controllersOf()]).toEqual(before);
  });

  test('recorder and player leave no listener behind', () => {
    const { world, hero, play } = match();
    new ReplayPlayer(
      roundTrip(world, () => play(5)),
      { world },
    ).stop();
    expect([world.events.eventNames(), hero.actions.events.eventNames()]).toEqual([[], []]);
  });
});

describe('a ghost', () => {
  function recordRun() {
    const { world, hero, play } = match({ seed: 5 });
    const path = [];
    const replay = roundTrip(world, () => play(300, () => path.push({ ...hero.body.position })));
    return { replay, path };
  }

  test('in a world of its own can be sent to any tick', () => {
    const { replay, path } = recordRun();
    const ghost = new ReplayPlayer(replay, { codec });
    for (const ticks of [200, 50, 51, 300]) {
      ghost.seek(ticks);
      expect({ ...ghost.world.character(replay.character).body.position }).toEqual(path[ticks - 1]);
    }
  });

  test('in a live world retraces the run from when it is connected, and then stands still', () => {
    const { replay, path } = recordRun();
    const { world, play } = match({ seed: 9 });
    play(77);
    const ghost = world.spawn(agileRig(), world.level.spawn);
    const controller = new ReplayController(replay);
    world.connect(controller, ghost);
    const retraced = [];
    play(300, () => retraced.push({ ...ghost.body.position }));
    expect(retraced).toEqual(path);
    play(1);
    expect([controller.isDone, ghost.actions.isHeld('move')]).toEqual([true, false]);
  });

  test('takes up the holds of every caller, and drops them when it is disconnected', () => {
    const { world, hero, other } = arena();
    hero.actions.play('move', { x: 0.5 });
    const replay = roundTrip(world, () => {
      hero.actions.play('move', { x: 0.25 }, 'wind');
      for (let i = 0; i < 9; i++) world.step();
    });
    const controller = new ReplayController(replay);
    world.connect(controller, other);
    world.step();
    expect(other.actions.heldValue('move', 'x')).toBe(0.75);
    world.disconnect(controller);
    world.step();
    expect(other.actions.isHeld('move')).toBe(false);
    expect(() => new ReplayController(replay, { character: 9 })).toThrow('The replay has no character 9.');
  });
});

test('a ghost takes up a hold whose params JSON cannot spell', () => {
  const aim = defineAction({ name: 'aim', mode: 'toggle', params: { range: 1 } });
  const rig = defineRig({ actions: [aim] });
  const { world, hero } = arena(rig);
  hero.actions.play('aim', { range: undefined });
  const recorder = new ReplayRecorder(world);
  world.step();
  const ghost = world.spawn(rig, world.level.spawn);
  const asked = [];
  ghost.actions.events.on('requested', ({ params }) => asked.push(params));
  world.connect(new ReplayController(JSON.stringify(recorder.stop())), ghost);
  world.step();
  expect(asked).toEqual([{ range: undefined }]);
});

test('options that would be ignored are errors', () => {
  const { world } = arena();
  const replay = new ReplayRecorder(world, { codec }).stop();
  expect(() => new ReplayRecorder(world, codec)).toThrow(/ReplayRecorder: "\w+" is not a known option/);
  expect(() => new ReplayRecorder(world, { codec: rigCodec })).toThrow('codec must be a rig codec');
  expect(() => new ReplayPlayer(replay, { codec, setUp() {} })).toThrow('"setUp" is not a known option');
  expect(() => new ReplayPlayer(replay, { codec, async setup() {} })).toThrow('setup must not be async');
  expect(() => new ReplayController(replay, { id: 2 })).toThrow('"id" is not a known option');
});
