import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { expect, test } from 'vitest';

const LIBRARIES = ['core', 'actions', 'controllers', 'levels', 'pixi', 'overlay', '3d'].map(
  (name) => `@surefoot/${name}`,
);
const MAY_IMPORT = {
  core: ['eventemitter3', 'zod'],
  actions: ['@surefoot/core', 'zod'],
  controllers: ['@surefoot/core', 'zod'],
  levels: ['@surefoot/core', 'zod', 'fflate', 'fzstd', '@rgrove/parse-xml', 'node:'],
  pixi: ['@surefoot/core', 'zod', 'pixi.js'],
  overlay: ['@surefoot/core', 'tweakpane', '@tweakpane/core'],
  '3d': ['@surefoot/core', '@surefoot/actions', 'zod', 'eventemitter3', '@dimforge/rapier3d-deterministic-compat'],
  cli: [...LIBRARIES, 'node:'],
  demo: [...LIBRARIES, 'pixi.js', 'three'],
};

/** Each import of the shipped source under a folder, as [file, package name or absolute path]. */
function importsUnder(folder) {
  const files = readdirSync(folder, { recursive: true }).filter(
    (file) => /(?<!\.test|\.test-d)\.ts$/.test(file) && !file.split(sep).includes('testing'),
  );
  return files.flatMap((file) =>
    [
      ...readFileSync(join(folder, file), 'utf8').matchAll(
        /^(?:import|export|\})[^'\n]*from '(.+)'|^import '(.+)'|\bimport\([^')]*'(.+?)'/gm,
      ),
    ].map((match) => {
      const target = match[1] ?? match[2] ?? match[3];
      return [
        file,
        target.startsWith('.')
          ? resolve(folder, dirname(file), target)
          : /^(node:|@[^/]+\/[^/]+|[^/]+)/.exec(target)[0],
      ];
    }),
  );
}

test.each(readdirSync('packages'))('%s imports only what lies below it, and only public exports', (name) => {
  const imports = importsUnder(`packages/${name}/src`);
  const isAllowed = (target) => target.startsWith(resolve('packages', name) + sep) || MAY_IMPORT[name].includes(target);
  expect(imports.length).toBeGreaterThan(5);
  expect(imports.filter(([, target]) => !isAllowed(target))).toEqual([]);
});

test.each([
  ['action', 'physics'],
  ['physics', 'action'],
])("core's %s knows nothing of its %s, nor of characters or worlds", (own, other) => {
  const barred = [other, 'character', 'world'].map((folder) => resolve('packages/core/src', folder) + sep);
  const imports = importsUnder(`packages/core/src/${own}`);
  expect(imports.filter(([, target]) => barred.some((folder) => target.startsWith(folder)))).toEqual([]);
});

test('the linter keeps engine-dependent maths out of the simulation, and only there', () => {
  const root = mkdtempSync(join(tmpdir(), 'surefoot-lint-'));
  const lines = [
    'Math.sin(x)',
    'Math.hypot(x, x)',
    'x ** 2',
    'Math.random()',
    'Date.now()',
    'performance.now()',
    'Math.sqrt(x)',
    'Math.sign(x)',
  ];
  const faultsIn = (name) => {
    const file = `packages/${name}/src/sample.ts`;
    mkdirSync(join(root, dirname(file)), { recursive: true });
    writeFileSync(join(root, file), `export const all = (x: number): number[] => [${lines.join(', ')}];\n`);
    const biome = [
      resolve('node_modules/@biomejs/biome/bin/biome'),
      'lint',
      '--vcs-enabled=false',
      '--reporter=github',
      file,
    ];
    return (
      spawnSync(process.execPath, biome, { cwd: root, encoding: 'utf8' }).stdout.match(/differs between engines/g)
        ?.length ?? 0
    );
  };
  try {
    mkdirSync(join(root, 'scripts'));
    for (const file of ['biome.json', 'scripts/exact-maths.grit', 'scripts/exact-powers.grit'])
      copyFileSync(file, join(root, file));
    expect(['core', 'actions', 'controllers', 'levels', '3d', 'pixi'].map(faultsIn)).toEqual([6, 6, 6, 6, 6, 0]);
  } finally {
    rmSync(root, { recursive: true });
  }
});
