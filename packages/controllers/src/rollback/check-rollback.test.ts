import { defineAction } from '@surefoot/core';
import { expect, test } from 'vitest';
import { agileRig, match } from '../replay/testing/match.ts';
import { checkRollback } from './check-rollback.ts';

test('a sound game passes, and goes exactly as it does unchecked', () => {
  const hashes = [true, false].map((isChecked) => {
    const { world, hero, other, play } = match();
    const undo = isChecked ? checkRollback(world) : () => {};
    world.events.on('beforeTick', () => world.tick % 25 === 0 && other.actions.play('jump'));
    play(100);
    hero.body.teleport({ x: 7, y: 5 });
    world.spawn(agileRig(), { x: 4, y: 4 }).actions.play('move', { x: 1 });
    play(100);
    undo();
    expect(world.controllersOf()).toHaveLength(2);
    return world.hash();
  });
  expect(hashes[0]).toBe(hashes[1]);
});

test.each([9, 10])('a countdown of %i ticks that an action keeps in a closure is caught', (ticks) => {
  let left = ticks;
  const fuse = defineAction({
    name: 'fuse',
    state: { isLit: false },
    onIdle(_, self) {
      self.state.isLit = --left <= 0;
    },
  });
  const { world, play } = match({ rig: agileRig().with({ actions: [fuse] }) });
  checkRollback(world);
  expect(() => play(30)).toThrow(
    'character 1: actions.nodes.fuse.state.isLit is false in the first and true in the second',
  );
  expect(world.isResimulating).toBe(false);
});
