import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, BrowserContext, Page, ViewportSize } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launchChromium } from '../../../../scripts/launch-chromium.ts';

export const DEMO = fileURLToPath(new URL('../..', import.meta.url));
const RESULTS = join(DEMO, '../../test-results');

interface VisitOptions {
  readonly viewport?: ViewportSize;
  readonly hasTouch?: boolean;
  readonly isMobile?: boolean;
  /** Runs before the page's own scripts, on every load. */
  readonly before?: string;
}

export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

/** Chromium for one test file. Pages close after each test, which fails if one threw or logged an error. */
export function usePlayground() {
  let browser: Browser;
  // A new window takes Chromium seconds, so each kind of device keeps one, held open by a blank tab.
  const windows = new Map<string, BrowserContext>();
  const visits: { page: Page; origin: string }[] = [];
  const errors: string[] = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(async () => {
    for (const { page, origin } of visits.splice(0)) {
      await page.close();
      const session = await page.context().newCDPSession(page.context().pages()[0]);
      await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage,indexeddb' });
      await session.detach();
    }
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  async function newTab(device: VisitOptions): Promise<Page> {
    const key = JSON.stringify(device);
    if (!windows.has(key)) {
      windows.set(key, await browser.newContext(device));
      await windows.get(key).newPage();
    }
    return windows.get(key).newPage();
  }

  /** Opens a page of the playground and waits until its scene has started. */
  async function visit(url: string, options: VisitOptions = {}): Promise<Page> {
    const { viewport = { width: 960, height: 540 }, before, ...device } = options;
    const page = await newTab(device);
    visits.push({ page, origin: new URL(url).origin });
    page.setDefaultTimeout(90_000);
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
    });
    await page.setViewportSize(viewport);
    if (before) await page.addInitScript(before);
    await page.goto(url);
    await page.waitForSelector('body[data-state]', { state: 'attached' });
    expect(errors).toEqual([]);
    return page;
  }

  return {
    visit,
    /** Opens a scene of the static build. `scene` may carry more of the query, as in 'crowd&count=100'. */
    open: (scene: string, options?: VisitOptions) => visit(`${inject('site')}?scene=${scene}`, options),
  };
}

/** Waits until a fresh frame has been drawn. */
export async function frames(page: Page): Promise<void> {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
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
  await frames(page);
  await page.screenshot({ path: join(RESULTS, `${name}.png`), style: '.paused { display: none }' });
}
