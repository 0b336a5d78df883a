import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../testing/browser.ts';

const { open } = usePlayground();

async function start(options = {}) {
  const page = await open('sandbox', options);
  await page.evaluate(() => window.playground.overlay.dispose());
  await step(page, 1);
  const after = async (ticks: number) => {
    await step(page, ticks);
    return page.evaluate(() => {
      const { hero, playground } = window;
      const { isOnFloor, velocity } = hero.body;
      return {
        stick: hero.actions.heldValue('move', 'x'),
        speed: velocity.x,
        isOnFloor,
        device: playground.input.lastDevice.kind,
      };
    });
  };
  return { page, after };
}

test('real keys run and jump, do not stick, and leave text fields and shortcuts alone', async () => {
  const { page, after } = await start();
  await page.evaluate(() => {
    window.prevented = [];
    addEventListener('keydown', (event) => event.defaultPrevented && window.prevented.push(event.code));
    const field = Object.assign(document.createElement('input'), { id: 'name', style: 'position:fixed;right:0' });
    field.addEventListener('keyup', (event) => event.stopPropagation());
    document.body.append(field);
  });
  await page.keyboard.down('d');
  await page.keyboard.down('Shift');
  await page.keyboard.press('Space');
  expect(await after(2)).toMatchObject({ stick: 1, isOnFloor: false, device: 'keyboard' });
  await page.keyboard.up('Shift');
  await page.focus('#name');
  await page.keyboard.up('d');
  expect(await after(60)).toMatchObject({ stick: 0, isOnFloor: true });
  await page.keyboard.type('dz a');
  expect(await after(1)).toMatchObject({ stick: 0, isOnFloor: true });
  expect(await page.inputValue('#name')).toBe('dz a');
  await page.evaluate(() => document.activeElement.blur());
  await page.keyboard.press('Control+a');
  expect(await after(1)).toMatchObject({ stick: 0 });
  expect(await page.evaluate(() => window.prevented)).toEqual(['KeyD', 'ShiftLeft', 'Space']);
  await page.keyboard.down('ArrowLeft');
  expect(await after(1)).toMatchObject({ stick: -1 });
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  expect(await after(1)).toMatchObject({ stick: 0 });
});

test('a simulated gamepad walks at the speed of its tilt, jumps, and can be unplugged', async () => {
  const { page, after } = await start();
  await page.evaluate(() => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
    window.pad = {
      id: 'Simulated',
      index: 1,
      mapping: 'standard',
      connected: true,
      timestamp: 1,
      axes: [0.1, 0, 0, 0],
      buttons,
    };
    navigator.getGamepads = () => [null, structuredClone(window.pad)];
  });
  expect(await after(2)).toMatchObject({ stick: 0, speed: 0 });
  await page.evaluate(() => window.pad.axes.splice(0, 1, 0.575));
  const half = await after(12);
  await page.evaluate(() => window.pad.axes.splice(0, 1, 1));
  expect(half.speed / (await after(12)).speed).toBeCloseTo(0.5);
  await page.evaluate(() => Object.assign(window.pad.buttons[0], { pressed: true, value: 1 }));
  expect(await after(3)).toMatchObject({ isOnFloor: false, device: 'gamepad' });
  await page.evaluate(() => Object.assign(window, { pad: null }));
  expect(await after(1)).toMatchObject({ stick: 0 });
});

test('two fingers run and jump, and a cancelled touch lets go', async () => {
  const { page, after } = await start({ hasTouch: true });
  const screen = await page.context().newCDPSession(page);
  const touch = (type, touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });
  const middleOf = async (locator, id) => {
    const { x, y, width, height } = await locator.boundingBox();
    return { id, x: x + width / 2, y: y + height / 2 };
  };
  const thumb = await middleOf(page.locator('.surefoot-touch-stick'), 1);
  const finger = await middleOf(page.getByRole('button', { name: 'Jump' }), 2);
  await touch('touchStart', [thumb]);
  expect(await after(1)).toMatchObject({ stick: 0 });
  const strayed = { ...thumb, x: thumb.x + 150 };
  await touch('touchMove', [strayed]);
  await touch('touchStart', [strayed, finger]);
  await expect.poll(() => after(3), { timeout: 60_000 }).toMatchObject({ stick: 1, isOnFloor: false, device: 'touch' });
  await screenshot(page, 'touch');
  await touch('touchCancel', []);
  await expect.poll(() => after(1), { timeout: 60_000 }).toMatchObject({ stick: 0 });
  expect(await page.evaluate(() => window.hero.actions.isHeld('jump'))).toBe(false);
  await page.evaluate(() => window.playground.input.dispose());
  expect(await page.locator('.surefoot-touch').count()).toBe(0);
});
