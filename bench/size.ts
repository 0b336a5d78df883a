import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { verdict } from './race.ts';

async function gzipped(contents: string): Promise<number> {
  const alias = Object.fromEntries(
    ['core', 'actions', 'controllers', 'levels'].map((name) => [`surefoot/${name}`, `./packages/${name}/src/index.ts`]),
  );
  const stdin = { contents, loader: 'ts', resolveDir: process.cwd() } as const;
  const { outputFiles } = await build({
    stdin,
    alias,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['node:*'],
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

/** The README's first program as a game would ship it. */
export async function run(): Promise<void> {
  const [, program] = /```ts.*\n([^`]*asciiLevel\(`[^`]*`[^`]*)```/.exec(readFileSync('README.md', 'utf8')) as string[];
  const phaser = await gzipped("import * as Phaser from 'phaser'; console.log(Phaser);");
  console.log(
    verdict(
      `kB gzipped for the first program, where Phaser takes ${phaser.toFixed(0)}`,
      await gzipped(program),
      'at most',
      35,
    ),
  );
}
