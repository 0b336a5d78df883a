import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, createLogger, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../scripts/launch-chromium.ts';
import { loadLevel } from './index.ts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

test('a page built by vite loads the same levels as Node, from relative URLs', async () => {
  const root = mkdtempSync(join(tmpdir(), 'surefoot-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  cpSync(here('../samples'), join(root, 'public/maps'), { recursive: true });
  writeFileSync(join(root, 'index.html'), '<script type="module" src="./main.js"></script>');
  writeFileSync(
    join(root, 'main.js'),
    `import { loadLevel } from ${JSON.stringify(here('index.ts'))}; window.loadLevel = loadLevel;`,
  );
  const customLogger = createLogger('silent');
  const warnings = [];
  customLogger.warn = (text) => warnings.push(text);
  await build({ root, configFile: false, customLogger, logLevel: 'warn' });
  expect(warnings).toEqual([]);
  const server = await preview({
    root,
    configFile: false,
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  for (const name of ['cave.tmx', 'cave.tmj', 'rooms.ldtk', 'yard.txt']) {
    const { id, warnings } = await loadLevel(here(`../samples/${name}`));
    const inPage = await page.evaluate(
      (url) => window.loadLevel(url).then(({ id, warnings }) => ({ id, warnings })),
      `maps/${name}`,
    );
    expect(inPage).toEqual({ id, warnings });
  }
  await expect(page.evaluate(() => window.loadLevel('maps/none.tmx'))).rejects.toThrow('the level was not found');
});
