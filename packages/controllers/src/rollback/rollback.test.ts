import { rigCodec } from '@surefoot/actions';
import { defineAction, defineRig } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { PatrolController } from '../ai/patrol-controller.ts';
import { assertReplay } from '../replay/replay-player.ts';
import { ReplayRecorder } from '../replay/replay-recorder.ts';
import { agileRig, arena, typist } from '../replay/testing/match.ts';
import { Rollback } from './rollback.ts';

function machine(name, options = {}, seed = 1) {
  const { world, hero, other } = arena();
  world.connect(new PatrolController(), world.spawn(agileRig(), { x: 5, y: 2 }));
  const player = typist(seed);
  const sent = [];
  const rollback = new Rollback(world, {
    players: name === 'a' ? { a: hero, b: other } : { b: other, a: hero },
    local: name ? { [name]: player.keyboard } : {},
    send: (input) => sent.push(JSON.parse(JSON.stringify(input))),
    ...options,
  });
  return { world, hero, other, rollback, sent, ...player };
}

const jump = (tick) => ({ player: 'b', tick, requests: [{ request: 'jump' }] });

test.each([
  { lag: 0, options: {} },
  { lag: 6, options: {} },
  { lag: 6, options: { checkpointEvery: 1 } },
  { lag: 12, options: { delay: 3, checkpointEvery: 7 } },
  { lag: 40, options: { window: 8 } },
])('two machines agree with one that had every input in time: %j', ({ lag, options }) => {
  const TICKS = 300;
  const machines = [machine('a', options, 3), machine('b', options, 4)];
  let wire = [];
  let luck = 1;
  const posted = [0, 0];
  for (let frame = 0; wire.length > 0 || machines.some(({ world }) => world.tick < TICKS); frame++) {
    for (const [i, { world, rollback, fidget, sent }] of machines.entries()) {
      fidget();
      if (world.tick < TICKS) rollback.step();
      // Each is sent twice, and the copies overtake each other.
      for (const input of sent.slice(posted[i]).flatMap((each) => [each, each])) {
        luck = (luck * 48271) % 2147483647;
        wire.push({ at: frame + (luck % (lag + 1)), to: machines[1 - i], input });
      }
      posted[i] = sent.length;
    }
    for (const { at, to, input } of wire) if (at <= frame) to.rollback.receive(input);
    wire = wire.filter(({ at }) => at > frame);
  }
  const spectator = machine(null);
  for (const { sent, rollback } of machines) {
    expect(sent.filter(({ requests }) => requests.length > 0).length).toBeGreaterThan(10);
    for (const input of sent) spectator.rollback.receive(input);
    rollback.correct();
  }
  for (let i = 0; i < TICKS; i++) spectator.rollback.step();
  expect(machines.map(({ world }) => world.hash())).toEqual([spectator.world.hash(), spectator.world.hash()]);
});

