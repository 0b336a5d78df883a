// npm run build: fills dist/ for the `surefoot` package, and packages/NAME/dist for each `@surefoot/NAME`.
import { execSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { compile, compiledFiles, LIBRARIES } from './compile.ts';

const COMPILED = '.cache/compiled';
const PACKAGES = [...LIBRARIES, 'cli'];

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Gives each module specifier to `change`: in imports, exports, import types and module augmentations. */
function withSpecifiers(text: string, change: (specifier: string) => string): string {
  return text.replace(
    /(\bfrom |\bimport\(|^import |^declare module )(['"])([^'"\n]+)\2/gm,
    (_, lead, quote, specifier) => {
      return `${lead}${quote}${change(specifier)}${quote}`;
    },
  );
}

for (const folder of [
  COMPILED,
  'dist',
  'packages/cli/playground',
  ...PACKAGES.map((name) => `packages/${name}/dist`),
]) {
  rmSync(folder, { recursive: true, force: true });
}
compile(COMPILED);
for (const name of PACKAGES) {
  for (const [path, compiled] of compiledFiles(COMPILED, name)) {
    if (path.endsWith('.map')) {
      // The map holds its source, and names it as a neighbour, which is right wherever the two are put.
      const map = JSON.stringify({
        ...JSON.parse(compiled),
        sources: [posix.basename(path).replace('.js.map', '.ts')],
      });
      for (const folder of [`packages/${name}/dist`, `dist/${name}`]) write(`${folder}/${path}`, map);
      continue;
    }
    const text = withSpecifiers(compiled, (specifier) => specifier.replace(/^(\..*)\.ts$/, '$1.js'));
    const up = '../'.repeat(path.split('/').length);
    write(`packages/${name}/dist/${path}`, text);
    // In the one package they reach each other by path, so that there is one copy of core.
    write(
      `dist/${name}/${path}`,
      withSpecifiers(text, (specifier) => specifier.replace(/^@surefoot\/(.+)/, `${up}$1/index.js`)),
    );
  }
  cpSync('LICENSE', `packages/${name}/dist/LICENSE`);
}
// The command reads its version from the folder above it.
const { version, type, sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));
write('dist/package.json', `${JSON.stringify({ version, type, sideEffects })}\n`);
cpSync('packages/actions/rig.schema.json', 'dist/rig.schema.json');
for (const bin of ['dist/cli/bin.js', 'packages/cli/dist/bin.js']) chmodSync(bin, 0o755);
execSync(`vite build packages/demo --outDir "${resolve('dist/playground')}" --emptyOutDir --logLevel warn`, {
  stdio: 'inherit',
});
cpSync('dist/playground', 'packages/cli/playground', { recursive: true });
