import { defineAction } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { arena, heard, mortal } from '../combat/testing/arena.ts';
import {
  animation,
  changeState,
  conditions,
  damage,
  isTrue,
  setCondition,
  startTimer,
  stateMachine,
  timeLeft,
  timers,
} from '../index.ts';

function withParts(...components) {
  const scene = arena();
  return { ...scene, hero: scene.spawn(mortal().with({ components }), 5) };
}

describe('a state machine', () => {
  test('exits, enters and announces in order, and refuses what is not allowed', () => {
    const log: string[] = [];
    const state = (name: string, to: string[]) => ({
      to,
      onEnter: (_, from) => log.push(`enter ${name} from ${from}`),
      onExit: (_, next) => log.push(`exit ${name} to ${next}`),
    });
    const { hero } = withParts(stateMachine({ states: { a: state('a', ['b']), b: state('b', []), c: {} } }));
    hero.events.on('stateChanged', ({ machine, from, to }) => log.push(`${machine}: ${from} to ${to}`));
    expect(['c', 'a', 'b', 'a'].map((to) => changeState(hero, to))).toEqual([
      'not-allowed',
      'unchanged',
      'changed',
      'not-allowed',
    ]);
    expect(log).toEqual(['enter a from null', 'exit a to b', 'enter b from a', 'state: a to b']);
    hero.respawn();
    expect([log.at(-1), hero.stateOf('state').current]).toEqual(['enter a from null', 'a']);
  });

  test('a change from inside a hook waits its turn', () => {
    const b = { onEnter: (character) => expect(changeState(character, 'c')).toBe('queued') };
    const { hero } = withParts(stateMachine({ states: { a: {}, b, c: {} } }));
    const changes = heard(hero, 'stateChanged');
    changeState(hero, 'b');
    expect(changes.map(({ from, to }) => from + to)).toEqual(['ab', 'bc']);
  });

  test('a loop of changes and a hook that throws both leave it usable', () => {
    const toward = (to: string) => ({ onEnter: (character) => changeState(character, to) });
    const broken = { onEnter: () => JSON.parse('oops') };
    const { hero } = withParts(stateMachine({ states: { rest: {}, a: toward('b'), b: toward('a'), broken } }));
    expect(() => changeState(hero, 'a')).toThrow(/in a loop: a → b/);
    expect(() => changeState(hero, 'broken')).toThrow(SyntaxError);
    expect(changeState(hero, 'rest')).toBe('changed');
  });

  test('changes by itself on conditions and after times, beside another machine', () => {
    const calm = { next: [{ to: 'angry', when: { healthBelow: 3 } }] };
    const mood = stateMachine({
      name: 'mood',
      states: { calm, angry: { to: [], next: [{ to: 'calm', after: 0.5 }] } },
    });
    const face = stateMachine({
      states: { plain: { next: [{ to: 'red', when: { state: 'angry', of: 'mood' } }] }, red: {} },
    });
    const { hero, run } = withParts(mood, face);
    const changes = heard(hero, 'stateChanged');
    run(10);
    damage(hero, 1);
    run(31);
    expect(changes.map(({ to, tick }) => `${to} ${tick}`)).toEqual(['angry 10', 'red 10', 'calm 40']);
  });

  test('unknown names are errors', () => {
    expect(() => stateMachine({ states: { a: { to: ['b'] } } })).toThrow(
      'State "b" is not in "state". There are: "a".',
    );
    expect(() => stateMachine({ states: { a: { next: [{ to: 'b' }] } } })).toThrow('State "b"');
    expect(() => stateMachine({ states: {} })).toThrow('must have a state');
    expect(() => changeState(withParts().hero, 'a')).toThrow('Add stateMachine() to it');
    expect(() => changeState(withParts(animation()).hero, 'run', 'animation')).toThrow('use playClip');
  });
});

