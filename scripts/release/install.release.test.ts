// Uses the packages as a stranger would, in empty folders outside the checkout. It needs the package registry.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../launch-chromium.ts';
import { LIBRARIES } from './compile.ts';

const ROOT = resolve('.');
const scratch = mkdtempSync(join(tmpdir(), 'surefoot-install-'));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const tarball = join(scratch, `surefoot-${manifest.version}.tgz`);
const PNPM = `npx -y ${/pnpm@[\d.]+/.exec(readFileSync('scripts/setup.js', 'utf8'))[0]}`;
// What `npm test` has put in the environment is about this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|INIT_CWD|NODE_ENV|VITEST)/i.test(name),
  ),
);

function run(command, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command}\n${stdout}${stderr}`);
  return stdout;
}

function newProject(name, packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  run(`npm install --no-audit --no-fund --prefer-offline ${packages}`, folder);
  return folder;
}

function snippetsOf(page) {
  return [...readFileSync(page, 'utf8').matchAll(/^```ts(.*)\n([\s\S]*?)^```$/gm)].map(([, tag, code], i) => ({
    name: `${page.replace(/\W/g, '-')}-${i + 1}`,
    runs: !tag.includes('no-run'),
    code,
  }));
}

beforeAll(() => run(`npm pack --pack-destination "${scratch}"`));
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each([
  ['a tarball', () => `"${tarball}"`, 'surefoot/'],
  ['the git URL', () => `"git+${pathToFileURL(ROOT)}"`, 'surefoot/'],
  ['the separate packages', packSeparately, '@surefoot/'],
])('installed from %s', (how, packages, prefix) => {
  let folder = '';
  beforeAll(() => {
    folder = newProject(how.replaceAll(' ', '-'), packages());
    writeFileSync(join(folder, 'level.txt'), '.@./#\n#####\n');
  });

  test("runs the README's first program, without the optional peers", () => {
    const program = snippetsOf('README.md')[0].code.replaceAll("'surefoot/", `'${prefix}`);
    const play = `window.dispatchEvent(Object.assign(new Event('keydown'), { code: 'ArrowRight' }));
      for (let tick = 0; tick < 70; tick++) world.step();
      console.log(hero.body.position.y);`;
    writeFileSync(
      join(folder, 'first.js'),
      `const window = new EventTarget(), secondsSinceLastFrame = 0;\n${program}\n${play}`,
    );
    expect(run('node first.js', folder)).toBe('2\n');
    expect(readdirSync(join(folder, 'node_modules')).filter((name) => /pixi|three|dimforge/.test(name))).toEqual([]);
  });

  test('has source maps that lead to the TypeScript', () => {
    writeFileSync(join(folder, 'fail.js'), `import { World } from '${prefix}core'; new World({});`);
    expect(() => run('node --enable-source-maps fail.js', folder)).toThrow(/physics\.ts:\d+/);
  });

  test('has the surefoot command, play included', async () => {
    expect(run('npx --no -- surefoot --help', folder)).toMatch(/inspect[\s\S]*replay/);
    expect(run('npx --no -- surefoot --version', folder).trim()).toBe(manifest.version);
    expect(run('npx --no -- surefoot inspect level.txt', folder)).toMatch(/spawn/i);
    const server = spawn(join(folder, 'node_modules/.bin/surefoot'), ['play', 'level.txt', '--port', '0'], {
      cwd: folder,
    });
    try {
      const url = await new Promise((found, fail) => {
        server.stdout.on('data', (text) => /http:\S+/.test(text) && found(/http:\S+/.exec(text)[0]));
        server.on('exit', () => fail(new Error(`surefoot play ended: ${server.stderr.read()}`)));
      });
      expect((await runRight(url)).y).toBeGreaterThan(1.5);
    } finally {
      server.kill();
    }
  });
});

test('publint and are-the-types-wrong find nothing in any package', () => {
  const tarballs = readdirSync(scratch).filter((name) => name.endsWith('.tgz'));
  expect(tarballs).toHaveLength(LIBRARIES.length + 2);
  for (const name of tarballs) {
    run(`publint --strict "${join(scratch, name)}"`);
    if (!name.includes('cli')) run(`attw --profile esm-only --no-definitely-typed "${join(scratch, name)}"`);
  }
});

