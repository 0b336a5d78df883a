import { describe, expect, test } from 'vitest';
import { defineAction, defineComponent, defineRig, defineSystem, World } from '../index.ts';
import { cast, lasting, toggle } from '../testing/cast.ts';
import { drawn, FLOOR } from '../testing/scene.ts';

const move = (speed = 8) =>
  toggle('move', {
    params: { x: 0 },
    state: { ticks: 0 },
    settings: { speed },
    onTick: ({ body }, self) => {
      body.runSpeed = self.params.x * speed;
      self.state.ticks++;
    },
  });
const pusher = () => ({
  name: 'pusher',
  control(character) {
    character.actions.play('move', { x: 1 }, this);
  },
});

test('a tick runs in its documented order', () => {
  const order = [];
  const note = (name) => () => order.push(name) > 0;
  const system = defineSystem({ name: 'score', onTick: note('system') });
  const { world, hero, actions } = cast({
    actions: [
      lasting('wait', { onTick: note('action') }),
      defineAction({ name: 'late', buffer: 1, canPlay: () => !note('retry')() }),
    ],
    components: [
      defineComponent({ name: 'part', systems: [system], onTick: note('component'), onMoved: note('moved') }),
    ],
  });
  world.connect({ control: note('ai') }, hero);
  world.connect({ external: true, poll: note('device'), control() {} }, hero);
  world.physics.addSensor({ kind: 'coin', x: 2, y: 1, width: 1, height: 1 });
  hero.body.events.on('entered', note('event'));
  world.events.on('tick', note('tick'));
  actions.play('wait');
  actions.play('late');
  order.length = 0;
  world.step();
  expect(order).toEqual(['device', 'ai', 'retry', 'component', 'action', 'moved', 'system', 'event', 'tick']);
  order.length = 0;
  world.step({ external: false });
  expect(order[0]).toBe('ai');
});

describe('advance', () => {
  test('gives the same ticks at every frame rate', () => {
    const paths = [[1 / 30], [1 / 60], [1 / 144], [0.001, 0.05, 0.013, 0]].map((frames) => {
      const { world, hero } = cast({});
      const path = [];
      world.events.on('tick', () => path.push(hero.body.position.y));
      hero.body.launch(19);
      for (let frame = 0; path.length < 40; frame++) world.advance(frames[frame % frames.length]);
      return path.slice(0, 40);
    });
    for (const path of paths) expect(path).toEqual(paths[0]);
  });

  test('runs exactly one tick for each frame of one tick, and returns the fraction left', () => {
    const { world } = cast({});
    for (let frame = 1; frame <= 10_000; frame++) {
      world.advance(frame / 60 - (frame - 1) / 60);
      if (world.tick !== frame) expect(world.tick).toBe(frame);
    }
    expect(world.advance(1.5 / 60)).toBeCloseTo(0.5);
  });

  test('is capped after a stall, can be paused and slowed, and refuses what is no time', () => {
    const { world } = cast({});
    world.advance(1000);
    expect(world.tick).toBe(15);
    world.timeScale = 0.25;
    world.advance(0.2);
    world.isPaused = true;
    world.advance(0.2);
    expect(world.tick).toBe(18);
    expect(() => world.advance(Number.NaN)).toThrow(/seconds .* NaN/);
  });
});

describe('controllers', () => {
  test('one drives many, each with its own memory and luck, and lets go when it leaves', () => {
    const { world, hero, run } = cast({ actions: [move()] });
    const other = world.spawn(hero.rig, { x: 5, y: 1 });
    const luck = new Map();
    const squad = {
      memory: { ticks: 0 },
      control(character, { memory, random }) {
        luck.set(character, [++memory.ticks, random.next()]);
        character.actions.play('move', { x: 1 }, this);
      },
    };
    world.connect(squad, hero, other);
    run(2);
    expect(luck.get(hero)[0]).toBe(2);
    expect(luck.get(hero)[1]).not.toBe(luck.get(other)[1]);
    world.disconnect(squad, hero);
    run(1);
    expect([hero.actions.playing, other.actions.playing, world.controllersOf(other)]).toEqual([[], ['move'], [squad]]);
  });

  test('characters can come and go in mid-tick', () => {
    const split = defineAction({
      name: 'split',
      onTick(character) {
        character.world.spawn(character.rig, character.body.position);
        character.world.despawn(character);
      },
    });
    const { world, hero, run, told } = cast({ actions: [split, move()] });
    world.connect(pusher(), hero);
    hero.actions.play('split');
    run(2);
    expect(told()).toEqual(['+split', '+move', '-split despawned', '-move despawned']);
    expect([world.characters.map(({ id }) => id), world.physics.bodies.length, world.controllersOf()]).toEqual([
      [2],
      1,
      [],
    ]);
  });
});

