import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** A script that plays the long scenario and leaves its hash in `globalThis.hash`. Every engine gets the same text. */
export async function scenarioScript(): Promise<string> {
  const contents = `import { longScenario, playTo, TICKS } from './long-scenario.ts';
    globalThis.hash = playTo(longScenario(), TICKS).hash();`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  return (await build({ stdin, bundle: true, minify: true, write: false, external: ['node:*'] })).outputFiles[0].text;
}
