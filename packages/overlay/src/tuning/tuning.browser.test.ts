import { platformerRig, rigCodec } from '@surefoot/actions';
import { expect, test } from 'vitest';
import { soon, useBrowser } from '../testing/use-browser.ts';

const open = useBrowser();

async function openTuning() {
  const tools = await open();
  const { page, button } = tools;
  const field = (label: string) => page.getByLabel(label, { exact: true });
  await button('Tune').click();
  return {
    ...tools,
    field,
    settingsOf: (name: string) =>
      page.evaluate((name) => game.hero.rig.nodes.find((node) => node.name === name).settings, name),
    async type(label: string, text: string) {
      await field(label).click();
      await field(label).fill(text);
      await field(label).press('Enter');
    },
  };
}

test('tunes a jump, runs the last one again at the new height, and saves the rig file', async () => {
  const { page, run, hold, type, button, save } = await openTuning();
  const peak = () => page.evaluate(() => Math.max(...game.heights.splice(0)) - 1);
  await page.evaluate(() => {
    game.heights = [];
    game.world.events.on('tick', () => game.heights.push(game.hero.body.position.y));
  });
  await run(5);
  await hold('KeyZ', 60);
  expect(await peak()).toBeCloseTo(3, 1);
  await type('jump height', '4.5');
  await button('Run again').click();
  expect(await peak()).toBeCloseTo(4.5, 1);
  await type('jump height', '2');
  expect(await peak()).toBeCloseTo(2, 1);
  const { name, text } = await save('Save rig');
  expect(name).toBe('platformer.rig.json');
  expect(JSON.parse(text).actions).toContainEqual({ kind: 'jump', settings: { height: 2 } });
  expect(rigCodec().fromFile(JSON.parse(text)).id).toBe(await page.evaluate(() => game.hero.rig.id));
});

test('a slider changes the rig while it is dragged, in round steps, and Reset undoes it', async () => {
  const { page, field, button, settingsOf } = await openTuning();
  const before = await settingsOf('move');
  const { x, y, width, height } = await page.locator('[data-setting="move.speed"] .tp-sldv_t').boundingBox();
  await page.mouse.move(x + width / 3, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.77, y + height / 2, { steps: 3 });
  const { speed } = await settingsOf('move');
  await page.mouse.up();
  expect(speed).toBeGreaterThan(15);
  expect(`${speed}`).toMatch(/^\d+(\.\d)?$/);
  await soon(() => field('move speed').inputValue()).toBe(`${speed}`);
  await button('Reset').click();
  expect(await settingsOf('move')).toEqual(before);
  await soon(() => page.locator('[data-changed=true]').count()).toBe(0);
});

test("a typed value may pass the slider's end, and one outside the schema is refused by name", async () => {
  const { page, type, field, settingsOf } = await openTuning();
  await type('jump height', '20');
  await soon(() => page.locator('[data-setting="jump.height"]').getAttribute('title')).toContain('It was 3.');
  expect(await field('jump height').inputValue()).toBe('20');
  for (const wrong of ['-1', 'tall', '']) {
    await type('jump height', wrong);
    await soon(() => page.getByRole('status').textContent()).toMatch(
      new RegExp(`height must be .*, but is "?${wrong}`),
    );
    await soon(() => field('jump height').inputValue()).toBe('20');
  }
  expect(await settingsOf('jump')).toEqual({ height: 20 });
});

test('switches and choices are tuned too', async () => {
  const { page, field, button } = await openTuning();
  await button('body').click();
  await page.locator('[data-setting="body.stopOnSlope"] label').click();
  await field('body platformOnLeave').selectOption('none');
  const settings = await page.evaluate(() => game.hero.body.settings);
  expect(settings).toMatchObject({ stopOnSlope: false, platformOnLeave: 'none' });
  await field('body mode').dispatchEvent('pointerdown');
  await field('body mode').focus();
  await page.keyboard.press('ArrowDown');
  expect(await page.evaluate(() => [game.hero.body.settings.mode, document.activeElement.tagName])).toEqual([
    'grounded',
    'BODY',
  ]);
});

test('loads a rig file however it was saved, and a bad one changes nothing', async () => {
  const { load, field, hash } = await openTuning();
  const fileOf = (height: number) => JSON.stringify(rigCodec().toFile(platformerRig({ jump: { height } })));
  const encodings = [
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16(),
  ];
  for (const [i, encode] of encodings.entries()) {
    expect(await load('Load rig', `${i}.json`, encode(fileOf(5 + i)))).toBe(`Loaded ${i}.json.`);
    await soon(() => field('jump height').inputValue()).toBe(`${5 + i}`);
  }
  const before = await hash();
  expect(await load('Load rig', 'cut.json', fileOf(2).slice(0, 40))).toContain('cut.json: It is not JSON');
  expect(await load('Load rig', 'latin.json', Buffer.from('{"name":"é"}', 'latin1'))).toContain('Save it as UTF-8');
  expect(await load('Load rig', 'low.json', fileOf(2).replace('"height":2', '"height":-2'))).toContain('but is -2');
  expect(await hash()).toBe(before);
});
