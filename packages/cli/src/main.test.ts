import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { asciiLevel } from '@surefoot/levels';
import { afterAll, describe, expect, test } from 'vitest';
import { drawLevel } from './svg/draw-level.ts';
import { run } from './testing/run.ts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const CAVE = here('../../levels/samples/cave.tmx');
const scratch = mkdtempSync(join(tmpdir(), 'surefoot-'));
afterAll(() => rmSync(scratch, { recursive: true }));

describe('surefoot', () => {
  test('prints its help and its version', async () => {
    expect(await run('--help')).toEqual({ code: 0, out: expect.stringContaining('inspect LEVEL'), err: '' });
    expect((await run('help', 'inspect')).out).toContain('--svg FILE');
    expect((await run('--version')).out).toBe(`${JSON.parse(readFileSync(here('../package.json'), 'utf8')).version}\n`);
  });

  test.each(['play', 'inspect', 'replay'])('the manual has every flag of %s', async (command) => {
    const manual = readFileSync(here('../../../docs/command-line.md'), 'utf8');
    const flags = (await run(command, '-h')).out.match(/(?<=^ {2})--\S+( [A-Z=]+\b)?/gm);
    expect(flags.filter((flag) => !manual.includes(`| \`${flag}\` |`))).toEqual([]);
  });

  test.each([
    [[], 'Usage'],
    [['constructor'], 'There is no command "constructor"'],
    [['inspect'], 'LEVEL is missing'],
    [['inspect', 'a', 'b'], '"b" is one argument too many'],
    [['inspect', 'a', '--jsn'], 'There is no flag --jsn'],
    [['inspect', 'a', '--svg', '--json'], '--svg needs a value'],
    [['inspect', 'a', '--json=1'], '--json takes no value'],
    [['inspect', 'a', '--level=x', '--level=y'], '--level is given twice'],
    [['inspect', 'a', '--layer', 'Ground'], 'NAME=MEANING'],
    [['inspect', 'a', '--pixels-per-unit', 'big'], 'needs a number'],
  ])('%j is a wrong command line', async (words, message) => {
    expect(await run(...words)).toEqual({ code: 2, out: '', err: expect.stringContaining(message) });
  });

  test('as a process, it ends with code 1 and one line for a level that is not there', () => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', 'tsx', here('bin.ts'), 'inspect', 'none.tmx'],
      { encoding: 'utf8' },
    );
    expect({ status, stdout, stderr }).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^surefoot: .*none.tmx: the level was not found.\n$/),
    });
  });
});

describe('surefoot inspect', () => {
  test('says what was read as what, and by which rule', async () => {
    const { code, out } = await run('inspect', CAVE);
    expect(code).toBe(0);
    expect(out).toContain('Spawn: (1.5, 1), by object name "Player"');
    expect(out).toMatch(
      /World\/Ground +11 tiles +solid +layer name "Ground"\n +2 tiles +ledge +tile property "oneway"/,
    );
    expect(out).toMatch(/MovingPlatform +\(5, 3.5\) > \(6, 3.5\)/);
    expect(out).toContain('"cave.png"');
  });

  test('prints JSON, with options from a file and from flags', async () => {
    const options = join(scratch, 'options.json');
    writeFileSync(options, '\uFEFF{ "spawn": { "x": 3, "y": 2 }, "layers": { "Ground": "ladder" } }');
    expect(
      JSON.parse((await run('inspect', CAVE, '--json', '--options', options, '--layer', 'Ground=water')).out),
    ).toMatchObject({
      version: 1,
      format: 'tmx',
      width: 8,
      spawn: { x: 3, y: 2, rule: 'option spawn' },
      collision: { water: { cells: 13, shapes: 0 } },
    });
  });

  test('an options file in a code page is refused, and one that is read is never drawn over', async () => {
    const options = join(scratch, 'kept.json');
    writeFileSync(options, '{ "layers": { "Café": "solid" } }', 'latin1');
    expect((await run('inspect', CAVE, '--options', options)).err).toContain('is not text in UTF-8 or UTF-16');
    writeFileSync(options, '{}');
    expect((await run('inspect', CAVE, '--options', options, '--svg', options)).code).toBe(1);
    expect(readFileSync(options, 'utf8')).toBe('{}');
  });

  test('picks an LDtk level, or joins them all', async () => {
    const rooms = here('../../levels/samples/rooms.ldtk');
    expect((await run('inspect', rooms, '--level', 'Hall')).out).toMatch(/\* +Hall\n +Porch/);
    expect((await run('inspect', rooms, '--whole-world', '--pixels-per-unit', '8')).out).toContain('24 x 8 units');
  });

  test('names from a file stay text in the terminal, in JSON and in the drawing', async () => {
    const name = '<b>&\x1b[2J\x9b\n\u202e';
    const [path, svg] = [join(scratch, 'odd.tmj'), join(scratch, 'odd.svg')];
    const layers = [{ type: 'objectgroup', name, objects: [{ name }] }];
    writeFileSync(path, JSON.stringify({ width: 2, height: 2, tilewidth: 8, tileheight: 8, layers }));
    const [text, json] = [(await run('inspect', path, '--svg', svg)).out, (await run('inspect', path, '--json')).out];
    for (const output of [text, json, readFileSync(svg, 'utf8')])
      expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(text).toContain('<b>&\\u001b[2J\\u009b\\u000a\\u202e');
    expect(JSON.parse(json).objects[0].name).toBe(name);
    expect(readFileSync(svg, 'utf8')).toContain('>&#60;b&#62;&#38;');
  });

  test('never draws over the level, and says when it cannot write', async () => {
    const copy = join(scratch, 'cave.tmx');
    copyFileSync(CAVE, copy);
    expect(await run('inspect', copy, '--svg', copy)).toMatchObject({
      code: 1,
      err: expect.stringContaining('files that this command reads'),
    });
    expect(readFileSync(copy, 'utf8')).toBe(readFileSync(CAVE, 'utf8'));
    expect(await run('inspect', copy, '--svg', join(scratch, 'no/a.svg'))).toMatchObject({
      code: 1,
      err: expect.stringContaining('could not be written'),
    });
  });

  test('the drawing has y down, joins rows of squares, and takes overlays', () => {
    const style = { label: 'route', color: '#123456', fill: 0 };
    const svg = drawLevel(asciiLevel('@./\n###'), [(sheet, { spawn }) => sheet.line([spawn, { x: 3, y: 2 }], style)]);
    expect(svg).toContain('d="M0 64L96 64L96 32L0 32ZM64 32L96 32L96 0Z"');
    expect(svg).toContain('d="M16 32L96 0" fill="#123456"');
    expect(svg).toContain('>route</text>');
  });
});
