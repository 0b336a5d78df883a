import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { PHONE, screenshot, step, usePlayground } from '../testing/browser.ts';

const playground = usePlayground();

/** Opens a scene, paused, so that only the test moves it on. */
async function open(scene: string, options = {}) {
  const page = await playground.open(scene, options);
  await step(page, 1);
  return page;
}

async function hold(page: Page, key: string, ticks: number) {
  await page.keyboard.down(key);
  await step(page, ticks);
  await page.keyboard.up(key);
  await step(page, 1);
}

const positionIn = (page: Page) => page.evaluate(() => ({ ...window.hero.body.position }));
const stateIn = (page: Page, component: string) => page.evaluate((name) => window.hero.stateOf(name), component);
const readout = (page: Page) => expect.poll(() => page.textContent('.readout'), { timeout: 60_000 });

test('third person: climbs the stairs, rides the lift, orbits, and zooms into its own eyes', async () => {
  const page = await open('third-person');
  await hold(page, 'KeyW', 30);
  await screenshot(page, 'third-person');
  await hold(page, 'KeyW', 90);
  expect((await positionIn(page)).y).toBeCloseTo(2, 2);

  await page.evaluate(() => {
    const lift = window.world.physics.solid('gold');
    while (lift.position.y > 1.851 || lift.velocity.y >= 0) window.world.step();
  });
  await hold(page, 'KeyW', 52);
  await step(page, 140);
  expect((await positionIn(page)).y).toBeCloseTo(6, 1);

  await page.mouse.move(300, 250);
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(800, 300, { steps: 2 });
  await step(page, 1);
  await page.mouse.up({ button: 'right' });
  expect((await stateIn(page, 'view')).yaw).toBeCloseTo(-90, 0);
  await page.keyboard.down('Space');
  await step(page, 12);
  expect((await stateIn(page, 'animation')).clip).toBe('jump');
  await page.keyboard.press('Backquote');
  await screenshot(page, 'third-person-overlay');
  await page.keyboard.press('Backquote');

  const isSeen = () => page.evaluate(() => window.stage.cast.modelOf(window.hero).visible);
  expect(await isSeen()).toBe(true);
  await page.mouse.wheel(0, -800);
  await expect.poll(() => step(page, 20).then(isSeen), { timeout: 60_000 }).toBe(false);
  await page.mouse.click(480, 300);
  await page.waitForFunction(() => document.pointerLockElement !== null);
  await page.mouse.wheel(0, 400);
  await expect.poll(() => step(page, 20).then(isSeen), { timeout: 60_000 }).toBe(true);
  await page.waitForFunction(() => document.pointerLockElement === null);
});

test('squash: a landing scores, a touch ends the round, and a jump starts the next', async () => {
  const page = await open('squash');
  await page.evaluate(() => {
    const { world, hero } = window;
    // The round has been running since the page opened.
    for (const mob of world.characters.slice(1)) world.despawn(mob);
    hero.respawn();
    const isInside = ({ body: { position } }) => Math.hypot(position.x, position.z) < 6;
    while (!world.characters.slice(1).some(isInside)) world.step();
    const { x, z } = world.characters.slice(1).find(isInside).body.position;
    hero.body.teleport({ x, y: 1.05, z });
    hero.body.velocity.y = -5;
  });
  await step(page, 12);
  await readout(page).toContain('Score 1');
  expect(await page.evaluate(() => window.hero.body.velocity.y)).toBeGreaterThan(0);
  await screenshot(page, 'squash');
  await page.evaluate(() => {
    const { world, hero } = window;
    for (let tick = 0; tick < 20_000 && !hero.stateOf('health').isDead; tick++) world.step();
  });
  await step(page, 60);
  await page.waitForSelector('.banner');
  await screenshot(page, 'squash-over');
  await hold(page, 'Space', 2);
  await page.waitForSelector('.banner', { state: 'hidden' });
  await readout(page).toBe('Score 0\nBest 1');
});

test('first person: each weapon downs a target, reloading fills up, and the flashlight switches', async () => {
  const page = await open('first-person');
  await screenshot(page, 'first-person');
  for (const _ of [1, 2]) await hold(page, 'KeyV', 30);
  await readout(page).toBe('Pistol 6 / 48\nTargets down: 1');
  await hold(page, 'KeyR', 30);
  await screenshot(page, 'first-person-reload');
  await step(page, 50);
  await readout(page).toContain('Pistol 8 / 46');

  await hold(page, 'Digit2', 140);
  await page.mouse.click(480, 300);
  await page.waitForFunction(() => document.pointerLockElement !== null);
  await page.mouse.down();
  await step(page, 22);
  await screenshot(page, 'first-person-rifle');
  await page.mouse.up();
  await readout(page).toBe('Rifle 20 / 120\nTargets down: 2');

  await hold(page, 'Digit3', 200);
  await page.keyboard.down('ShiftLeft');
  await hold(page, 'KeyW', 55);
  expect((await positionIn(page)).z).toBeLessThan(-5);
  await hold(page, 'KeyF', 1);
  expect(await page.evaluate(() => window.hero.actions.stateOf('flashlight').isOn)).toBe(false);
  await hold(page, 'KeyV', 12);
  await readout(page).toBe('Knife\nTargets down: 3');
  await screenshot(page, 'first-person-knife');
  await hold(page, 'Digit4', 60);
  await readout(page).toContain('Unarmed');
});

test('first person on a phone: the touch buttons fire and swap weapons', async () => {
  const page = await open('first-person', PHONE);
  await step(page, 30);
  await page.getByRole('button', { name: 'Fire' }).tap();
  await step(page, 30);
  expect((await stateIn(page, 'weapons')).ammo.pistol.magazine).toBe(7);
  await page.getByRole('button', { name: 'Swap' }).tap();
  await step(page, 60);
  expect((await stateIn(page, 'weapons')).current).toBe('rifle');
  await screenshot(page, 'first-person-phone');
});
