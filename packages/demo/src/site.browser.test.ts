import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEMO, frames, PHONE, screenshot, step, usePlayground } from './testing/browser.ts';
import { npmStart } from './testing/start.ts';

const SCENES = await readdir(join(DEMO, 'src/scenes'));
const { open, visit } = usePlayground();

test.each(SCENES)('the static build opens the scene %s from a subfolder', async (scene) => {
  const page = await open(scene, { viewport: { width: 480, height: 270 } });
  expect(await page.locator('body').getAttribute('data-state')).toBe('ready');
  expect(await page.locator('#scene canvas').count()).toBeGreaterThan(0);
});

test('a scene that does not exist is named as text, and the menu leads to one that does', async () => {
  const page = await open('<b>nope</b>');
  expect(await page.getByRole('alert').textContent()).toContain('There is no scene "<b>nope</b>"');
  await page.getByTitle('Choose a scene').click();
  expect(await page.getByRole('link').count()).toBe(SCENES.length);
  await screenshot(page, 'menu');
  await page.getByRole('link', { name: /^Physics/ }).click();
  await page.getByLabel('Room').waitFor();
});

test('on a phone, the hero stands clear of the touch controls, and the button jumps', async () => {
  const page = await open('level', PHONE);
  await step(page, 5);
  await frames(page);
  const feet = await page.evaluate(() => window.playground.camera.toScreen(window.hero.body.position));
  expect(feet.y).toBeLessThan((await page.locator('.surefoot-touch-stick').boundingBox()).y);
  await page.getByText('Jump', { exact: true }).tap();
  await step(page, 2);
  expect(await page.evaluate(() => window.hero.body.isOnFloor)).toBe(false);
  await screenshot(page, 'phone');
});

test('npm start serves the playground', async () => {
  const page = await visit(await npmStart([]));
  expect(await page.locator('body').getAttribute('data-state')).toBe('ready');
});
