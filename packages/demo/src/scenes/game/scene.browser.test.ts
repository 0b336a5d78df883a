import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { frames, screenshot, step, usePlayground } from '../../testing/browser.ts';

const { open } = usePlayground();
/** WebGL may be in software, where a frame costs by the pixel. */
const SMALL = { viewport: { width: 660, height: 380 } };
const PAD = { south: 0, east: 1, north: 3, start: 9, down: 13, right: 15 };

const menu = (page, name) => page.getByRole('dialog', { name });
const item = (page, name) => page.getByRole('button', { name });
const hero = (page) => page.evaluate(() => ({ x: window.hero.body.position.x, y: window.hero.body.position.y }));
const isPaused = (page) => page.evaluate(() => window.world.isPaused);
const particles = (page) => page.evaluate(() => window.playground.front.children.filter(({ clip }) => clip).length);

async function keys(page, ...codes) {
  for (const code of codes) await page.keyboard.press(code);
}

/** Starts a run, and holds it at its first tick. */
async function play(page) {
  await item(page, /^(Play|Run again)$/).evaluate((button) => {
    button.click();
    window.world.isPaused = true;
  });
}

async function visit(page, wanted) {
  await page.evaluate((name) => {
    const { x, y } = window.world.level.objects.find((object) => object.name === name || object.type === name);
    window.hero.body.teleport({ x: x + 0.5, y });
  }, wanted);
  await step(page, 1);
  await frames(page);
}

async function hints(page) {
  await frames(page);
  return page.locator('.game-sign kbd').allTextContents();
}

/** Plugs in a stand-in gamepad, and gives a function that taps its buttons. */
async function plugIn(page) {
  await page.evaluate(() => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
    const pad = { id: 'Xbox', index: 0, connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons };
    navigator.getGamepads = () => [{ ...pad, timestamp: performance.now() }];
  });
  await frames(page);
  return async (...indices) => {
    for (const index of indices) {
      for (const value of [1, 0]) {
        await page.evaluate(
          ([i, state]) => void Object.assign(navigator.getGamepads()[0].buttons[i], state),
          [index, { pressed: value > 0, value }],
        );
        await frames(page);
        // The game's own device is read by ticks, or by a timer while it waits for a new binding.
        await page.evaluate(() => window.playground.input.poll(window.world));
      }
    }
  };
}

