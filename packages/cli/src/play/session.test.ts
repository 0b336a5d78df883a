import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { type IncomingMessage, request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { main } from '../main.ts';
import { playLevel } from './session.ts';

const PATIENT = { timeout: 60_000 };

const tileset = (image: string) =>
  `<tileset name="t" tilewidth="16" tileheight="16" tilecount="1" columns="1"><image source="${image}" width="16" height="16"/></tileset>`;
const inline = (gid: number, image: string) => tileset(image).replace('<tileset', `<tileset firstgid="${gid}"`);
const map = (cells: string, tilesets = '<tileset firstgid="1" source="rock.tsx"/>') =>
  `<map orientation="orthogonal" width="3" height="1" tilewidth="16" tileheight="16">${tilesets}
   <layer name="Ground" width="3" height="1"><data encoding="csv">${cells}</data></layer></map>`;

const FILES = {
  'site/index.html': 'the page',
  'site/assets/main.js': 'the script',
  'cave.tmx': map('1,1,1'),
  'rock.tsx': tileset('rock.png'),
  'rock.png': 'the image',
  'private.json': '{"note": "private"}',
};

async function folderOf(files: Record<string, string>) {
  const folder = await mkdtemp(join(tmpdir(), 'surefoot-play-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
  return folder;
}

async function serve(folder: string, port = 0) {
  const lines: string[] = [];
  const say = (line: string) => lines.push(line);
  const stopping = new AbortController();
  const options = { path: join(folder, 'cave.tmx'), options: {}, site: join(folder, 'site'), port };
  const running = playLevel(options, { print: say, printError: say }, stopping.signal);
  onTestFinished(async () => {
    stopping.abort();
    await running.catch(() => {});
  });
  const address = () => /http:\S+/.exec(lines.join('\n'))?.[0];
  await Promise.race([running, vi.waitUntil(() => stopping.signal.aborted || address(), PATIENT)]);
  const url = new URL(address());
  const ask = (path: string, more = {}) =>
    new Promise<IncomingMessage>((resolve, reject) =>
      request(url, { path, ...more }, resolve)
        .on('error', reject)
        .end(),
    );

  async function news() {
    for await (const chunk of await ask('/level/events')) return JSON.parse(String(chunk).slice('data: '.length));
  }

  /** Everything that the page is offered, by file name. */
  async function offered() {
    const files = Object.entries((await news()).digests).map(async ([path, digest]) => [
      path.replace(/.*\//, ''),
      await text(await ask(`/level/files/${digest}`)),
    ]);
    return Object.fromEntries(await Promise.all(files));
  }

  return { url, lines, ask, news, offered };
}

test('serves the playground, the level and the files that it refers to, on loopback', async () => {
  const { url, ask, offered } = await serve(await folderOf(FILES));
  expect(url.hostname).toBe('127.0.0.1');
  expect((await ask('/')).headers.location).toBe('?live');
  expect(await text(await ask('/?live'))).toBe('the page');
  expect((await ask('/assets/main.js')).headers['content-type']).toMatch('text/javascript');
  expect(await offered()).toEqual({
    'cave.tmx': FILES['cave.tmx'],
    'rock.tsx': FILES['rock.tsx'],
    'rock.png': 'the image',
  });
});

test('serves no other file, whatever the path', async () => {
  const folder = await folderOf(FILES);
  const { ask } = await serve(folder);
  const paths = [
    '/private.json',
    '/../private.json',
    '/%2e%2e/private.json',
    '/level/files/../../private.json',
    '/%',
    '/assets',
  ];
  for (const path of [...paths, `/level/files/${folder}/private.json`]) expect((await ask(path)).statusCode).toBe(404);
});

test('a file that is only called an image is not served, drawn or not, and neither is a link to one', async () => {
  const tilesets = inline(1, 'private.json') + inline(2, 'link.png') + inline(3, 'unused.json');
  const folder = await folderOf({ ...FILES, 'unused.json': '{}', 'cave.tmx': map('1,2,1', tilesets) });
  await symlink(join(folder, 'private.json'), join(folder, 'link.png'));
  expect(Object.keys(await (await serve(folder)).offered())).toEqual(['cave.tmx']);
});

test('answers only to its own names, and only reads', async () => {
  const { url, ask } = await serve(await folderOf(FILES));
  const statusAs = async (host: string) => (await ask('/index.html', { headers: { host } })).statusCode;
  expect(await statusAs(`localhost:${url.port}`)).toBe(200);
  expect(await statusAs(`other.test:${url.port}`)).toBe(403);
  expect(await statusAs(`localhost.other.test:${url.port}`)).toBe(403);
  expect((await ask('/index.html', { method: 'POST' })).statusCode).toBe(405);
});

test('keeps the last good level through a half-written save, a deletion and a tileset that comes late', async () => {
  const folder = await folderOf(FILES);
  const { lines, news, offered } = await serve(folder);
  const failsWith = (message: string) => vi.waitFor(async () => expect((await news()).error).toMatch(message), PATIENT);
  const good = await offered();
  await writeFile(join(folder, 'cave.tmx'), FILES['cave.tmx'].slice(0, 120));
  await failsWith('cave.tmx');
  await rm(join(folder, 'cave.tmx'));
  await failsWith('the level was not found');
  await writeFile(join(folder, 'cave.tmx'), map('1,0,1', '<tileset firstgid="1" source="moss.tsx"/>'));
  await failsWith('moss.tsx');
  expect(await offered()).toEqual(good);

  await writeFile(join(folder, 'moss.tsx'), tileset('moss.png'));
  await vi.waitUntil(() => lines.includes('Reloaded cave.tmx.'), PATIENT);
  expect(Object.keys(await offered())).toEqual(['cave.tmx', 'moss.tsx']);
  await writeFile(join(folder, 'moss.png'), 'painted');
  await vi.waitFor(async () => expect((await offered())['moss.png']).toBe('painted'), PATIENT);
});

test('says so when the port is taken or the playground is not built', async () => {
  const folder = await folderOf(FILES);
  const { url } = await serve(folder);
  await expect(serve(folder, Number(url.port))).rejects.toThrow(`Port ${url.port} is in use`);
  await rm(join(folder, 'site'), { recursive: true });
  await expect(serve(folder)).rejects.toThrow('The playground is not built');
});

test.each([
  [['missing.tmx'], 1, 'missing.tmx: the level was not found'],
  [['cave.tmx', '--port', '70000'], 2, '--port needs a whole number'],
  [['data:,@'], 1, 'play needs a level on this machine'],
])('play %j ends with code %i', async (words, code, message) => {
  let said = '';
  const stream = { write: (line: string) => (said += line) };
  expect(await main(['play', ...words], { stdout: stream, stderr: stream })).toBe(code);
  expect(said).toContain(message);
});
