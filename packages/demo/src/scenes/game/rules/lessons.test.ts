import { airJump, platformerRig } from '@surefoot/actions';
import { PathGraph } from '@surefoot/controllers';
import { World } from '@surefoot/core';
import { expect, test } from 'vitest';
import { level } from '../testing/level.ts';
import { footOf, objectsOf } from './objects.ts';
import { GOAT_MOVES } from './rigs.ts';

const signs = objectsOf(level, 'Sign');
const [goal] = objectsOf(level, 'Goal');
const goat = platformerRig(GOAT_MOVES);

/** Whether a rig can get from a sign to the next one, or from the last to the goal. */
function passes(name, rig) {
  const index = signs.findIndex((sign) => sign.name === name);
  const graph = new PathGraph(new World({ level }), rig);
  return graph.findPath(footOf(signs[index]), footOf(signs[index + 1] ?? goal)) !== null;
}

test('the level loads without a guess, and its signs stand in the order of the lessons', () => {
  expect(level.warnings).toEqual([]);
  expect(
    signs
      .toSorted((a, b) => a.x - b.x)
      .map(({ name }) => name)
      .join(),
  ).toBe('Run,Jump,Look inside,Drop,Climb,Stomp,Ride,Bounce,Swim,Wall jump,Wolves,Dash,Feather');
});

test('the goal is out of reach without the feather', () => {
  expect(passes('Feather', goat)).toBe(false);
  expect(passes('Feather', goat.with({ actions: [airJump({ height: GOAT_MOVES.jump.height })] }))).toBe(true);
});

test('the chimney takes wall jumps', () => {
  const { jump, swim } = GOAT_MOVES;
  expect(passes('Wall jump', platformerRig({ jump, swim }))).toBe(false);
  expect(passes('Wall jump', goat)).toBe(true);
});

test('the broken bridge takes a dash', () => {
  const { jump, dash } = GOAT_MOVES;
  expect(passes('Dash', platformerRig({ jump }))).toBe(false);
  expect(passes('Dash', platformerRig({ jump, dash }))).toBe(true);
});

test('the steps after the second sign take a held jump', () => {
  expect(passes('Jump', platformerRig({ jump: { height: 2 } }))).toBe(false);
  expect(passes('Jump', platformerRig({ jump: GOAT_MOVES.jump }))).toBe(true);
});

test('the lake takes swimming, and no jump crosses the chasm without the lift', () => {
  const { jump, swim } = GOAT_MOVES;
  expect(passes('Swim', platformerRig({ jump, swim }))).toBe(true);
  expect(passes('Swim', platformerRig({ jump }))).toBe(false);
  expect(passes('Ride', platformerRig({ jump, dash: GOAT_MOVES.dash }))).toBe(false);
});
