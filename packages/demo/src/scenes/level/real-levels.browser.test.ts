import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { screenshot, step, usePlayground } from '../../testing/browser.ts';
import { npmStart } from '../../testing/start.ts';

const FOLDER = process.env.SUREFOOT_LEVELS;
const MELON = 'melonjs-melonJS/packages/examples/src/examples/platformer/assets/map/map1.tmx';
/** Each with the feet of its player, in the editor's pixels. */
const LEVELS = [
  ['jelly-jumper', 'excaliburjs-sample-jelly-jumper/public/res/tilemaps/level1.tmx', { x: 64, y: 448 }],
  ['melonjs', MELON, { x: 251 + 35 / 2, y: 893 + 88 }],
  ['ldtk', 'deepnight-ldtk/app/extraFiles/samples/Typical_2D_platformer_example.ldtk', { x: 184, y: 208 }],
];
const LEAPS = [
  [9.5, 12.3],
  [13.6, 18.4],
  [18.4, 20.3],
  [21.3, 24.3],
  [25, 28.3],
  [29.3, 33],
];

/** Runs ticks until something holds of the hero's body, so that no key press depends on the frame rate. */
async function stepUntil(page, condition: string) {
  const holds = `window.hero.body.${condition}`;
  await page.evaluate(`for (let i = 0; i < 600 && !(${holds}); i++) window.world.step()`);
  expect(await page.evaluate(holds), condition).toBe(true);
}

describe.runIf(FOLDER)("other people's levels, with no options", () => {
  const { visit } = usePlayground();
  const heroOf = (page) =>
    page.evaluate(() => {
      const { position, isOnFloor, floorAngle } = window.hero.body;
      return { x: position.x, y: position.y, isOnFloor, floorAngle };
    });

  test.each(LEVELS)('the hero of %s spawns where the file says, runs and jumps', async (name, path, feet) => {
    const page = await visit(await npmStart([join(FOLDER, path)]));
    const spawn = await page.evaluate(() => window.world.level.toPixels(window.hero.spawnPoint));
    expect(spawn.x).toBeCloseTo(feet.x);
    expect(spawn.y).toBeCloseTo(feet.y);
    await step(page, 60);
    const landed = await heroOf(page);
    expect(landed.isOnFloor).toBe(true);
    expect(landed.x).toBeCloseTo(await page.evaluate(() => window.world.level.spawn.x));

    await page.keyboard.down('ArrowRight');
    await step(page, 12);
    await page.keyboard.up('ArrowRight');
    await step(page, 20);
    const ran = await heroOf(page);
    expect(ran.x).toBeGreaterThan(landed.x + 1);
    await page.getByLabel('Show collision').check();
    await screenshot(page, `real-${name}`);

    await page.keyboard.down('KeyZ');
    await step(page, 12);
    expect((await heroOf(page)).y).toBeGreaterThan(ran.y + 1);
  });

  test("the keys take the hero to melonJS's slope, and up it without leaving the ground", async () => {
    const page = await visit(await npmStart([join(FOLDER, MELON)]));
    await step(page, 60);
    // Two stacks of crates and a stream lie on the way. Each leap is where to press jump and where to let go of right.
    for (const [from, to] of LEAPS) {
      await page.keyboard.down('ArrowRight');
      await stepUntil(page, `position.x > ${from}`);
      await page.keyboard.down('KeyZ');
      await stepUntil(page, `position.x > ${to}`);
      await page.keyboard.up('ArrowRight');
      await stepUntil(page, 'isOnFloor');
      await page.keyboard.up('KeyZ');
      await step(page, 10);
    }
    const start = await heroOf(page);
    await page.keyboard.down('ArrowRight');
    const path = [];
    while (path.length < 60 && !(path.at(-1)?.y > start.y + 1.9)) {
      await step(page, 4);
      path.push(await heroOf(page));
    }
    await page.getByLabel('Show collision').check();
    await screenshot(page, 'real-melonjs-slope');
    expect(path.at(-1).y).toBeGreaterThan(start.y + 1.9);
    expect(path.every(({ isOnFloor }) => isOnFloor)).toBe(true);
    expect(path.some(({ floorAngle }) => floorAngle > 40)).toBe(true);
  });
});
