import { SurefootError } from '@surefoot/core';
import { expect, test } from 'vitest';
import { jump } from '../moves/jump.ts';
import { FLOOR, peak, scene } from '../moves/testing/scene.ts';
import { momentumRig } from './momentum-rig.ts';
import { platformerRig } from './platformer-rig.ts';
import { preciseRig } from './precise-rig.ts';
import { topDownRig } from './top-down-rig.ts';

const namesOf = (rig) => rig.nodes.map(({ name }) => name);

test('the default rig runs, jumps, drops and climbs, and no more', () => {
  expect(namesOf(platformerRig())).toEqual(['move', 'jump', 'jump-off', 'ledge-drop', 'climb']);
  expect(scene(FLOOR, platformerRig()).actions.play('dash')).toBe('unmapped');
});

test('an option at its default, or undefined, makes the same rig', () => {
  const spelled = {
    body: { gravity: undefined },
    move: { speed: 8 },
    jump: { height: undefined, airJumps: 0 },
    dash: undefined,
  };
  expect(platformerRig(spelled).id).toBe(platformerRig().id);
  expect(platformerRig({ move: { speed: 9 } }).id).not.toBe(platformerRig().id);
  expect(preciseRig({ move: { speed: undefined } }).id).toBe(preciseRig().id);
});

test.each([
  [{ jump: { height: -1 } }, 'jump.height must be at least 0.01, but is -1'],
  [{ jump: { hieght: 3 } }, '"jump.hieght" is not a known option'],
  [{ jump: { airJumps: 1.5 } }, 'jump.airJumps must be'],
  [{ jump: { height: 100, timeToApex: 0 } }, 'jump.timeToApex must be at least'],
  [{ move: { speed: Number.NaN } }, 'move.speed must be a finite number'],
  [{ body: { width: 0 } }, 'body.width must be at least'],
  [{ wallJump: { push: '3' } }, 'wallJump.push must be a finite number, but is "3"'],
  [{ dash: { directions: 6 } }, 'dash.directions must be 2 or 4 or 8'],
  [{ dash: true }, 'dash must be of type object, but is true'],
  [{ dahs: {} }, '"dahs" is not a known option'],
  [null, 'must be of type object'],
])('%j is refused', (options, message) => {
  for (const make of [platformerRig, preciseRig, momentumRig]) {
    expect(() => make(options)).toThrow(SurefootError);
    expect(() => make(options)).toThrow(message);
  }
});

test('a move alone, and the top-down rig, name a wrong option too', () => {
  expect(() => jump({ buffer: 9 })).toThrow('jump.buffer must be at most 1');
  expect(() => topDownRig({ jump: {} })).toThrow('"jump" is not a known option');
});

test('options go over a ready rig one by one', () => {
  const dash = preciseRig({ dash: { charges: 2 } }).nodes.find(({ name }) => name === 'dash');
  expect(dash?.settings).toEqual({ speed: 30, endSpeed: 16, charges: 2 });
});

test('the precise hero stops within half a tile, and the heavy one slides for three', () => {
  const [precise, heavy] = [preciseRig(), momentumRig()].map((rig) => {
    const { actions, body, run } = scene(FLOOR, rig);
    actions.play('sprint');
    actions.play('move', { x: 1 });
    run(60);
    const from = body.position.x;
    actions.stop('move');
    run(60);
    return body.position.x - from;
  });
  expect(precise).toBeLessThan(0.5);
  expect(heavy).toBeGreaterThan(3);
});

test.each([
  ['precise', preciseRig(), 3.4],
  ['momentum', momentumRig(), 4.25],
])('the %s hero reaches its height', (_, rig, height) => {
  const { actions, run } = scene(FLOOR, rig);
  actions.play('jump');
  expect(peak(run(60))).toBeCloseTo(1 + height, 9);
});
