import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

export const DEMO = fileURLToPath(new URL('../..', import.meta.url));
const RESULTS = join(DEMO, '../../test-results');

/** Chromium for one test file. Pages close after each test, which fails if one threw or logged an error. */
export function useBrowser() {
  let browser: Browser;
  let errors: string[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const seen = errors;
    errors = [];
    expect(seen).toEqual([]);
  });
  afterAll(() => browser?.close());
  return {
    /** Opens a page of the playground and waits until its scene has started. `allow` matches errors that are meant. */
    async visit(url: string, { allow, ...options }: BrowserContextOptions & { allow?: RegExp } = {}): Promise<Page> {
      const page = await (await browser.newContext({ viewport: { width: 960, height: 540 }, ...options })).newPage();
      const note = (text: string) => allow?.test(text) || errors.push(text);
      page.setDefaultTimeout(90_000);
      page.on('pageerror', (error) => note(error.stack ?? error.message));
      page.on(
        'console',
        (message) => message.type() === 'error' && note(`${message.text()} ${message.location().url}`),
      );
      await page.goto(url);
      await page.waitForSelector('body[data-state]', { state: 'attached' });
      expect(errors).toEqual([]);
      return page;
    },
  };
}

/** Chromium and a vite server of the playground for one test file. */
export function usePlayground() {
  const { visit } = useBrowser();
  let server: ViteDevServer;
  let cacheDir: string;
  beforeAll(async () => {
    // A cache of its own and no watcher, so that nothing else on the machine can reload a page in mid-test.
    cacheDir = await mkdtemp(join(tmpdir(), 'surefoot-vite-'));
    const options = { host: '127.0.0.1', port: 0, watch: null, hmr: false };
    server = await createServer({ root: DEMO, cacheDir, logLevel: 'error', server: options });
    await server.listen();
  });
  afterAll(async () => {
    await server?.close();
    await rm(cacheDir, { recursive: true, force: true });
  });
  return {
    /** `scene` may carry more of the query, as in 'crowd&count=100'. */
    open: (scene: string, options?: Parameters<typeof visit>[1]) =>
      visit(`${server.resolvedUrls?.local[0]}?scene=${scene}`, options),
  };
}

/** Pauses the first playground's world and runs so many ticks, so that a test does not depend on the frame rate. */
export async function step(page: Page, ticks: number): Promise<void> {
  await page.evaluate((count) => {
    window.world.isPaused = true;
    for (let i = 0; i < count; i++) window.world.step();
  }, ticks);
}

/** Saves test-results/NAME.png, once a fresh frame has been drawn. */
export async function screenshot(page: Page, name: string): Promise<void> {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await page.screenshot({ path: join(RESULTS, `${name}.png`), style: '.paused { display: none }' });
}
