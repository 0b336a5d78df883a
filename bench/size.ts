import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { verdict } from './race.ts';

async function gzipped(contents: string, leftOut: readonly string[] = []): Promise<number> {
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
    external: ['node:*', ...leftOut],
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
  const world = "export { World, defineAction, defineRig } from 'surefoot/core';";
  const steps: [string, string, string[]?][] = [
    ['the physics', "export { Physics } from 'surefoot/core';", ['zod', 'eventemitter3']],
    ['with zod and eventemitter3', "export { Physics } from 'surefoot/core';"],
    ['with actions, worlds and snapshots', world],
    ['with the two moves move and jump', `${world} export { jump, move } from 'surefoot/actions';`],
    ['with all that platformerRig can make', `${world} export { platformerRig } from 'surefoot/actions';`],
  ];
  for (const [name, code, leftOut] of steps)
    console.log(`  ${name.padEnd(40)}${(await gzipped(code, leftOut)).toFixed(1)}`);
}
