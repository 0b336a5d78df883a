import { describe, expect, test } from 'vitest';
import { defineAction, defineComponent, defineRig, logActions } from '../index.ts';
import { cast, lasting, toggle } from '../testing/cast.ts';

const walk = toggle('walk', { type: 'move', params: { x: 0 }, combine: (total, next) => (total.x += next.x) });
const swim = toggle('swim', { type: 'move', params: { x: 0 } });
const jump = lasting('jump');

describe('maps', () => {
  const maps = { free: { go: 'move', hop: 'jump' }, busy: { hop: 'jump' } };

  test('bind requests to types, and without one each public type is its own request', () => {
    const { actions } = cast({ actions: [walk, jump], maps });
    expect([actions.play('move'), actions.play('go')]).toEqual(['unmapped', 'played']);
    actions.remapper.setActiveMap(null);
    expect([actions.actionMap, actions.isPlaying('walk')]).toEqual([{ move: 'move', jump: 'jump' }, true]);
    expect(actions.stop('move')).toBe('stopped');
  });

  test('are edited live, and the stored ones stay as they were', () => {
    const { actions } = cast({ actions: [walk, jump], maps });
    actions.setRequest('leap', 'jump');
    expect(actions.actionMap).toEqual({ go: 'move', leap: 'jump' });
    actions.setRequest('go', null);
    expect([actions.actionMap, actions.remapper.getMap('free')]).toEqual([{ leap: 'jump' }, maps.free]);
    actions.setActionMap({ a: 'move' });
    expect([actions.play('a'), actions.remapper.activeMap]).toEqual(['played', null]);
  });

  test('keep private and unmapped actions for the inside of the character', () => {
    const health = defineComponent({ name: 'health' });
    const { actions, hero } = cast({
      actions: [lasting('die', { private: true }), jump],
      components: [health],
      maps: { none: {} },
      profiles: { all: ['jump'] },
    });
    expect([actions.play('die'), actions.play('jump')]).toEqual(['private', 'unmapped']);
    expect([hero.find(health).start('die'), hero.find(health).start('jump')]).toEqual(['played', 'played']);
  });

  test.each([
    [
      ({ actions }) => actions.setProfile('swiming'),
      'Profile "swiming" is not in rig "hero". Its profiles are: dry, swimming.',
    ],
    [({ actions }) => actions.remapper.setActiveMap('x'), /Map "x" is not in/],
    [({ actions }) => actions.setActionMap({ a: 'move', b: 'move' }), /both "a" and "b"/],
    [({ actions }) => actions.setRequest('a', 'fly'), /"fly" is not in/],
    [({ actions }) => actions.remove('fly'), /Action "fly" is not in/],
    [({ actions }) => actions.add(toggle('walk')), /already an action named "walk"/],
    [({ actions }) => actions.play('move', { x: Number.NaN }), /"x" of "move" must be a finite number, but is NaN/],
    [({ actions }) => actions.play('move', { x: '1' }), /must be a finite number, but is "1"/],
    [() => defineRig({ actions: [walk], profiles: { a: ['run'] } }), /Action "run" is not in/],
    [() => defineRig({ actions: [walk, toggle('walk')] }), /Two actions/],
    [() => defineRig({ actions: [{ name: 'raw' }] }), /defineAction/],
    [() => defineAction({ name: 'a', ontick() {} }), /"ontick" is not a known option/],
    [() => defineAction({ name: 'a', state: { seen: new Set() } }), /state of "a" holds a Set/],
  ])('wrong input %# is an error that changes nothing', (act, message) => {
    const given = cast({ actions: [{ dry: [walk], swimming: [swim] }] });
    given.actions.play('move', { x: 1 });
    const before = given.world.hash();
    expect(() => act(given)).toThrow(message);
    expect(given.world.hash()).toBe(before);
  });
});

