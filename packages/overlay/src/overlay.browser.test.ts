import { expect, test } from 'vitest';
import { soon, useBrowser } from './testing/use-browser.ts';

const open = useBrowser();
const rowOf = (page, request: string) => () => page.locator(`[data-request="${request}"]`).textContent();
const clickGuard = async (page) => {
  const at = await page.evaluate(() => game.view.toScreen({ x: game.guard.body.position.x, y: 1.7 }));
  await page.mouse.click(at.x, at.y);
  await page.getByText('guard #2').waitFor();
};

test('shows each request as playing, able to play, or why not, and who asked', async () => {
  const { page, run } = await open();
  await run(2);
  await soon(rowOf(page, 'jump')).toBe('jumpcan play');
  await soon(rowOf(page, 'ledge-drop')).toContain('not on a ledge');
  await page.keyboard.down('KeyZ');
  await run(5);
  await soon(rowOf(page, 'jump')).toBe('jumpplaying');
  await soon(() => page.locator('.log li').allTextContents()).toEqual(['2jump · keyboardplayed']);
});

test('a click picks a character, whose map and profile can be switched', async () => {
  const { page, run, button } = await open();
  await run(2);
  await clickGuard(page);
  await button('heavy').click();
  await soon(rowOf(page, 'jump')).toContain('not in profile "heavy"');
  await button('rooted').click();
  await soon(() => page.locator('.switches [aria-pressed=true]').allTextContents()).toEqual(['rooted', 'heavy']);
  expect(await page.evaluate(() => [game.overlay.character.id, game.guard.actions.playing])).toEqual([2, []]);
});

test('a click on a refused request names the rule, or the action, that refused it', async () => {
  const { page, run, tick, button } = await open();
  await run(2);
  await clickGuard(page);
  await page.evaluate(() => {
    const { actions } = game.guard;
    const askAfter = (change, request) => {
      change();
      actions.play(request, {}, 'script');
      game.run(20);
    };
    askAfter(() => {}, 'fly');
    askAfter(() => actions.setProfile('heavy'), 'jump');
    askAfter(() => actions.setProfile('free'), 'stun');
    askAfter(() => {}, 'jump');
  });
  const refused = page.locator('[data-outcome=refused] button');
  const card = page.getByRole('region', { name: 'Refusal' });
  const expected = [
    ['✕ collisions', '"jump" is blocked by "stun"'],
    ['✕ profile', 'jump: not in profile "heavy"'],
    ['✕ map', '"fly" is not in map "usual"'],
  ];
  await soon(() => refused.count()).toBe(3);
  for (const [i, [rule, reason]] of expected.entries()) {
    await refused.nth(i).click();
    await soon(() => card.textContent()).toContain(reason);
    expect(await card.locator('[data-verdict=failed]').textContent()).toBe(rule);
  }
  await button('Go to tick 2').click();
  expect(await tick()).toBe(2);
});

test("draws the body where the view puts it, and a controller's gizmos until they are switched off", async () => {
  const { page, run, button } = await open();
  const isInked = (x: number, y: number) => () =>
    page.locator('canvas.scene').evaluate(
      (canvas, point) => {
        const at = game.view.toScreen(point);
        return canvas.getContext('2d').getImageData(at.x, at.y, 1, 1).data[3] > 0;
      },
      { x, y },
    );
  await page.evaluate(() => {
    const points = [20, 24].map((x) => ({ x, y: 7 }));
    game.world.connect({ control() {}, gizmos: () => [{ points, color: 0xff00ff, kind: 'route' }] }, game.hero);
  });
  await run(2);
  await soon(isInked(3.5 - 0.375, 2)).toBe(true);
  await soon(isInked(22, 7)).toBe(true);
  expect(await isInked(8.5, 0)()).toBe(false);
  await button('Scene').click();
  await page.getByLabel('route').uncheck();
  await page.getByLabel('level shapes').check();
  await soon(isInked(22, 7)).toBe(false);
  await soon(isInked(8.5, 0)).toBe(true);
});

