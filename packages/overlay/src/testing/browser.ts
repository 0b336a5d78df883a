import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../../../../scripts/launch-chromium.ts';

/** Starts Chromium and bundles the test page. `open` gives a fresh page with an overlay on its hero. */
export async function startBrowser() {
  const entryPoints = [fileURLToPath(new URL('./page.ts', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, format: 'iife' });
  const browser = await launchChromium();
  const errors: string[] = [];

  async function open(options: object | null = { open: true }, device = {}) {
    const page = await browser.newPage({ viewport: { width: 960, height: 540 }, ...device });
    page.on('pageerror', (error) => errors.push(error.message));
    await page.setContent('<!doctype html><meta name="viewport" content="width=device-width"><body></body>');
    await page.addScriptTag({ content: outputFiles[0].text });
    if (options) {
      await page.evaluate((more) => {
        game.overlay = game.attachOverlay(game.hero, { ...game.options, ...more });
      }, options);
    }
    const drawn = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const run = (ticks: number) => page.evaluate((count) => game.run(count), ticks);
    const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
    return {
      page,
      run,
      drawn,
      button,
      hash: () => page.evaluate(() => game.world.hash()),
      tick: () => page.evaluate(() => game.world.tick),
      async hold(key: string, ticks: number) {
        await page.keyboard.down(key);
        await run(ticks);
        await page.keyboard.up(key);
        await run(1);
      },
      async save(label: string) {
        const [download] = await Promise.all([page.waitForEvent('download'), button(label).click()]);
        return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
      },
      async load(label: string, name: string, content: string | Buffer) {
        const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(label).click()]);
        await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
        await page.getByRole('status').filter({ hasText: name }).waitFor();
        return page.getByRole('status').textContent();
      },
    };
  }

  return {
    open,
    /** Closes every page, and gives the errors that they threw. */
    async closePages() {
      for (const context of browser.contexts()) await context.close();
      return errors.splice(0);
    },
    close: () => browser.close(),
  };
}
