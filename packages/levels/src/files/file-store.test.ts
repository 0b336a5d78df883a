import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadLevel } from '../index.ts';
import { contents, drawing, layer, open, sample, tileset, tmx } from '../testing/maps.ts';

describe.each(['cave.tmx', 'cave.tmj', 'rooms.ldtk', 'yard.txt'])('%s', (name) => {
  const text = sample(name);
  const load = (content) => loadLevel(name, { files: { [name]: content } });
  test.each([
    ['with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['as text with a byte-order mark', `\uFEFF${text}`],
    ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['in big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['in Windows-1252', Buffer.from(text.replace('UTF-8', 'windows-1252'), 'latin1')],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['as a Blob', new Blob([text])],
    ['as an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ])('is the same level %s', async (_, content) => {
    expect(contents(await load(content))).toEqual(contents(await load(text)));
  });
});

test('a declared encoding is obeyed, and an undeclared one is owned up to', async () => {
  const named = (encoding) =>
    open(
      Buffer.from(
        tmx(1, 1, '<objectgroup name="\xc4\x80"/><objectgroup name="\xe0"/>').replace('UTF-8', encoding),
        'latin1',
      ),
    );
  expect((await named('windows-1251')).report.layers[0].name).toBe('ДЂ');
  const guessed = await named('UTF-8');
  expect([guessed.report.layers[0].name, guessed.warnings[0]]).toEqual(['Ä€', expect.stringContaining('Windows-1252')]);
});

describe('a level in several folders', () => {
  const FILES = {
    'my maps/été.tmx': tmx(
      2,
      1,
      `<tileset firstgid="1" source="..\\sets\\rocks #1 100%.tsx"/>${layer('Ground', [[1, 0]])}`,
    ),
    'sets/rocks #1 100%.tsx': tileset(),
    'sets/set.png': 'a picture',
  };
  const imageWarnings = ({ warnings }) => warnings.filter((text) => text.includes('image'));

  function onDisk(files) {
    const root = mkdtempSync(join(tmpdir(), 'surefoot-')).replaceAll('\\', '/');
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(join(root, path, '..'), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    return root;
  }

  async function served(files) {
    const server = createServer((request, response) => {
      const text = files[decodeURIComponent(request.url.slice(1).replace(/\?.*/, ''))];
      // As development servers do, for a file that is not there.
      if (text === undefined) response.setHeader('content-type', 'text/html');
      response.end(text ?? '<!doctype html><p>Home');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => {
      server.closeAllConnections();
      server.close();
    });
    return `http://127.0.0.1:${server.address().port}`;
  }

  test('loads from a path or a file URL, and lists its files', async () => {
    const root = onDisk(FILES);
    for (const location of [`${root}/my maps/été.tmx`, pathToFileURL(`${root}/my maps/été.tmx`)]) {
      const level = await loadLevel(location);
      expect([drawing(level), imageWarnings(level)]).toEqual([['#.'], []]);
      expect(level.files).toEqual(Object.keys(FILES).map((path) => `${root}/${path}`));
    }
  });

  test('finds a file whose letter case differs, and one that has moved beside the map', async () => {
    const map = (source) => tmx(2, 1, `<tileset firstgid="1" source="${source}"/>${layer('Ground', [[1, 0]])}`);
    const root = onDisk({
      'a.tmx': map('SETS/Rocks.tsx'),
      'sets/rocks.tsx': tileset(),
      'sets/b.tmx': map('C:/Art/rocks.tsx'),
    });
    expect(drawing(await loadLevel(`${root}/a.tmx`))).toEqual(['#.']);
    expect((await loadLevel(`${root}/sets/b.tmx`)).warnings[0]).toContain('beside it was used');
  });

  test('says when the level is missing or a folder', async () => {
    const root = onDisk({});
    await expect(loadLevel(`${root}/none.tmx`)).rejects.toThrow('none.tmx: the level was not found');
    await expect(loadLevel(root)).rejects.toThrow('it is a folder');
  });

  test('loads from a URL', async () => {
    const origin = await served(FILES);
    const level = await loadLevel(`${origin}/my maps/été.tmx?v=2`);
    expect([drawing(level), imageWarnings(level), level.art.images]).toEqual([
      ['#.'],
      [],
      [{ source: `${origin}/sets/set.png` }],
    ]);
  });

  test('on a server, a missing image is a warning and a missing tileset an error', async () => {
    const without = async (path) => loadLevel(`${await served({ ...FILES, [path]: undefined })}/my maps/été.tmx`);
    expect(imageWarnings(await without('sets/set.png'))).toEqual([expect.stringContaining('"set.png"')]);
    await expect(without('sets/rocks #1 100%.tsx')).rejects.toThrow(/été.tmx: tileset .* was not found/);
  });

  test('a missing image is marked in the art, so that no view fetches it', async () => {
    const { 'sets/set.png': _, ...files } = FILES;
    const level = await loadLevel('my maps/été.tmx', { files });
    expect(level.art.images).toEqual([{ source: 'sets/set.png', isMissing: true }]);
    expect(imageWarnings(level)).toEqual([expect.stringContaining('"set.png"')]);
  });

  test('loads from files that were dropped without their folders', async () => {
    const files = new Map(
      Object.entries(FILES).map(([path, text]) => [path.split('/')[1].normalize('NFD'), new Blob([text])]),
    );
    const level = await loadLevel('été.tmx', { files });
    expect([drawing(level), imageWarnings(level), level.files]).toEqual([['#.'], [], [...files.keys()]]);
  });
});
