import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const GAME = `
  import { World } from '@surefoot/core';
  import { platformerRig } from '@surefoot/actions';
  import { KeyboardController } from '@surefoot/controllers';
  import { asciiLevel } from '@surefoot/levels';
  const level = asciiLevel('@\\n#');
  const world = new World({ level });
  const hero = world.spawn(platformerRig(), level.spawn);
  world.connect(new KeyboardController(window), hero);`;
const IMPORT = `import { attachOverlay } from './index.ts';`;

/** Which of the overlay and Tweakpane have code in the first chunk of a bundle, and in the others. */
async function partsOf(contents: string) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    ...{ bundle: true, splitting: true, minify: true, format: 'esm', outdir: 'out', write: false, metafile: true },
  });
  const chunks = Object.values(metafile.outputs);
  const parts = (isFirst: boolean) => {
    const inputs = chunks
      .filter(({ entryPoint }) => (entryPoint === '<stdin>') === isFirst)
      .flatMap((chunk) => Object.entries(chunk.inputs).filter(([, { bytesInOutput }]) => bytesInOutput > 0));
    const has = (pattern: RegExp) => inputs.some(([path]) => pattern.test(path));
    return [...(has(/overlay\/src\//) ? ['overlay'] : []), ...(has(/\/tweakpane\//) ? ['tweakpane'] : [])];
  };
  return { first: parts(true), later: parts(false) };
}

test('a game that does not import the overlay holds none of it', async () => {
  expect(await partsOf(GAME)).toEqual({ first: [], later: [] });
});

test('a game that attaches it only in development loads none of it in production', async () => {
  expect((await partsOf(`${IMPORT}${GAME} if (false) attachOverlay(hero);`)).first).toEqual([]);
});

test('a game that attaches it loads Tweakpane only on demand', async () => {
  expect(await partsOf(`${IMPORT}${GAME} attachOverlay(hero);`)).toEqual({ first: ['overlay'], later: ['tweakpane'] });
});
