import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';
import { launchChromium } from '../../../../scripts/launch-chromium.ts';

/** Gives a way to run a function in Chromium, with what page.ts offers as its argument. */
export function usePage() {
  let browser: Browser;
  let page: Page;
  beforeAll(async () => {
    const entryPoints = [fileURLToPath(new URL('page.ts', import.meta.url))];
    const { outputFiles } = await build({ entryPoints, bundle: true, write: false });
    browser = await launchChromium();
    page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
  });
  afterAll(() => browser?.close());
  return (run, argument = null) => page.evaluate(`(${run})(window.kit, ${JSON.stringify(argument)})`);
}