test('the title holds the hero until Play; then keys run, pause, restart and open the overlay, which steps back', async () => {
  const page = await open('game', SMALL);
  await menu(page, 'Title').waitFor();
  await screenshot(page, 'game-title');
  const start = await hero(page);
  await page.keyboard.down('KeyD');
  await step(page, 20);
  await page.keyboard.up('KeyD');
  expect(await hero(page)).toEqual(start);

  await keys(page, 'ArrowUp', 'Space');
  await menu(page, 'Title').waitFor({ state: 'hidden' });
  await step(page, 1);
  expect(await hero(page)).toEqual(start);
  await page.keyboard.down('ArrowRight');
  await step(page, 110);
  await page.keyboard.up('ArrowRight');
  await frames(page);
  expect(await page.locator('.game-coins').textContent()).toMatch(/^3\//);

  await keys(page, 'Escape', 'Escape');
  expect(await isPaused(page)).toBe(false);
  await keys(page, 'Enter');
  expect([await menu(page, 'Paused').isVisible(), await isPaused(page)]).toEqual([true, true]);
  await screenshot(page, 'game-paused');
  await keys(page, 'ArrowDown', 'Enter');
  await frames(page);
  expect([await hero(page), await isPaused(page)]).toEqual([start, false]);
  expect(await page.locator('.game-coins').textContent()).toMatch(/^0\//);

  await keys(page, 'Backquote');
  await step(page, 5);
  await visit(page, 'Coin');
  expect(await page.locator('.game-coins').textContent()).toMatch(/^1\//);
  await page.getByText('−1', { exact: true }).click();
  await frames(page);
  expect(await page.locator('.game-coins').textContent()).toMatch(/^0\//);
});

test('a new key and the mute last over a reload, and the signs name the new key', async () => {
  const page = await open('game', SMALL);
  await item(page, 'Sound: on').click();
  await item(page, 'Controls').click();
  await item(page, /^Jump/).focus();
  await keys(page, 'Enter', 'KeyP');
  await page.getByText('Saved.').waitFor();
  await screenshot(page, 'game-controls');

  await page.reload();
  await item(page, 'Sound: off').waitFor();
  await play(page);
  await visit(page, 'Jump');
  expect(await hints(page)).toEqual(['P']);
  const { y } = await hero(page);
  await keys(page, 'KeyZ');
  await step(page, 3);
  expect((await hero(page)).y).toBe(y);
  await keys(page, 'KeyP');
  await step(page, 3);
  expect((await hero(page)).y).toBeGreaterThan(y);
});

test('the hints name keys as a French keyboard prints them', async () => {
  const before = "navigator.keyboard.getLayoutMap = async () => new Map([['KeyZ', 'w']])";
  const page = await open('game', { ...SMALL, before });
  await play(page);
  await visit(page, 'Jump');
  expect(await hints(page)).toEqual(['W']);
});

test('a gamepad works the menus, rebinds, and takes over the hints until a key is pressed', async () => {
  const page = await open('game', SMALL);
  const tap = await plugIn(page);
  await tap(PAD.south);
  await menu(page, 'Title').waitFor({ state: 'hidden' });
  await visit(page, 'Dash');
  expect(await hints(page)).toEqual(['A', 'B']);

  await tap(PAD.start, PAD.down, PAD.down, PAD.south);
  await item(page, /^Dash/).focus();
  await tap(PAD.south, PAD.north);
  await page.getByText('Saved.').waitFor();
  await tap(PAD.east);
  await menu(page, 'Paused').waitFor();
  await page.evaluate(() => {
    window.played = [];
    window.hero.actions.events.on('played', ({ action }) => window.played.push(action));
  });
  await tap(PAD.south);
  expect([await isPaused(page), await page.evaluate(() => window.played)]).toEqual([false, []]);
  expect(await hints(page)).toEqual(['A', 'Y']);
  await keys(page, 'ArrowUp');
  expect(await hints(page)).toEqual(['Z', 'X']);
});

describe.each([
  ['upright', { width: 360, height: 700 }],
  ['on its side', { width: 740, height: 360 }],
])('a phone %s', (name, viewport) => {
  test('has every control in view, none over another, and plays by touch', async () => {
    const page = await open('game', { viewport, hasTouch: true, isMobile: true });
    const expectClear = async (selector) => {
      await frames(page);
      const boxes = await Promise.all((await page.locator(selector).all()).map((each) => each.boundingBox()));
      expect(boxes.length).toBeGreaterThan(2);
      for (const [i, a] of boxes.entries()) {
        expect(Math.min(a.x, a.y, viewport.width - a.x - a.width, viewport.height - a.y - a.height)).toBeGreaterThan(0);
        const meets = (b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
        expect(boxes.slice(i + 1).filter(meets)).toEqual([]);
      }
    };
    await expectClear('.menu, .game-menu :is(img, p, button)');
    await item(page, 'Play').tap();
    await visit(page, 'Jump');
    expect(await hints(page)).toEqual(['Jump']);
    const { minX, maxX } = await page.evaluate(() => window.playground.camera.view);
    expect(maxX - minX).toBeGreaterThan(14);
    await page.evaluate(() => window.playground.camera.jumpTo(window.playground.focus));
    await expectClear('.menu, .opener, .game-hud, .game-sign, .surefoot-touch-stick, .surefoot-touch-button');
    const { y } = await hero(page);
    await item(page, 'Jump').tap();
    await step(page, 3);
    expect((await hero(page)).y).toBeGreaterThan(y);
    await screenshot(page, `game-phone-${name.replaceAll(' ', '-')}`);

    await item(page, 'Pause').tap();
    await expectClear('.game-menu button');
    await item(page, 'Controls').tap();
    await expectClear('.game-menu button');
    await item(page, 'Back').tap();
    await item(page, 'Other scenes').tap();
    await menu(page, 'Scenes')
      .getByRole('link', { name: /^Sandbox/ })
      .tap();
    await page.waitForURL(/scene=sandbox/);
  });
});

describe('the ghost', () => {
  async function openWith(text) {
    const page = await open('game', {
      ...SMALL,
      before: `localStorage['surefoot.best-run'] ??= ${JSON.stringify(text)}`,
    });
    await play(page);
    return page;
  }
  const ghost = async (page) => {
    await frames(page);
    return page.evaluate(() => window.playground.back.getChildByLabel('ghost')?.x);
  };

  test('of a stored run races ahead and takes no coins; a quicker run takes its place', async () => {
    const page = await openWith(readFileSync(new URL('samples/summit.replay', import.meta.url), 'utf8'));
    await step(page, 90);
    expect(await ghost(page)).toBeGreaterThan((await hero(page)).x + 10);
    expect(await page.locator('.game-coins').textContent()).toMatch(/^0\//);
    await screenshot(page, 'game-ghost');

    await visit(page, 'Goal');
    await step(page, 60);
    await menu(page, 'Results').getByText('Your best time!').waitFor();
    expect((await page.locator('dd').allTextContents()).slice(0, 2)).toEqual(['0:01.52', '0:01.52']);
    await page.reload();
    await page.getByText('Best time 0:01.52').waitFor();
  });

  test('of a damaged run stays away, and the text is kept', async () => {
    const page = await openWith('{"format": "surefoot-rep');
    await step(page, 10);
    expect(await ghost(page)).toBeUndefined();
    expect(await page.evaluate(() => localStorage['surefoot.best-run'])).toBe('{"format": "surefoot-rep');
  });
});

test('a coin sparkles, but not in a tick that is run again, nor under reduced motion', async () => {
  const page = await open('game', SMALL);
  await play(page);
  const take = (index, isResimulating = false) =>
    page.evaluate(
      ([i, again]) => {
        const { x, y } = window.world.level.objects.filter(({ type }) => type === 'Coin')[i];
        window.hero.body.teleport({ x: x + 0.5, y });
        window.world.isResimulating = again;
        window.world.step();
        window.world.isResimulating = false;
      },
      [index, isResimulating],
    );
  await take(0);
  expect(await particles(page)).toBe(1);
  await take(1, true);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await take(2);
  await frames(page);
  expect([await particles(page), await page.locator('.game-coins').textContent()]).toEqual([
    1,
    expect.stringMatching(/^3\//),
  ]);
});
