import { expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';

const { open } = usePlayground();

const healthOf = (page, name: string) =>
  page.evaluate(
    (name) =>
      window.world.characters.filter(({ rig }) => rig.name === name).map((one) => one.stateOf('health').current),
    name,
  );
const place = (page, x: number, y = 4) => page.evaluate((at) => window.hero.body.teleport(at), { x, y });

async function press(page, key: string, ticks: number) {
  await page.keyboard.press(key);
  await step(page, ticks);
}

test('the pistol, the rifle and a combo hurt the fox under real keys', async () => {
  const page = await open('combat');
  await step(page, 70);
  await press(page, 'KeyV', 8);
  await screenshot(page, 'combat-pistol');
  await step(page, 20);
  expect(await healthOf(page, 'fox')).toEqual([11]);
  await press(page, 'Digit2', 25);
  await press(page, 'KeyV', 2);
  await screenshot(page, 'combat-rifle');
  await expect.poll(() => page.textContent('.panel pre')).toContain('rifle 19/∞');
  await place(page, 8.2);
  await step(page, 20);
  const [before] = await healthOf(page, 'fox');
  for (const ticks of [12, 14, 11]) await press(page, 'KeyC', ticks);
  await screenshot(page, 'combat-combo');
  expect(await healthOf(page, 'fox')).toEqual([before - 4]);
});

test('the hero stomps a beetle, is bitten by the wolf, is crushed, and comes back at the checkpoint', async () => {
  const page = await open('combat');
  await step(page, 70);
  const x = await page.evaluate(() => window.world.characters[3].body.position.x);
  await place(page, x, 5.2);
  await step(page, 16);
  await screenshot(page, 'combat-stomp');
  expect(await healthOf(page, 'beetle')).toContain(0);
  await place(page, 44);
  await step(page, 50);
  await screenshot(page, 'combat-wolf');
  await step(page, 20);
  expect(await healthOf(page, 'hero')).toEqual([4]);
  await place(page, 55.5);
  await step(page, 20);
  const cause = await page.evaluate(() => {
    const { hero, world } = window;
    let cause = '';
    hero.events.once('died', (event) => {
      cause = event.cause;
    });
    for (let i = 0; i < 200 && world.physics.platforms[0].position.y < 7; i++) world.step();
    hero.body.teleport({ x: 60.5, y: 4 });
    for (let i = 0; i < 200 && cause === ''; i++) world.step();
    return cause;
  });
  await step(page, 20);
  await screenshot(page, 'combat-crush');
  await step(page, 35);
  expect([cause, await page.evaluate(() => window.hero.body.position.x)]).toEqual(['crush', 55.5]);
});