describe('profiles', () => {
  test('follow from nesting: each permits its own nodes and those around it', () => {
    const { actions } = cast({ actions: [jump, { dry: [walk, { armed: [lasting('shoot')] }], wet: [swim] }] });
    const open = (profile) => {
      actions.setProfile(profile);
      return ['jump', 'move', 'shoot']
        .map((request) => actions.explain(request))
        .flatMap(({ result, action }) => (result === 'can-play' ? [action] : []));
    };
    expect(actions.profile).toBe('dry');
    expect(['dry', 'armed', 'wet', null].map(open)).toEqual([
      ['jump', 'walk'],
      ['jump', 'walk', 'shoot'],
      ['jump', 'swim'],
      ['jump', 'walk', 'shoot'],
    ]);
  });

  test('hand a held request over, and never press a held one-shot again', () => {
    const { actions, told, run } = cast({ actions: [{ dry: [walk, jump], wet: [swim] }] });
    actions.play('move', { x: 1 });
    actions.play('jump');
    told();
    actions.setProfile('wet');
    expect(told()).toEqual(['-walk cut-off', '-jump cut-off', '+swim']);
    actions.setProfile('dry');
    run(5);
    expect(told()).toEqual(['-swim cut-off', '+walk']);
  });

  test('spare private actions, and the action that asked for the switch', () => {
    const attack = lasting('attack', {
      onPlay: ({ actions }, self) => {
        self.start('hurt');
        actions.remapper.setActiveMap('attacking');
      },
    });
    const { actions } = cast({
      actions: [walk, attack, lasting('hurt', { private: true })],
      maps: { free: { move: 'move', attack: 'attack' }, attacking: {} },
    });
    actions.play('move');
    actions.play('attack');
    expect(actions.playing).toEqual(['attack', 'hurt']);
    actions.remapper.setActiveMap('free');
    expect(actions.playing).toEqual(['walk', 'attack', 'hurt']);
  });

  test('permit a node that joins later wherever its type is', () => {
    const { actions } = cast({ actions: [{ dry: [jump], wet: [swim] }] });
    actions.add(lasting('super-jump', { type: 'jump', priority: 1 }));
    expect(actions.explain('jump').action).toBe('super-jump');
    actions.setProfile('wet');
    expect(actions.play('jump')).toBe('not-permitted');
  });
});

describe('choice', () => {
  const instant = (name, priority, can) =>
    defineAction({ name, type: 'jump', priority, canPlay: () => can.has(name) || `no ${name}` });

  test('takes the highest priority that can play, and explains those it passed', () => {
    const can = new Set(['air', 'ground']);
    const { actions, told } = cast({
      actions: [instant('air', -1, can), instant('wall', 1, can), instant('ground', 0, can)],
    });
    actions.play('jump');
    expect(told()).toEqual(['+ground', '-ground finished']);
    can.clear();
    const refusals = [];
    actions.events.on('refused', (event) => refusals.push(event));
    expect(actions.play('jump', {}, 'pad')).toBe('cannot-play');
    expect(refusals).toMatchObject([
      {
        request: 'jump',
        caller: 'pad',
        reason: 'cannot-play',
        message: 'wall: no wall; ground: no ground; air: no air',
      },
    ]);
  });

  test('a shadow hides those below it for as long as it is attached, and they hear of it', () => {
    const heard = [];
    const plain = lasting('jump', { onReachable: () => heard.push('on'), onUnreachable: () => heard.push('off') });
    const { actions, told } = cast({
      actions: [plain],
      spares: [lasting('super', { type: 'jump', priority: 1, shadows: true, canPlay: () => false })],
    });
    actions.play('jump');
    actions.add('super');
    expect([told(), actions.play('jump')]).toEqual([['+jump', '-jump cut-off'], 'cannot-play']);
    actions.remove('super');
    expect([actions.play('jump'), heard]).toEqual(['played', ['on', 'off', 'on']]);
  });
});

