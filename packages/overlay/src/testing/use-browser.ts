import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { startBrowser } from './browser.ts';

/** One Chromium for a test file. An error on a page fails its test. */
export function useBrowser() {
  let browser: Awaited<ReturnType<typeof startBrowser>>;
  beforeAll(async () => {
    browser = await startBrowser();
  });
  afterEach(async () => expect(await browser.closePages()).toEqual([]));
  afterAll(() => browser?.close());
  return (...given: Parameters<typeof browser.open>) => browser.open(...given);
}

/** Waits for a value to come right, as the panels follow the world a frame behind. */
export function soon<Value>(read: () => Promise<Value>) {
  return expect.poll(read, { timeout: 30_000, interval: 20 });
}
