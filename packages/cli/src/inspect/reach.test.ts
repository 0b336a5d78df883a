import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { platformerRig, rigCodec } from '@surefoot/actions';
import { afterAll, expect, test } from 'vitest';
import { run } from '../testing/run.ts';

const scratch = mkdtempSync(join(tmpdir(), 'surefoot-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function file(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

const inspect = (...words) => run('inspect', ...words);

const ROWS = ['........', '........', '.....###', '.....###', '.....###', '########'];
const level = file(
  'step.tmj',
  JSON.stringify({
    orientation: 'orthogonal',
    width: 8,
    height: 6,
    tilewidth: 16,
    tileheight: 16,
    tilesets: [],
    layers: [
      {
        type: 'objectgroup',
        name: 'collision',
        objects: ROWS.flatMap((row, y) =>
          row.includes('#')
            ? [{ id: 10 + y, x: 16 * row.indexOf('#'), y: 16 * y, width: 16 * (8 - row.indexOf('#')), height: 16 }]
            : [],
        ),
      },
      {
        type: 'objectgroup',
        name: 'things',
        objects: [
          { id: 1, name: 'player', x: 24, y: 80, point: true },
          { id: 2, name: 'key\u001b[2J', x: 112, y: 20, width: 8, height: 8 },
        ],
      },
    ],
  }),
);
const low = JSON.stringify(rigCodec().toFile(platformerRig({ name: 'low', jump: { height: 2 } })));

test('the default rig gets everywhere', async () => {
  const { out } = await inspect(level, '--reach');
  expect(out).toContain('gets to 2 of 2 floors and 2 of 2 objects.');
  expect(out).not.toContain('out of reach');
});

test('a lower jump loses the step and the key on it, in text, JSON and the picture', async () => {
  const [rig, picture] = [file('low.json', low), join(scratch, 'reach.svg')];
  const { out } = await inspect(level, '--reach', '--rig', rig, '--svg', picture);
  expect(out).toContain('rig "low" gets to 1 of 2 floors and 1 of 2 objects.');
  expect(out).toContain('Floors out of reach\n  (5.5, 4)  to (7.5, 4)');
  expect(out).toMatch(/Objects out of reach\n {2}key.*\(7, 4.25\) {2}things/);
  expect(out).not.toContain('\u001b');
  expect(readFileSync(picture, 'utf8')).toContain('out of reach');
  const { reach } = JSON.parse((await inspect(level, '--reach', '--rig', rig, '--json')).out);
  expect(reach.objects.unreached.map(({ id }) => id)).toEqual(['2']);
});

test('reads a rig file that was saved as UTF-16', async () => {
  const rig = file('wide.json', Buffer.from(`\ufeff${low}`, 'utf16le'));
  expect((await inspect(level, '--reach', '--rig', rig)).out).toContain('rig "low"');
});

test('a wrong rig file is named, and is never drawn over', async () => {
  const wrong = file('wrong.json', low.replace('"height":2', '"height":-2'));
  expect(await inspect(level, '--reach', '--rig', wrong)).toEqual({
    code: 1,
    out: '',
    err: expect.stringMatching(/wrong.json: .*height/),
  });
  const rig = file('kept.json', low);
  expect((await inspect(level, '--reach', '--rig', rig, '--svg', rig)).code).toBe(1);
  expect(readFileSync(rig, 'utf8')).toBe(low);
  expect((await inspect(level, '--rig', rig)).code).toBe(2);
});