describe('collisions', () => {
  test('any block refuses before anything is popped', () => {
    const { actions, told } = cast({
      actions: [lasting('idle', { yieldsTo: ['*'] }), lasting('guard', { blocks: ['jump'] }), jump],
    });
    actions.play('guard');
    actions.play('idle');
    told();
    expect([actions.play('jump'), actions.explain('jump').blockedBy, told()]).toEqual(['blocked', 'guard', []]);
    actions.remove('guard');
    actions.play('jump');
    expect(told()).toEqual(['-guard removed', '-idle popped', '+jump']);
  });

  test('an action never collides with itself, and collide has the first word', () => {
    const dash = lasting('dash', {
      blocks: ['*'],
      restarts: true,
      collide: (_, self, { name }) => (name === 'jump' && self.elapsed > 0 ? 'pop' : undefined),
    });
    const { actions, run } = cast({ actions: [dash, jump] });
    expect([actions.play('dash'), actions.play('dash'), actions.play('jump')]).toEqual(['played', 'played', 'blocked']);
    run(1);
    expect([actions.play('jump'), actions.playing]).toEqual(['played', ['jump']]);
  });

  test('a held toggle that was popped comes back when its popper has ended', () => {
    const { actions, run, told } = cast({
      actions: [walk, defineAction({ name: 'dash', duration: 0.1, pops: ['move'] })],
    });
    actions.play('move', { x: 1 });
    actions.play('dash');
    run(6);
    expect(told()).toEqual(['+walk', '-walk popped', '+dash', '-dash finished']);
    run(1);
    expect(told()).toEqual(['+walk']);
  });
});

describe('life', () => {
  test('a running toggle takes new params and does not restart', () => {
    const seen = [];
    const aim = toggle('aim', { params: { x: 0, y: 5 }, onTick: (_, self) => seen.push({ ...self.params }) });
    const { actions, told, run } = cast({ actions: [aim] });
    const params = { x: 1, y: 1 };
    actions.play('aim', params);
    params.x = 9;
    run(1);
    expect(actions.play('aim', { x: 2 })).toBe('updated');
    run(1);
    expect([seen, told()]).toEqual([
      [
        { x: 1, y: 1 },
        { x: 2, y: 5 },
      ],
      ['+aim'],
    ]);
  });

  test('a one-shot hears of its release and plays on', () => {
    const heard = [];
    const { actions } = cast({ actions: [lasting('attack', { onRelease: (_, self) => heard.push(self.isHeld) })] });
    actions.play('attack');
    expect([actions.play('attack'), actions.stop('attack'), actions.stop('attack'), heard]).toEqual([
      'already-playing',
      'released',
      'not-held',
      [false],
    ]);
    expect(actions.isPlaying('attack')).toBe(true);
  });

  test('a toggle that ends itself stays ended under the same hold', () => {
    const { actions, run, told } = cast({ actions: [toggle('glide', { duration: 0.05 })] });
    actions.play('glide');
    run(30);
    expect(told()).toEqual(['+glide', '-glide finished']);
  });

  test('respawn and despawn stop everything once; a held toggle outlasts only the respawn', () => {
    const { actions, hero, world, told, run } = cast({ actions: [{ dry: [walk], wet: [swim] }, jump] });
    actions.setProfile('wet');
    actions.play('move', { x: 1 });
    actions.play('jump');
    told();
    hero.respawn({ x: 9, y: 1 });
    run(1);
    expect([told(), hero.body.position.x]).toEqual([['-swim respawned', '-jump respawned', '+walk'], 9]);
    world.despawn(hero);
    world.despawn(hero);
    expect([told(), actions.play('jump')]).toEqual([['-walk despawned'], 'despawned']);
  });
});

describe('buffer', () => {
  test.each([
    [0, 1],
    [6, 1],
    [7, 0],
  ])('a press that can play %d ticks later fires %d times', (wait, times) => {
    let isReady = false;
    const { actions, run, told } = cast({
      actions: [defineAction({ name: 'jump', buffer: 0.1, canPlay: () => isReady })],
    });
    expect(actions.play('jump')).toBe('buffered');
    actions.stop('jump');
    run(wait);
    isReady = true;
    run(20);
    expect(told().filter((line) => line === '+jump')).toHaveLength(times);
  });
});