test('effects can tell a tick that is run again, and a press meanwhile is neither lost nor doubled', () => {
  const { world, hero, other, rollback, down, sent } = machine('a', { checkpointEvery: 1 });
  const heard = [];
  for (const character of [hero, other]) {
    character.actions.events.on('played', ({ action }) =>
      heard.push([character.id, action, world.tick, world.isResimulating]),
    );
  }
  for (let i = 0; i < 10; i++) rollback.step();
  down('KeyZ');
  rollback.receive(jump(4));
  rollback.step();
  expect(heard).toEqual([
    [2, 'jump', 4, true],
    [1, 'jump', 10, false],
  ]);
  expect(sent.map(({ tick }) => tick)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

test('a right guess, or a repeat, costs no rollback', () => {
  const { rollback } = machine('a', { checkpointEvery: 1 });
  for (let i = 0; i < 10; i++) rollback.step();
  rollback.receive({ player: 'b', tick: 0, requests: [] });
  expect(rollback.correct()).toBe(0);
  rollback.receive(jump(2));
  expect(rollback.correct()).toBe(8);
  rollback.receive(jump(2));
  expect([rollback.correct(), rollback.confirmedTick]).toEqual([0, 1]);
});

test('it waits for a silent player, and goes on when the input comes', () => {
  const { world, rollback } = machine('a', { window: 5 });
  for (let i = 0; i < 20; i++) rollback.advance(1 / 60);
  expect([world.tick, rollback.isWaiting]).toEqual([5, true]);
  rollback.receive(jump(0));
  rollback.advance(1 / 60);
  expect(world.tick).toBe(6);
});

test('a delay holds local input back by so many ticks', () => {
  const { hero, rollback, down } = machine('a', { delay: 2 });
  down('KeyD');
  const moving = Array.from({ length: 4 }, () => rollback.step() ?? hero.actions.isPlaying('move'));
  expect(moving).toEqual([false, false, true, true]);
});

test('a character that a wrong guess removed comes back with its player', () => {
  const { world, other, rollback } = machine('a');
  world.events.on('tick', () => world.tick === 10 && other.body.isOnFloor && world.despawn(other));
  for (let i = 0; i < 15; i++) rollback.step();
  expect(other.isRemoved).toBe(true);
  rollback.receive(jump(6));
  rollback.receive({ player: 'b', tick: 12, requests: [{ request: 'move', params: { x: -1 } }] });
  rollback.correct();
  expect([other.isRemoved, other.actions.isPlaying('move')]).toEqual([false, true]);
});

test('a recording of a match holds its corrected course', () => {
  const { world, rollback, fidget } = machine('a');
  const recorder = new ReplayRecorder(world, { codec: rigCodec() });
  for (let tick = 0; tick < 100; tick++) {
    fidget();
    if (tick >= 5) rollback.receive(tick % 30 ? { player: 'b', tick: tick - 5, requests: [] } : jump(tick - 5));
    rollback.step();
  }
  const replay = recorder.stop();
  expect(replay.keyframes).toEqual([]);
  expect(assertReplay(replay, { codec: rigCodec() }).hash({ controllers: false })).toBe(
    world.hash({ controllers: false }),
  );
});

describe('bad input', () => {
  test.each([
    [null, 'must be of type object'],
    [{ ...jump(1), tick: 1.5 }, 'tick must be'],
    [{ ...jump(1), player: 'a' }, '"a" is not a player at another machine'],
    [jump(1e9), 'too far ahead'],
    [
      { ...jump(1), requests: [{ request: 'move', params: { x: 'left' } }] },
      'param "x" of "move" must be of type number',
    ],
    [{ ...jump(1), requests: [{ request: 'move', params: { x: Number.NaN } }] }, 'requests[0].params.x'],
  ])('%j is refused and changes nothing', (input, message) => {
    const { rollback } = machine('a');
    for (let i = 0; i < 5; i++) rollback.step();
    expect(() => rollback.receive(input)).toThrow(message);
    expect([rollback.correct(), rollback.confirmedTick]).toEqual([0, 0]);
  });

  test('a wrong set-up is named', () => {
    const { world, hero } = arena();
    const { keyboard } = typist();
    const start = (options) => () => new Rollback(world, { players: { a: hero }, ...options });
    expect(start({ local: { b: keyboard } })).toThrow('"b" is not among the players');
    expect(start({ players: { a: arena().hero } })).toThrow('not a character of this world');
    world.connect(keyboard, hero);
    expect(start({ local: { a: keyboard } })).toThrow('connected to the world');
  });
});

test('an input whose sending throws is sent again, and not lost', () => {
  const sent = [];
  let isOpen = false;
  const send = (input) => {
    if (!isOpen) throw new Error('The socket is still connecting.');
    sent.push(input);
  };
  const { rollback, down } = machine('a', { send });
  down('KeyZ');
  expect(() => rollback.step()).toThrow('still connecting');
  isOpen = true;
  rollback.receive(jump(0));
  rollback.step();
  expect(sent).toEqual([
    { player: 'a', tick: 0, requests: [{ request: 'jump' }] },
    { player: 'a', tick: 1, requests: [] },
  ]);
});

test('a wrong param is refused also for a request that only a later map has', () => {
  const aim = defineAction({ name: 'aim', mode: 'toggle', params: { angle: 0 } });
  const { world, hero } = arena(defineRig({ actions: [aim], maps: { unarmed: {}, armed: { aim: 'aim' } } }));
  hero.actions.remapper.setActiveMap('unarmed');
  const rollback = new Rollback(world, { players: { b: hero } });
  const requests = [{ request: 'aim', params: { angle: 'up' } }];
  expect(() => rollback.receive({ player: 'b', tick: 5, requests })).toThrow('must be of type number');
});