test('while closed it hears nothing and draws nothing, and dispose leaves the page as it was', async () => {
  const { page, run, button, drawn } = await open(null);
  const listeners = () =>
    page.evaluate(() =>
      [game.world.events, game.hero.actions.events, game.guard.actions.events].map((events) =>
        events.eventNames().map((name) => [name, events.listenerCount(name)]),
      ),
    );
  const framesAskedFor = () =>
    page.evaluate(async () => {
      const real = requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (callback) => ++count && real(callback);
      for (let i = 0; i < 3; i++) await new Promise(real);
      window.requestAnimationFrame = real;
      return count;
    });
  const before = [await listeners(), await page.content()];
  await page.evaluate(() => {
    game.overlay = game.attachOverlay(game.hero, game.options);
  });
  expect([await listeners(), await framesAskedFor()]).toEqual([before[0], 0]);
  await button('Debug').click();
  await run(5);
  await button('Tune').click();
  await page.getByLabel('jump height', { exact: true }).waitFor();
  expect(await listeners()).not.toEqual(before[0]);
  expect(await framesAskedFor()).toBeGreaterThan(0);
  await page.keyboard.press('Backquote');
  await drawn();
  expect([await listeners(), await framesAskedFor()]).toEqual([before[0], 0]);
  await page.evaluate(() => game.overlay.dispose());
  await page.keyboard.press('Backquote');
  expect([await listeners(), await page.content()]).toEqual(before);
});

test('the game keeps its keys after a click on a control, and does not get those of a control reached by Tab', async () => {
  const { page, run, hold, button } = await open();
  const isJumping = () => page.evaluate(() => !game.hero.body.isOnFloor);
  await run(2);
  await button('Pause').click();
  await button('Resume').click();
  await button('Tune').click();
  await page.locator('[data-setting="move.speed"] .tp-sldv_t').click();
  await hold('Space', 3);
  expect(await isJumping()).toBe(true);
  await run(60);
  await page.keyboard.press('Tab');
  await button('1×').focus();
  await hold('Space', 3);
  expect(await isJumping()).toBe(false);
  await page.keyboard.press('Escape');
  await hold('Space', 3);
  expect(await isJumping()).toBe(true);
});

test('names from a game stay text', async () => {
  const { page, run } = await open();
  const name = '<img src=x><b>bold</b>';
  await page.evaluate((name) => {
    const actions = [game.core.defineAction({ name, canPlay: () => name })];
    const rig = game.core.defineRig({ name, actions, profiles: { [name]: [name] } });
    game.overlay.character = game.world.spawn(rig, { x: 6, y: 1 });
    game.overlay.character.actions.play(name, {}, name);
  }, name);
  await run(1);
  await page.locator('[data-outcome=refused] button').click();
  await soon(() => page.getByRole('region', { name: 'Refusal' }).textContent()).toContain(`${name}: ${name}`);
  expect(await page.locator('img').count()).toBe(0);
});

test('a wrong argument is named, and leaves nothing on the page', async () => {
  const { page } = await open(null);
  const messages = await page.evaluate(() =>
    [[game.world], [game.hero, { opne: true }], [game.hero, { rigs: () => {} }], [game.hero, { view: {} }]].map(
      (given) => {
        try {
          return game.attachOverlay(...given);
        } catch (error) {
          return error.message;
        }
      },
    ),
  );
  expect(messages).toEqual(
    [/needs a character/, /"opne" is not/, /rigCodec\(\)/, /toScreen/].map((part) => expect.stringMatching(part)),
  );
  expect(await page.locator('[data-surefoot-overlay]').count()).toBe(0);
});

test.each([
  [360, 640],
  [740, 360],
])('fits a phone of %i by %i, and folds away while it goes on recording', async (width, height) => {
  const device = { viewport: { width, height }, hasTouch: true, isMobile: true };
  const { page, run, button } = await open({}, device);
  const covered = async () => {
    const boxes = await Promise.all(['.side', '.timeline'].map((panel) => page.locator(panel).boundingBox()));
    return boxes.reduce((sum, box) => sum + (box ? box.width * box.height : 0), 0) / (width * height);
  };
  const reported = () => page.evaluate(() => game.overlay.covered);
  expect(await reported()).toEqual({ right: 0, bottom: 0 });
  await button('Debug').tap();
  await button('Pause').waitFor();
  const { right, bottom } = await reported();
  expect(1 - ((width - right) * (height - bottom)) / (width * height)).toBeCloseTo(await covered(), 1);
  for (const control of await page.getByRole('button').all()) {
    const box = await control.boundingBox();
    expect([box.x >= 0, box.x + box.width <= width, box.y + box.height <= height]).toEqual([true, true, true]);
  }
  expect(await covered()).toBeLessThan(2 / 3);
  await button(/Hide the panels/).tap();
  await soon(covered).toBeLessThan(0.05);
  expect(await reported()).toEqual({ right: 0, bottom: 0 });
  await run(30);
  await button('Show the panels').tap();
  await soon(() => page.getByLabel('Timeline').evaluate(({ min, max }) => [min, max])).toEqual(['0', '30']);
});
