import { rigCodec } from '@surefoot/actions';
import { assertReplay } from '@surefoot/controllers';
import { expect, test } from 'vitest';
import { soon, useBrowser } from '../testing/use-browser.ts';

const open = useBrowser();
const placesIn = (page) => page.evaluate(() => game.world.characters.map(({ body }) => ({ ...body.position })));
const newsIn = (page) => () => page.getByRole('status').textContent();

/** 152 ticks of running and jumping, with the overlay open from the thirtieth. */
async function play() {
  const tools = await open({});
  await tools.page.keyboard.down('ArrowRight');
  await tools.run(30);
  await tools.button('Debug').click();
  await tools.hold('KeyZ', 50);
  await tools.page.keyboard.up('ArrowRight');
  await tools.hold('ArrowLeft', 70);
  return tools;
}

test('saves the timeline as a replay that another page plays to the same end, and leaves the game as it was', async () => {
  const first = await play();
  const places = await placesIn(first.page);
  await first.button('Step back').click();
  const before = await first.hash();
  const { name, text } = await first.save('Save replay');
  await soon(newsIn(first.page)).toBe('Saved 2.03 s as platformer.replay.json.');
  expect([await first.hash(), await first.page.getByLabel('Timeline').getAttribute('max')]).toEqual([before, '152']);

  const { page, run, load, button, tick } = await open();
  expect(await load('Load replay', name, text)).toBe(`Playing ${name}.`);
  await run(500);
  expect([await tick(), await placesIn(page)]).toEqual([152, places]);
  await soon(newsIn(page)).toContain('Scrub through it');
  await page.getByLabel('Timeline').press('Home');
  expect(await tick()).toBe(30);
  await button('Resume').click();
  await run(500);
  expect([await tick(), await placesIn(page)]).toEqual([152, places]);
  await button('Tune').click();
  await button('Run again').click();
  expect(await placesIn(page)).toEqual(places);
  await button('Resume').click();
  await run(5);
  const drivers = await page.evaluate(() => game.world.controllersOf().map(({ name }) => name));
  expect(drivers).toEqual(['keyboard', 'patrol']);
});

test('a replay that is saved after tuning carries its rig, and plays without a browser', async () => {
  const { page, button, save } = await play();
  await page.evaluate(() => game.world.despawn(game.guard));
  await page.keyboard.press('Backquote');
  await page.keyboard.press('Backquote');
  await page.keyboard.press('KeyZ');
  await page.evaluate(() => game.run(6));
  await button('Tune').click();
  await page.getByLabel('jump height', { exact: true }).fill('5');
  await button('Save replay').click();
  await soon(newsIn(page)).toContain('It ends differently from the timeline');
  await button('Run again').click();
  const { text } = await save('Save replay');
  await soon(newsIn(page)).toBe('Saved 0.1 s as platformer.replay.json.');
  const [hero] = assertReplay(text, { codec: rigCodec() }).characters;
  expect([{ ...hero.body.position }]).toEqual(await placesIn(page));
});

test('a file that is no replay is refused, and the game and its timeline stay', async () => {
  const { page, load, hash } = await play();
  const before = await hash();
  expect(await load('Load replay', 'rig.json', '{"format":"surefoot-rig"}')).toMatch(/^rig\.json: .*replay/i);
  expect([await hash(), await page.getByLabel('Timeline').getAttribute('min')]).toEqual([before, '30']);
});