describe('callers', () => {
  test('each holds its own request, the action combines them, and the last to let go ends it', () => {
    const xs = [];
    const { actions, run } = cast({
      actions: [toggle('move', { ...walk, name: 'move', onTick: (_, self) => xs.push(self.params.x) })],
    });
    const dizzy = { name: 'dizzy' };
    actions.play('move', { x: 1 }, 'pad');
    actions.play('move', { x: -0.25 }, dizzy);
    run(1);
    expect([actions.heldValue('move', 'x'), actions.stop('move'), actions.stop('move', 'pad')]).toEqual([
      0.75,
      'not-held',
      'released',
    ]);
    run(1);
    expect([actions.stop('move', dizzy), xs]).toEqual(['stopped', [0.75, -0.25]]);
  });
});

describe('re-entry', () => {
  test('a dash asked for by a listener on a jump runs after the jump has started', () => {
    const { actions, told } = cast({ actions: [jump, lasting('dash', { pops: ['jump'] })] });
    const answers = [];
    actions.events.on('played', ({ action }) => action === 'jump' && answers.push(actions.play('dash')));
    expect([actions.play('jump'), answers, actions.playing]).toEqual(['played', ['queued'], ['dash']]);
    expect(told()).toEqual(['+jump', '-jump popped', '+dash']);
  });

  test('a listener on the end of a dash can cancel everything and crouch', () => {
    const { actions, told, run } = cast({
      actions: [defineAction({ name: 'dash', duration: 0.05 }), toggle('crouch'), walk],
    });
    actions.events.on('stopped', ({ action }) => {
      if (action !== 'dash') return;
      actions.stopAll();
      actions.play('crouch');
    });
    actions.play('move');
    actions.play('dash');
    run(10);
    expect(told()).toEqual(['+walk', '+dash', '-dash finished', '-walk cancelled', '+crouch']);
  });

  test('a loop ends in an error that names it, and the player goes on', () => {
    const ping = defineAction({ name: 'ping', onStop: (_, self) => self.start('pong') });
    const pong = defineAction({ name: 'pong', onPlay: ({ actions }) => actions.play('ping') });
    const { actions } = cast({ actions: [ping, pong, jump] });
    expect(() => actions.play('ping')).toThrow(/in a loop: start\("pong"\) → play\("ping"\)/);
    expect([actions.play('jump'), actions.playing]).toEqual(['played', ['jump']]);
  });

  test.each(['onPlay', 'onTick', 'onStop'])('an %s that throws is heard, and its start still has one stop', (hook) => {
    const fail = () => {
      throw new Error('oops');
    };
    const { actions, told, run } = cast({
      actions: [defineAction({ name: 'bad', duration: 0.05, [hook]: fail }), jump],
    });
    expect(() => {
      actions.play('bad');
      run(5);
    }).toThrow('oops');
    run(5);
    expect([told(), actions.play('jump')]).toEqual([
      ['+bad', `-bad ${hook === 'onStop' ? 'finished' : 'error'}`],
      'played',
    ]);
  });
});

test('the logger tells the story of each request', () => {
  const { actions } = cast({ actions: [walk, lasting('jump', { canPlay: () => 'not on the floor', buffer: 0.1 })] });
  const lines = [];
  const undo = logActions(actions, (line) => lines.push(line));
  actions.play('move', { x: 1 }, 'pad');
  actions.play('jump');
  actions.stop('move', 'pad');
  undo();
  actions.play('move');
  expect(lines).toEqual([
    'pad asks for "move" with {"x":1}',
    '  "walk" plays for pad',
    'game asks for "jump"',
    '  refused (cannot-play): jump: not on the floor; buffered',
    'pad lets go of "move"',
    '  "walk" stops: released',
  ]);
});

test('an action can tell that a playing one, or the profile, holds it back', () => {
  const seen = [];
  const shy = lasting('shy', { onIdle: (_, self) => seen.push(self.isHeldBack) });
  const { actions, run } = cast({
    actions: [lasting('guard', { blocks: ['shy'] }), shy],
    profiles: { both: ['guard', 'shy'], neither: [] },
  });
  for (const change of [
    () => {},
    () => actions.play('guard'),
    () => actions.stopAll(),
    () => actions.setProfile('neither'),
  ]) {
    change();
    run(1);
  }
  expect(seen).toEqual([false, true, false, true]);
});
