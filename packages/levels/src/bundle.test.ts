import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundled(name) {
  const stdin = {
    contents: `export { ${name} } from './index.ts';`,
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  };
  const result = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  });
  const [{ inputs, imports }] = Object.values(result.metafile.outputs);
  expect([result.warnings, imports]).toEqual([[], []]);
  return Object.keys(inputs)
    .filter((path) => inputs[path].bytesInOutput > 0)
    .join('\n');
}

test('asciiLevel brings no format library into a bundle, and loadLevel nothing of Node', async () => {
  expect(await bundled('asciiLevel')).not.toMatch(/parse-xml|fflate|fzstd|zod|tiled|ldtk|meaning/);
  expect(await bundled('loadLevel')).toMatch(/parse-xml/);
});
