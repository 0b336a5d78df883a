import { defineAction } from '@surefoot/core';
import { expect, test } from 'vitest';
import { arena, heard, mortal, tap } from '../combat/testing/arena.ts';
import { type AnimationOptions, animation, damage, fighterRig, platformerRig, playClip } from '../index.ts';

function animated(options?: AnimationOptions, rig = mortal(), drawing?: string, tickRate?: number) {
  const scene = arena(drawing, tickRate);
  const hero = scene.spawn(rig.with({ components: [animation(options)] }), 2.5);
  const changes = heard(hero, 'stateChanged');
  return { ...scene, hero, state: hero.stateOf('animation'), shown: () => changes.map(({ to }) => to).join(' ') };
}

test('follows a run, a jump, a crawl, a dash, a swing, a hit and a death', () => {
  const { hero, run, shown, state } = animated({}, fighterRig({ crouch: {} }));
  const { actions } = hero;
  const script: [() => unknown, number][] = [
    [() => actions.play('move', { x: 1 }), 10],
    [() => actions.play('jump'), 60],
    [() => actions.play('crouch'), 10],
    [() => actions.stop('move'), 20],
    [() => actions.stop('crouch'), 5],
    [() => tap(hero, 'dash'), 30],
    [() => tap(hero, 'attack'), 30],
    [() => damage(hero, 1), 70],
    [() => damage(hero, 9), 5],
  ];
  for (const [act, ticks] of script) {
    act();
    run(ticks);
  }
  expect(shown()).toBe('run jump fall run crawl crouch idle dash run idle attack idle hurt idle die');
  run(60);
  expect(state.clip).toBe('idle');
});

test('shows climbing, swimming, gliding, sliding and hanging', () => {
  const rig = platformerRig({ swim: {}, glide: {}, wallSlide: {}, ledgeGrab: {} });
  const clipIn = (drawing: string, y: number, request: string, params = {}) => {
    const { hero, run, state } = animated({}, rig, drawing);
    hero.body.teleport({ x: 2.5, y });
    hero.actions.play(request, params);
    run(25);
    return state.clip;
  };
  const tall = (row: string, top = '') => `${top}${`${row}\n`.repeat(9)}#####`;
  expect(clipIn(tall('..H..'), 1, 'move', { y: 1 })).toBe('climb');
  expect(clipIn(tall('~~~~~'), 3, 'move', { y: 1 })).toBe('swim');
  expect(clipIn(tall('.....'), 8, 'glide')).toBe('glide');
  expect(clipIn(tall('...##'), 6, 'move', { x: 1 })).toBe('wall-slide');
  expect(clipIn(tall('...##', '.....\n'), 9.2, 'move', { x: 1 })).toBe('ledge-grab');
});

test('each swing of a combo starts its clip again', () => {
  const { hero, run, state } = animated({}, fighterRig());
  const times: number[] = [];
  tap(hero, 'attack');
  run(1);
  tap(hero, 'attack');
  run(25, () => times.push(state.time));
  expect(times.filter((time, i) => time < times[i - 1])).toHaveLength(1);
});

test.each([
  [1, 60],
  [1, 10],
  [2.5, 144],
  [100, 30],
])('no event is lost or doubled at speed %d and %i ticks a second', (speed, rate) => {
  const events = [
    { at: 0.2, name: 'c' },
    { at: 0, name: 'a' },
    { at: 0.07, name: 'b' },
  ];
  const { hero, run } = animated({ clips: { idle: { duration: 0.2, speed, events } } }, mortal(), undefined, rate);
  const sent = heard(hero, 'clipEvent');
  run(2 * rate);
  expect(sent.map(({ name }) => name).join('')).toBe('abc'.repeat(10 * speed));
});

test('running makes two footsteps a lap, also in a longer clip, and none at speed 0', () => {
  const { hero, run, state } = animated({ clips: { run: { duration: 1 } } });
  const sent = heard(hero, 'clipEvent');
  hero.actions.play('move', { x: 1 });
  run(120);
  state.speed = 0;
  run(60);
  expect(sent.map(({ name, tick }) => `${name} ${tick}`)).toEqual([0, 30, 60, 90].map((tick) => `footstep ${tick}`));
});

test("a clip's finish ends its action, sooner at a higher speed", () => {
  const cast = defineAction({ name: 'cast', duration: Infinity });
  const clips = { cast: { when: { playing: 'cast' }, duration: 1, speed: 2, loop: false, ends: 'cast' } };
  const { hero, run, shown } = animated({ clips }, mortal().with({ actions: [cast] }));
  const finished = heard(hero, 'clipFinished');
  tap(hero, 'cast');
  run(29, () => expect(hero.actions.isPlaying('cast')).toBe(true));
  run(5);
  expect([hero.actions.playing, shown(), finished.length]).toEqual([[], 'cast idle', 1]);
});

test('a clip that is played by name stays until it finishes, is let go, or the character is hurt', () => {
  const { hero, run, shown } = animated({ clips: { wave: { duration: 0.5, loop: false }, sit: {} } });
  playClip(hero, 'wave');
  hero.actions.play('move', { x: 1 });
  run(30);
  expect(shown()).toBe('wave');
  run(1);
  playClip(hero, 'sit');
  run(99);
  playClip(hero, null);
  run(1);
  playClip(hero, 'sit');
  damage(hero, 1);
  run(1);
  expect(shown()).toBe('wave run sit run sit hurt');
});

test('only the allowed clips cut one short', () => {
  const land = { when: ({ body }) => body.justLanded, duration: 0.2, loop: false, to: ['jump'] };
  const { hero, run, shown } = animated({ clips: { land } });
  hero.body.teleport({ x: 3, y: 1.1 });
  run(8);
  expect([shown(), playClip(hero, 'run')]).toEqual(['fall land', 'not-allowed']);
  run(12);
  expect(shown()).toBe('fall land idle');
});

test("a listener that changes the clip hears no more of the old one's events", () => {
  const events = [0, 0.001].map((at) => ({ at, name: 'tick' }));
  const { hero, run } = animated({ clips: { idle: { duration: 1, events }, sit: {} } });
  const sent = heard(hero, 'clipEvent');
  hero.events.on('clipEvent', () => playClip(hero, 'sit'));
  run(5);
  expect(sent).toHaveLength(1);
});

test('bad clips name their fault', () => {
  expect(() => animation({ clips: { a: { loop: false } } })).toThrow('clip "a" does not loop, so it needs a duration');
  expect(() => animation({ clips: { a: { ends: 'x' } } })).toThrow('would never end its action');
  expect(() => animation({ clips: { a: { to: ['b'] } } })).toThrow('Clip "b" is not in "animation"');
  expect(() => animation({ clips: { a: { duration: 0 } } })).toThrow('clips.a.duration must be at least 0.001');
  expect(() => animation({ usual: false })).toThrow('must have a clip');
  expect(() => playClip(animated().hero, 'rnu')).toThrow(/Clip "rnu" is not in .* "run"/);
});
