import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { compile, compiledFiles, LIBRARIES } from './compile.ts';
import { publicInterface } from './public-interface.ts';

const folder = mkdtempSync(join(tmpdir(), 'surefoot-types-'));
// pixi.js reads it when it loads, and Node 20 has none.
vi.stubGlobal('navigator', { userAgent: '' });
beforeAll(() => compile(folder));
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(LIBRARIES)('surefoot/%s', (name) => {
  test('is as listed in api/. After a change that is meant: npm test -- public-interface -u', async () => {
    const { exported, implied } = publicInterface(compiledFiles(folder, name));
    const values = Object.keys(await import(`../../packages/${name}/src/index.ts`));
    const lines = [
      `// The public interface of surefoot/${name}. Written by: npm test -- public-interface -u`,
      ...exported.map(({ name: own, text }) => `export ${values.includes(own) ? '' : 'type '}${own}: ${text}`),
      '\n// Not exported, but part of the above',
      ...implied.map(({ text }) => text),
    ];
    await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`../../api/${name}.txt`);
  });

  test('has a doc comment on every export, and lists every value that it exports', async () => {
    const { exported } = publicInterface(compiledFiles(folder, name));
    expect(exported.filter(({ isDocumented }) => !isDocumented).map((declaration) => declaration.name)).toEqual([]);
    const values = Object.keys(await import(`../../packages/${name}/src/index.ts`));
    expect(exported.map((declaration) => declaration.name)).toEqual(expect.arrayContaining(values));
  });
});
