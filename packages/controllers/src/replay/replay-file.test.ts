import { readFileSync } from 'node:fs';
import { rigCodec } from '@surefoot/actions';
import { SurefootError } from '@surefoot/core';
import { loadLevel } from '@surefoot/levels';
import { expect, test } from 'vitest';
import { packLevel, unpackLevel } from './level-data.ts';
import { assertReplay, ReplayPlayer } from './replay-player.ts';

const SAMPLE = readFileSync(new URL('./samples/replay-v1.json', import.meta.url), 'utf8');
const codec = rigCodec();
/** Without its checksum, a fault must be found by the part that it is in. */
const edited = (file) => ({ ...file, checksum: undefined });

test('a version 1 file plays to its end', () => {
  expect(assertReplay(SAMPLE, { codec }).tick).toBe(240);
});

test('a level from an editor is rebuilt whole, but for its art', async () => {
  const level = await loadLevel(new URL('../../../levels/samples/cave.tmx', import.meta.url));
  const { id, spawn, objects, platforms } = level;
  expect(unpackLevel(JSON.parse(JSON.stringify(packLevel(level))))).toMatchObject({
    id,
    spawn,
    objects,
    platforms,
    art: undefined,
  });
});

test.each([
  ['too new', (file) => ({ ...file, version: 2 }), 'has version 2, and this release reads up to 1'],
  ['a snapshot', (file) => file.start, 'should be "surefoot-replay", and is "surefoot-snapshot"'],
  ['cut short', () => SAMPLE.slice(0, 900), 'is not valid JSON'],
  ['short of hashes', (file) => ({ ...file, ticks: 1e9 }), 'its hashes do not fit'],
  [
    'changed in a request',
    () => SAMPLE.replaceAll('"request":"dash"', '"request":"Dash"'),
    'does not match its "checksum"',
  ],
  ['short of calls', (file) => ({ ...edited(file), calls: [] }), 'past its last call'],
  ['wrong in a call', (file) => ({ ...file, calls: [{ ...file.calls[0], request: 5 }] }), 'calls[0].request must be'],
  ['wrong in its start', (file) => ({ ...edited(file), start: { ...file.start, hash: '0' } }), 'snapshot is damaged'],
  [
    'wrong in a keyframe',
    (file) => ({ ...edited(file), keyframes: [{ ...file.keyframes[0], hash: '0' }] }),
    'snapshot is damaged',
  ],
  [
    'short of tiles',
    (file) => ({ ...edited(file), levels: [{ ...file.levels[0], runs: [0, 0, 1, 0] }] }),
    'level is damaged',
  ],
  ['without its level', (file) => ({ ...edited(file), levels: [] }), 'holds no level'],
  ['wrong in a rig', (file) => ({ ...edited(file), rigs: [{}] }), 'A rig in the file could not be built'],
])('a file that is %s is refused with the reason', (_, damage, message) => {
  expect(() => new ReplayPlayer(damage(JSON.parse(SAMPLE)), { codec })).toThrow(message);
});

test('a wrong value anywhere in the file is a clear error or harmless, never a crash', () => {
  const paths = (value, path = []) =>
    typeof value === 'object' && value !== null && path.length < 5
      ? Object.keys(value)
          .slice(0, Array.isArray(value) ? 1 : undefined)
          .flatMap((key) => [[...path, key], ...paths(value[key], [...path, key])])
      : [];
  const crashes = [];
  for (const path of paths(JSON.parse(SAMPLE)).filter(([, part]) => part !== 'world')) {
    for (const wrong of [null, 'x', -1]) {
      const file = edited(JSON.parse(SAMPLE));
      path.slice(0, -1).reduce((at, key) => at[key], file)[path.at(-1)] = wrong;
      try {
        new ReplayPlayer(file, { codec }).seek(2);
      } catch (error) {
        if (!(error instanceof SurefootError)) crashes.push(`${path.join('.')} = ${wrong}: ${error}`);
      }
    }
  }
  expect(crashes).toEqual([]);
});

test.each([
  ['a keyframe is lost', (file) => file.keyframes.pop()],
  ['its tick rate is changed', (file) => Object.assign(file.start, { tickRate: 50 })],
  ['its spawn is moved', (file) => file.levels[0].spawn.x++],
  ['its character is changed', (file) => file.character++],
  ['a controller is lost', (file) => file.controllers.pop()],
])('when %s it is refused as damaged, and not played to a divergence', (_, damage) => {
  const file = JSON.parse(SAMPLE);
  damage(file);
  expect(() => new ReplayPlayer(file, { codec })).toThrow('does not match its "checksum"');
});

test("a game's own fields beside the recording do no harm", () => {
  expect(assertReplay({ ...JSON.parse(SAMPLE), seconds: 4 }, { codec }).tick).toBe(240);
});
