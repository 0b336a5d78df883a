import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { platformerRig, rigCodec } from '@surefoot/actions';
import { ReplayRecorder } from '@surefoot/controllers';
import { World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { afterAll, expect, test } from 'vitest';
import { main } from '../main.ts';

const scratch = mkdtempSync(join(tmpdir(), 'surefoot-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function save(name: string, text: string) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

async function run(...words) {
  let text = '';
  const stream = { write: (more) => (text += more) };
  return { code: await main(['replay', ...words], { stdout: stream, stderr: stream }), text };
}

const gust = (world) => world.events.on('tick', () => world.tick === 20 && world.character(1).body.launch(9));

function record({ options = { codec: rigCodec() }, setup = (_) => {} } = {}) {
  const level = asciiLevel('#.@......#\n##########');
  const world = new World({ level });
  const hero = world.spawn(platformerRig({ name: 'hero\u001b[2J' }), level.spawn);
  setup(world);
  const recorder = new ReplayRecorder(world, options);
  hero.actions.play('move', { x: 1 });
  for (let i = 0; i < 60; i++) world.step();
  return save('run.json', JSON.stringify(recorder.stop()));
}

test('a replay that matches ends with 0', async () => {
  expect(await run(record())).toEqual({ code: 0, text: expect.stringContaining('all 60 ticks (1.00 s) match') });
});

test("without the game's listener it names the first tick that diverges, and with its set-up it matches", async () => {
  const file = record({ setup: gust });
  const { code, text } = await run(file);
  expect(code).toBe(1);
  expect(text).toMatch(
    /diverges at tick 20, after 20 of.*\n {2}character 1 \(hero\\u001b\[2J\) is at [\d.]+, 1.000, playing move/,
  );
  expect(JSON.parse((await run(file, '--json')).text)).toMatchObject({
    version: 1,
    ticks: 60,
    ticksPlayed: 20,
    divergedAt: 20,
  });
  expect((await run(file, '--setup', save('gust.mjs', `export const setup = ${gust}`))).code).toBe(0);
});

test.each([
  ['a missing file', () => [join(scratch, 'none.json')], 'none.json could not be read'],
  ['another kind of file', () => [save('other.json', '{}')], 'other.json: This is not a replay file'],
  ['a file without rigs', () => [record({ options: {} })], 'See --setup'],
  ['a missing module', () => [record(), '--setup', join(scratch, 'none.mjs')], 'none.mjs could not be imported'],
  ['a module without a set-up', () => [record(), '--setup', save('empty.mjs', 'export const a = 1')], 'must export'],
])('%s is an error that says so', async (_, words, message) => {
  expect(await run(...words())).toEqual({ code: 1, text: expect.stringContaining(message) });
});
