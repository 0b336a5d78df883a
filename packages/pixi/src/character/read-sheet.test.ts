import { expect, test } from 'vitest';
import { fetchJson } from './fetch-json.ts';
import { readSheet } from './read-sheet.ts';

const frame = (more = {}) => ({ frame: { x: 0, y: 0, w: 8, h: 16 }, ...more });
const named = (...names: string[]) => names.map((filename) => frame({ filename }));
const clipsOf = (json: object) => Object.fromEntries(readSheet(json, 'hero.json').clips);
const tagged = (tag: object) => ({
  frames: named('a', 'b', 'c'),
  meta: { frameTags: [{ name: 'x', from: 0, to: 2, ...tag }] },
});

test('the hash and the array form give the same sheet', () => {
  const meta = { image: 'hero.png', frameTags: [{ name: 'run', from: 0, to: 1 }] };
  const hash = { 'hero 0.aseprite': frame({ duration: 50 }), 'hero 1.aseprite': frame({ duration: 80 }) };
  const array = Object.entries(hash).map(([filename, entry]) => ({ filename, ...entry }));
  expect(readSheet({ frames: hash, meta }, '')).toEqual(readSheet({ frames: array, meta }, ''));
  expect(readSheet({ frames: hash, meta }, '').frames.map(({ seconds }) => seconds)).toEqual([0.05, 0.08]);
});

test.each([
  [{}, [0, 1, 2], Infinity],
  [{ direction: 'reverse', repeat: '2' }, [2, 1, 0], 2],
  [{ direction: 'pingpong' }, [0, 1, 2, 1], Infinity],
  [{ direction: 'pingpong_reverse' }, [2, 1, 0, 1], Infinity],
  [{ direction: 'pingpong', repeat: '3' }, [0, 1, 2, 1, 0, 1, 2], 1],
])("Aseprite's tag %j plays %j", (tag, frames, plays) => {
  expect(clipsOf(tagged(tag))).toEqual({ x: { frames, plays } });
});

test("without tags, clips come from the frames' names, in the order of their numbers", () => {
  const clips = clipsOf({ frames: named('run_10.png', 'run_2.png', 'idle.png', 'wall-slide/0001', 'Jump (1).png') });
  expect(Object.entries(clips).map(([name, { frames }]) => [name, frames])).toEqual([
    ['run', [1, 0]],
    ['idle', [2]],
    ['wall-slide', [3]],
    ['Jump', [4]],
  ]);
});

test("TexturePacker's animations win over the names", () => {
  const clips = clipsOf({ frames: named('run_1', 'run_2'), animations: { run: ['run_2', 'run_1', 'run_2'] } });
  expect(clips.run.frames).toEqual([1, 0, 1]);
});

test('a hash whose keys are plain numbers is in the order of the numbers', () => {
  const json = JSON.parse(
    `{"frames": {"09": {"frame": {"x":9,"y":0,"w":1,"h":1}}, "10": {"frame": {"x":10,"y":0,"w":1,"h":1}}}}`,
  );
  expect(readSheet(json, '').frames.map(({ area }) => area.x)).toEqual([9, 10]);
});

test.each([
  [{}, 'hero.json: frames'],
  [{ frames: [] }, 'hero.json has no frames'],
  [{ frames: [frame({ duration: -1 })] }, 'frames[0].duration must be more than 0'],
  [tagged({ to: 3 }), 'tag "x" has frames 0 to 3, but the last frame is 2'],
  [{ frames: named('a'), animations: { run: ['b'] } }, 'animation "run" names "b", which is not a frame'],
  [{ textures: [{ frames: named('a') }] }, 'Export it as "JSON (Hash)" or "JSON (Array)"'],
])('a damaged sheet is refused with its cause (%#)', (json, message) => {
  expect(() => readSheet(json, 'hero.json')).toThrow(message);
});

test.each(['utf8', 'utf16le'])('JSON in %s with a byte-order mark is read', async (encoding) => {
  const url = new URL(`data:;base64,${Buffer.from('\uFEFF{"é":1}', encoding).toString('base64')}`);
  expect(await fetchJson(url, 'hero.json')).toEqual({ é: 1 });
});
