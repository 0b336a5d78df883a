import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';

const { open } = usePlayground();

// Each script is keys to press (+) and let go (-), with ticks between; then what must have played, and the height reached.
const TOUR = [
  ['Run and jump', '+ArrowRight 35 +z 2 -z 25 +z 40', ['jump'], 8],
  ['Ledges', '+ArrowRight 20 +z 15 -ArrowRight 30 -z +ArrowDown +z 10', ['ledge-drop'], 8],
  ['Sprint', '+Shift +ArrowRight 52 +z 50', ['sprint'], 8],
  ['Crouch', '+ArrowRight +ArrowDown 90 -ArrowDown 20', ['crouch'], 5],
  ['Air jump', '+ArrowRight 5 +z 20 -z 1 +z 35', ['air-jump'], 10],
  ['Ledge grab', '+ArrowRight 20 +z 40 -z -ArrowRight +ArrowUp 30', ['ledge-grab'], 9],
  [
    'Wall slide and wall jump',
    '+ArrowRight 60 +z 30 -z -ArrowRight +ArrowLeft +z 18 -z 1 -ArrowLeft +ArrowRight +z 18 -z 1 -ArrowRight +ArrowLeft +z 15',
    ['wall-slide', 'wall-jump'],
    14,
  ],
  ['Dash', '+ArrowRight 42 +z 20 +ArrowUp +x 5 -ArrowUp 25', ['dash'], 10],
  ['Ladder', '+ArrowRight 50 +ArrowUp 5 -ArrowRight 110', ['climb'], 12],
  [
    'Glide and fast fall',
    '+ArrowRight 35 +ArrowUp 5 -ArrowRight 125 -ArrowUp +ArrowRight +g 90 -g +ArrowDown 10',
    ['glide', 'fast-fall'],
    13,
  ],
  ['Swim', '+ArrowRight 50 +ArrowDown 45 -ArrowDown 30 +ArrowUp 50 -ArrowUp +z 30', ['swim', 'jump-off'], 6],
  ['Bounce pad', '+ArrowRight 80', ['bounce'], 11],
  ['Power jump', '+ArrowRight 36 +z 40', ['power-jump'], 10],
] as const;

async function perform(page, script) {
  const held = new Set<string>();
  for (const word of script.split(' ')) {
    const key = word.slice(1);
    if (word[0] === '+') await page.keyboard.down(key).then(() => held.add(key));
    else if (word[0] === '-') await page.keyboard.up(key).then(() => held.delete(key));
    else await step(page, Number(word));
  }
  for (const key of held) await page.keyboard.up(key);
}

test('each move can be done at its place with the keys, and the rig can be changed', async () => {
  const page = await open('moves');
  await step(page, 1);
  await page.evaluate(() => {
    const seen = { played: [] as string[], top: 0 };
    Object.assign(window, { seen });
    window.hero.actions.events.on('played', ({ action }) => seen.played.push(action));
    window.world.events.on('tick', () => Object.assign(seen, { top: Math.max(seen.top, window.hero.body.position.y) }));
  });
  for (const [place, script, moves, height] of TOUR) {
    await page.getByLabel('Go to').selectOption(place);
    await step(page, 2);
    await page.evaluate(() => Object.assign(window.seen, { played: [], top: 0 }));
    await perform(page, script);
    await screenshot(page, `moves-${place.toLowerCase().replaceAll(' ', '-')}`);
    const { played, top } = await page.evaluate(() => window.seen);
    expect.soft(played, place).toEqual(expect.arrayContaining([...moves]));
    expect.soft(top + 1e-6, place).toBeGreaterThan(height);
  }

  await page.getByLabel('Go to').selectOption('Power jump');
  for (const rig of ['Platformer', 'Precise', 'Momentum', 'Fighter']) {
    await page.getByLabel('Rig').selectOption(rig);
    await perform(page, '2 +z 5');
    const [name, playing] = await page.evaluate(() => [window.hero.rig.name, window.hero.actions.playing]);
    expect([name, playing]).toEqual([rig.toLowerCase(), [expect.stringContaining('jump')]]);
  }

  await page.getByLabel('Go to').selectOption('Top-down');
  await page.getByLabel('Rig').selectOption('Top-down');
  await perform(page, '+ArrowRight 70 +ArrowUp 50 30');
  await screenshot(page, 'moves-top-down');
  expect(await page.evaluate(() => window.hero.body.position.y)).toBeCloseTo(9.1);
});