describe('conditions', () => {
  test('are plain state for AI, current for actions, and announce each change once', () => {
    const declared = conditions({
      armed: false,
      weak: { healthBelow: 3 },
      desperate: { all: ['weak', { not: 'armed' }] },
    });
    const { hero, run } = withParts(declared);
    const changes = heard(hero, 'conditionChanged');
    hero.actions.add(defineAction({ name: 'beg', canPlay: (character) => isTrue(character, 'desperate') }));
    expect(hero.actions.play('beg')).toBe('cannot-play');
    damage(hero, 1);
    expect([isTrue(hero, 'weak'), isTrue(hero, 'desperate')]).toEqual([true, true]);
    run(30);
    expect([hero.actions.play('beg'), hero.stateOf('conditions')]).toEqual([
      'played',
      { armed: false, weak: true, desperate: true },
    ]);
    setCondition(hero, 'armed', true);
    run(5);
    expect(changes.map(({ name, value }) => `${name} ${value}`)).toEqual([
      'weak true',
      'desperate true',
      'armed true',
      'desperate false',
    ]);
  });

  test('read the body, the requests, the zones and your own code', () => {
    const all = {
      up: 'rising',
      wet: { in: 'water' },
      eager: { held: 'jump' },
      east: ({ body }) => body.position.x > 4,
    };
    const { hero, run, world } = withParts(conditions({ ...all, none: { any: ['on-floor', 'moving', 'dead'] } }));
    world.physics.addSensor({ kind: 'water', x: 0, y: 0, width: 9, height: 9 });
    hero.actions.play('jump');
    run(2);
    expect(hero.stateOf('conditions')).toEqual({ up: true, wet: true, eager: true, east: true, none: false });
  });

  test('mistakes are named', () => {
    const { hero } = withParts(conditions({ flag: true, worked: 'flag' }));
    expect(() => isTrue(hero, 'falg')).toThrow(/Condition "falg" is not in rig "platformer". There are: "flag"/);
    expect(() => isTrue(hero, 'constructor')).toThrow('is not in rig');
    expect(() => setCondition(hero, 'worked', true)).toThrow('cannot be set');
    expect(() => conditions({ dead: true })).toThrow('built-in fact');
    expect(() => conditions({ a: 'typo' })).toThrow('Condition "typo" is not in');
    expect(() => conditions({ a: { not: 'b' }, b: { any: ['a'] } })).toThrow('a → b → a');
    expect(() => conditions({ a: { playing: 3 } } as never)).toThrow('a.playing must be of type string');
    expect(() => conditions({ a: { healthBelow: '3' } } as never)).toThrow('a.healthBelow must be a finite number');
  });
});

describe('timers', () => {
  test('one runs once, and can be stopped without its event', () => {
    const { hero, run } = withParts(timers({ rage: 0.1 }), conditions({ raging: { timer: 'rage' } }));
    const ended = heard(hero, 'timerEnded');
    startTimer(hero, 'rage');
    run(5, () => expect(isTrue(hero, 'raging')).toBe(true));
    run(5);
    startTimer(hero, 'rage', 9);
    startTimer(hero, 'rage', 0);
    run(5);
    expect([timeLeft(hero, 'rage'), ended]).toEqual([0, [{ name: 'rage', tick: 5 }]]);
    expect(() => startTimer(hero, 'rgae')).toThrow('Timer "rgae" is not in');
    expect(() => startTimer(hero, 'rage', NaN)).toThrow('NaN');
  });

  test.each([0.07, 0.004])('one that repeats every %d seconds does not drift', (seconds) => {
    const { hero, run } = withParts(timers({ beat: { seconds, autostart: true, repeats: true } }));
    const ended = heard(hero, 'timerEnded');
    run(420);
    expect(ended).toHaveLength(Math.round(7 / seconds));
  });

  test('one that is kept full tells how lately its condition held', () => {
    const { hero, run } = withParts(timers({ grounded: { seconds: 0.5, fullWhile: 'on-floor' } }));
    run(60);
    hero.actions.play('jump');
    run(15);
    expect(timeLeft(hero, 'grounded')).toBeCloseTo(0.25);
  });
});
