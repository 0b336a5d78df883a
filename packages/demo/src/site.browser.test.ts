import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DEMO, screenshot, step, useBrowser } from './testing/browser.ts';
import { npmStart } from './testing/start.ts';

const SCENES = await readdir(join(DEMO, 'src/scenes'));
const { visit } = useBrowser();
let outDir: string;
let server: Awaited<ReturnType<typeof preview>>;
let site: string;

beforeAll(async () => {
  outDir = await mkdtemp(join(tmpdir(), 'surefoot-site-'));
  await build({ root: DEMO, logLevel: 'error', build: { outDir } });
  const options = { host: '127.0.0.1', port: 0 };
  server = await preview({ root: DEMO, base: '/some/folder/', build: { outDir }, preview: options });
  [site] = server.resolvedUrls.local;
});

afterAll(async () => {
  await server?.close();
  await rm(outDir, { recursive: true, force: true });
});

test.each(SCENES)('the static build opens the scene %s from a subfolder', async (scene) => {
  const page = await visit(`${site}?scene=${scene}`);
  expect(await page.locator('body').getAttribute('data-state')).toBe('ready');
  expect(await page.locator('#scene canvas').count()).toBeGreaterThan(0);
});

test('a scene that does not exist is named as text, and the menu leads to one that does', async () => {
  const page = await visit(`${site}?scene=<b>nope</b>`);
  expect(await page.getByRole('alert').textContent()).toContain('There is no scene "<b>nope</b>"');
  await page.getByTitle('Choose a scene').click();
  expect(await page.getByRole('link').count()).toBe(SCENES.length);
  await screenshot(page, 'menu');
  await page.getByRole('link', { name: /^Physics/ }).click();
  await page.getByLabel('Room').waitFor();
});

test('on a phone, the touch button jumps', async () => {
  const phone = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };
  const page = await visit(`${site}?scene=level`, phone);
  await step(page, 5);
  await page.getByText('Jump', { exact: true }).tap();
  await step(page, 2);
  expect(await page.evaluate(() => window.hero.body.isOnFloor)).toBe(false);
  await screenshot(page, 'phone');
});

test('npm start serves the playground', async () => {
  const page = await visit(await npmStart([]));
  expect(await page.locator('body').getAttribute('data-state')).toBe('ready');
});