describe('with the peers installed too', () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const snippets = pages.flatMap(snippetsOf);
  let folder = '';
  beforeAll(() => {
    const pinned = (name, from) =>
      `${name}@${JSON.parse(readFileSync(join(from, 'node_modules', name, 'package.json'))).version}`;
    const others = [
      pinned('phaser', '.'),
      pinned('@types/node', '.'),
      pinned('vitest', '.'),
      pinned('three', 'packages/demo'),
      pinned('@types/three', 'packages/demo'),
    ];
    const peers = Object.entries(manifest.peerDependencies).map(([name, range]) => `"${name}@${range}"`);
    folder = newProject('docs', [`"${tarball}"`, ...peers, ...others].join(' '));
    cpSync('examples', join(folder, 'examples'), { recursive: true });
    for (const { name, code } of snippets) writeFileSync(join(folder, `${name}.ts`), `${code}\nexport {};\n`);
    writeFileSync(join(folder, 'frame.d.ts'), 'declare const secondsSinceLastFrame: number;');
  });

  test("the docs' snippets and the examples compile against the published types", () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      allowJs: true,
      skipLibCheck: true,
      target: 'es2022',
      lib: ['es2023', 'dom'],
      module: 'nodenext',
      types: ['node', 'vite/client'],
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    expect(snippets.length).toBeGreaterThan(20);
    expect(run(`tsc -p "${folder}"`)).toBe('');
  });

  test('the published types are sound by themselves', () => {
    const own = LIBRARIES.filter((name) => name !== 'pixi' && name !== '3d');
    writeFileSync(join(folder, 'all.mts'), own.map((name) => `import 'surefoot/${name}';`).join('\n'));
    expect(
      run('tsc --ignoreConfig --noEmit --strict --module nodenext --target es2022 --types node all.mts', folder),
    ).toBe('');
  });

  test("a user's library can export rigs and moves with declarations", () => {
    const library = `import * as A from 'surefoot/actions';
      import * as D from 'surefoot/3d';
      import { defineAction, defineRig } from 'surefoot/core';
      export const ready = [A.fighterRig(), A.topDownRig(), D.thirdPersonRig().with(A.stompable({}, D.geometry3D()))];
      export const armed = A.platformerRig({ dash: {} }).with(A.combat({ melee: {} })).with(A.weapons({ weapons: {} }));
      export const flat = defineRig({ actions: [A.move(), A.jump(), A.airJump(), A.dash(), A.ledgeGrab(), A.swim()] });
      export const deep = defineRig({ actions: [D.move3D(), D.look(), D.crouch3D()] });
      export const parts = [A.hitbox(), A.conditions({}), A.timers({})];
      export const own = defineAction({ name: 'wave' });
      export const waver = defineRig({ actions: [own] });`;
    writeFileSync(join(folder, 'library.mts'), library);
    const flags = '--strict --module nodenext --target es2022 --skipLibCheck --declaration --emitDeclarationOnly';
    expect(run(`tsc --ignoreConfig ${flags} --outDir library-types library.mts`, folder)).toBe('');
  });

  test.each(snippets.filter(({ runs }) => runs))('snippet $name runs', ({ name }) => {
    expect(() =>
      run(`node --import "${pathToFileURL(createRequire(import.meta.url).resolve('tsx'))}" ${name}.ts`, folder),
    ).not.toThrow();
  });

  test('the Node example arrives, and repeats itself', () => {
    expect(run('node examples/node/index.js', folder)).toMatch(/^arrived at height 5 .*\nthe same again: true\n$/);
  });

  test.each(['canvas', 'phaser'])('the %s example runs up its slope', async (name) => {
    const server = await createServer({
      root: join(folder, 'examples', name),
      configFile: false,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
    });
    try {
      expect((await runRight((await server.listen()).resolvedUrls.local[0], `example-${name}`)).y).toBeGreaterThan(1.5);
    } finally {
      await server.close();
    }
  });
});

function packSeparately() {
  const names = [...LIBRARIES, 'cli'];
  for (const name of names) run(`${PNPM} pack --pack-destination "${scratch}"`, join(ROOT, 'packages', name));
  return names.map((name) => `"${join(scratch, `surefoot-${name}-${manifest.version}.tgz`)}"`).join(' ');
}

/** Holds the right arrow on a page until its hero stands on higher ground, and gives that place. */
async function runRight(url, picture) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 700, height: 400 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.setDefaultTimeout(90_000);
    await page.goto(url);
    await page.waitForFunction('window.hero && world.tick > 0');
    await page.evaluate(`void world.events.on('tick', () => {
      if (hero.body.isOnFloor && hero.body.position.y > 1.9) window.reached ??= { ...hero.body.position };
      world.isPaused = window.reached !== undefined;
    })`);
    await page.keyboard.down('ArrowRight');
    await page.waitForFunction('window.reached');
    if (picture) await page.screenshot({ path: `test-results/${picture}.png` });
    expect(errors).toEqual([]);
    return await page.evaluate('reached');
  } finally {
    await browser.close();
  }
}
