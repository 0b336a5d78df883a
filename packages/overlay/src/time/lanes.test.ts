import { platformerRig } from '@surefoot/actions';
import { defineAction } from '@surefoot/core';
import { expect, test } from 'vitest';
import { scene } from '../testing/scene.ts';
import { lanesOf } from './lanes.ts';

test('lanes show when each action played, also one that ends at once, and where one was refused', () => {
  const rig = platformerRig().with({ actions: [defineAction({ name: 'wave' })] });
  const { hero, history, hold, run } = scene({ rig });
  run(10);
  hold('ArrowRight', 20);
  hero.actions.play('wave');
  run(4);
  hero.actions.play('ledge-drop');
  run(1);
  const lanes = lanesOf(history, hero).map(({ name, spans, refusals }) => [name, [spans, refusals.map((r) => r.tick)]]);
  expect(Object.fromEntries(lanes)).toEqual({
    move: [[{ from: 10, to: 30 }], []],
    wave: [[{ from: 31, to: 32 }], []],
    'ledge-drop': [[], [35]],
  });
});

test('a jump that is pressed just before landing is noted as refused, and then as played later', () => {
  const { hero, history, hold, run } = scene();
  hero.body.teleport({ x: 3, y: 1.1 });
  run(1);
  hold('KeyZ', 10);
  const notes = history.notesOf(hero).map(({ outcome, caller, refusal }) => [outcome, caller, refusal?.buffered]);
  expect(notes).toEqual([
    ['refused', 'keyboard', true],
    ['resumed', 'keyboard', undefined],
  ]);
});

test('a request that is repeated on every tick is one streak', () => {
  const { hero, history, run } = scene();
  for (let i = 0; i < 30; i++) {
    hero.actions.play('move', { x: i / 30 }, 'wind');
    run(1);
  }
  const notes = history.notesOf(hero);
  expect(notes.map(({ outcome }) => outcome)).toEqual(['played', ...Array(29).fill('updated')]);
  expect(new Set(notes.map(({ streak }) => streak)).size).toBe(2);
});
