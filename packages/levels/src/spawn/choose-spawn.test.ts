import { expect, test } from 'vitest';
import { layer, objects, open, props, tileset, tmx } from '../testing/maps.ts';

const GROUND = objects('Collision', '<object x="0" y="48" width="128" height="16"/>');
const at = (x, attributes, inner = '') => `<object x="${x * 16}" y="48" ${attributes}>${inner}<point/></object>`;
const room = (body, options) => open(tmx(8, 4, tileset() + GROUND + body), options);

test.each([
  objects('o', at(5, 'name="Spawn Point"')),
  objects('o', at(5, 'type="PLAYER_START"')),
  objects('o', at(5, '', props({ type: 'player' }))),
  objects('Player', at(5, '')),
  objects('o', at(2, 'name="start"') + at(3, 'name="EnemySpawn"') + at(5, 'name="hero"')),
  objects('Enemies', at(2, 'name="spawn"')) + objects('o', at(3, 'name="coin" type="spawn"') + at(5, 'name="spawn"')),
  objects('o', '<object name="Player" x="64" y="16" width="32" height="32"/>'),
])('finds the feet of the player in %s', async (body) => {
  expect(await room(body)).toMatchObject({ spawn: { x: 5, y: 1 }, warnings: [] });
});

test('a tile can mark the spawn', async () => {
  expect(
    await room(
      layer('Player', [
        [0, 0],
        [0, 1],
        [0, 1],
      ]),
    ),
  ).toMatchObject({ spawn: { x: 1.5, y: 1 }, warnings: [] });
});

test('with none, chooses a place to stand away from hazards, and warns', async () => {
  const level = await room(objects('Lava', '<object y="40" width="48" height="8"/>'));
  expect(level).toMatchObject({ spawn: { x: 4.5, y: 1 }, warnings: [expect.stringContaining('No spawn is marked')] });
});

test('warns of several, of a guess, and of one over a void', async () => {
  expect((await room(objects('o', at(2, 'name="Player1"') + at(5, 'name="Player2"')))).warnings[0]).toContain(
    '2 spawns',
  );
  expect((await room(objects('o', at(2, 'name="torch" type="spawn"')))).warnings[0]).toContain('is a guess');
  expect((await room(objects('o', at(12, 'name="Player"')))).warnings[0]).toContain('nothing to land on');
});

test('keeps a spawn that dips into the floor, and moves one that is buried', async () => {
  const sunk = (y) => room(objects('o', `<object name="Player" x="88" y="${y}"/>`));
  expect(await sunk(49)).toMatchObject({ spawn: { x: 5.5, y: 15 / 16 }, warnings: [] });
  expect(await sunk(62)).toMatchObject({
    spawn: { x: 5.5, y: 1 },
    warnings: [expect.stringContaining('does not fit')],
  });
});

test('the option wins, and a name that is not there is an error', async () => {
  const body = objects('o', at(2, 'name="Player"') + at(5, 'name="East door"'));
  expect((await room(body, { spawn: 'east door' })).spawn).toEqual({ x: 5, y: 1 });
  expect((await room(body, { spawn: { x: 7, y: 3 } })).spawn).toEqual({ x: 7, y: 3 });
  await expect(room(body, { spawn: 'West door' })).rejects.toThrow('Its objects are: "Player", "East door"');
});
