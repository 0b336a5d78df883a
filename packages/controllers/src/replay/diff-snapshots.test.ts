import { expect, test } from 'vitest';
import { diffSnapshots } from './diff-snapshots.ts';
import { arena } from './testing/match.ts';

test('equal worlds have no differences, also through JSON', () => {
  expect(diffSnapshots(arena().world.snapshot(), JSON.parse(JSON.stringify(arena().world.snapshot())))).toEqual([]);
});

test('it names the character and the field', () => {
  const { world, other } = arena();
  const before = world.snapshot();
  other.facing = -1;
  expect(diffSnapshots(before, world.snapshot())).toEqual([
    {
      character: 2,
      field: 'facing',
      a: 1,
      b: -1,
      message: 'character 2: facing is 1 in the first and -1 in the second',
    },
  ]);
});

test('actions go by name, and fields of the world come last', () => {
  const { world, hero } = arena();
  const before = world.snapshot();
  hero.actions.play('move', { x: 1 });
  world.step();
  const fields = diffSnapshots(before, world.snapshot()).map(({ character, field }) => `${character} ${field}`);
  expect(fields).toEqual(expect.arrayContaining(['1 body.x', '1 actions.requests.move', 'null tick']));
  expect(fields.at(-1)).toMatch(/^null/);
});

test('a missing character does not make those after it differ', () => {
  const { world, hero } = arena();
  const before = world.snapshot();
  world.despawn(hero);
  const found = diffSnapshots(before, world.snapshot()).filter(({ character }) => character !== null);
  expect(found).toMatchObject([{ character: 1, field: '', b: undefined }]);
});

test('something else is refused', () => {
  expect(() => diffSnapshots(arena().world.snapshot(), '{}')).toThrow('The second argument is not a snapshot');
});