test('a level swap ends what is playing, and moves everyone to the new spawn', () => {
  const gold = defineComponent({ name: 'gold', state: { coins: 0 } });
  const { world, hero, actions, told, run } = cast({
    actions: [lasting('float', { onTick: ({ body }) => (body.gravityScale = 0) })],
    components: [gold],
  });
  world.physics.addPlatform({ x: 0, y: 1, width: 9, height: 1, path: [{ x: 9, y: 9 }] });
  hero.stateOf(gold).coins = 3;
  actions.play('float');
  run(5);
  world.setLevel(drawn('..@\n...\n###'));
  run(30);
  expect([told(), hero.body.position, hero.stateOf(gold)]).toEqual([
    ['+float', '-float respawned'],
    { x: 2.5, y: 1 },
    { coins: 3 },
  ]);
  hero.respawn();
  expect([hero.body.position.y, hero.stateOf(gold)]).toEqual([2, { coins: 0 }]);
});

test('a change of rig keeps what is playing, under the new settings', () => {
  const { hero, actions, told, run } = cast({ actions: [move(), lasting('wave')] });
  actions.play('move', { x: 1 });
  actions.play('wave');
  run(3);
  told();
  hero.setRig(defineRig({ name: 'hero', body: { height: 1 }, actions: [move(2)] }));
  run(1);
  expect([told(), hero.body.velocity.x, hero.body.height, actions.stateOf('move')]).toEqual([
    ['-wave removed'],
    2,
    1,
    { ticks: 4 },
  ]);
});

test.each([
  [() => new World({}), /level must come from/],
  [() => new World({ level: drawn(FLOOR), tickRate: 0 }), /tickRate .* is 0/],
  [() => new World({ level: drawn(FLOOR), seed: 0.5 }), /seed .* is 0.5/],
  [() => new World({ level: drawn(FLOOR), tickrate: 30 }), /"tickrate" is not a known option/],
  [({ hero }) => hero.rig.with(move()), /such as \{ actions: \[dive\] \}/],
  [({ hero }) => hero.rig.with({ action: [move()] }), /"action" is not a known option/],
  [({ world }) => world.register(pusher()), /Controllers are connected/],
  [({ world }) => world.spawn({}, { x: 1, y: 1 }), /needs a rig/],
  [({ world, hero }) => world.spawn(hero.rig), /position must be a point/],
  [({ world }) => world.spawn(defineRig({ body: { width: -1 } }), { x: 1, y: 1 }), /width/],
  [({ world, hero }) => world.connect({}, hero), /control method/],
  [({ world }) => world.connect(pusher(), cast({}).hero), /not a character of this world/],
  [({ hero }) => hero.respawn({ x: Number.NaN, y: 0 }), /NaN/],
  [({ hero }) => hero.stateOf('health'), /Component "health" is not in/],
])('wrong input %# is an error that changes nothing', (act, message) => {
  const given = cast({ actions: [move()] });
  const before = given.world.hash();
  expect(() => act(given)).toThrow(message);
  expect(given.world.hash()).toBe(before);
});

test('a spawn that a component refuses leaves no body behind', () => {
  const world = new World({ level: drawn(FLOOR) });
  const fussy = defineComponent({
    name: 'fussy',
    onCreate() {
      throw new Error('not here');
    },
  });
  expect(() => world.spawn(defineRig({ components: [fussy] }), { x: 2, y: 1 })).toThrow('not here');
  expect([world.characters, world.physics.bodies]).toEqual([[], []]);
});
