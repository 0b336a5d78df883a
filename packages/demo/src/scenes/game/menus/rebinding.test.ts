import { KeyboardController } from '@surefoot/controllers';
import { expect, test } from 'vitest';
import { rebindOrSwap } from './rebinding.ts';

async function answer(name, code) {
  const keys = new EventTarget();
  const input = new KeyboardController(keys);
  const before = input.bindings;
  const outcome = rebindOrSwap(input, name);
  keys.dispatchEvent(Object.assign(new Event('keydown'), { code }));
  return { outcome: await outcome, before, after: input.bindings };
}

test('a free key takes the place of the old ones, and nothing else changes', async () => {
  const { outcome, before, after } = await answer('jump', 'KeyP');
  expect(outcome).toBe('bound');
  expect(after).toEqual({ ...before, jump: { press: ['KeyP'] } });
});

test('a key that another move has is swapped', async () => {
  const { after } = await answer('jump', 'ArrowUp');
  expect([after.jump.press, after.move.up]).toEqual([['ArrowUp'], ['KeyZ', 'KeyW']]);
});

test.each([
  ['Enter', 'reserved'],
  ['Backquote', 'reserved'],
  ['Escape', 'cancelled'],
])('%s changes nothing', async (code, expected) => {
  const { outcome, before, after } = await answer('move.left', code);
  expect([outcome, after]).toEqual([expected, before]);
});
