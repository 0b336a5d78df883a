import { createWorld3D, rigParts3D, thirdPersonRig } from '@surefoot/3d';
import { rigCodec } from '@surefoot/actions';
import { expect, onTestFinished, test } from 'vitest';
import { Inspection } from './inspection.ts';
import { characterAt, middleOf, outlineOf } from './scene/body-shape.ts';
import { RigEdits } from './tuning/rig-edits.ts';
import { Tunable } from './tuning/tunable.ts';

const FLOOR = { box: { x: 40, y: 1, z: 40 }, at: { x: 0, y: -0.5, z: 0 } };

async function scene(...more) {
  const world = await createWorld3D({ solids: [FLOOR, ...more] });
  const hero = world.spawn(thirdPersonRig(), { x: 0, y: 0, z: 0 });
  const inspection = new Inspection(hero, new RigEdits());
  const run = (ticks: number) => {
    for (let i = 0; i < ticks; i++) world.step();
  };
  onTestFinished(() => world.dispose());
  return { world, hero, inspection, run };
}

test('a 3D jump runs again the same, and then to a tuned height', async () => {
  const { world, hero, inspection, run } = await scene();
  run(5);
  hero.actions.play('move', { y: 1 });
  hero.actions.play('jump');
  run(70);
  const seen = world.hash();
  inspection.runAgain();
  expect(world.hash()).toBe(seen);
  const codec = rigCodec(rigParts3D());
  const tunable = new Tunable(hero.rig, codec);
  const height = tunable.settings(codec.jsonSchema()).find(({ group, name }) => group === 'jump' && name === 'height');
  inspection.edits.replace(hero, tunable.with(height, 2.5));
  inspection.runAgain();
  expect(Math.max(...inspection.trail().map(({ y }) => y))).toBeCloseTo(2.5, 1);
});

test('a world with heavy scenery gets fewer checkpoints', async () => {
  const pillars = Array.from({ length: 1000 }, (_, i) => ({
    box: { x: 1, y: 1, z: 1 },
    at: { x: 30 + i, y: 0, z: 0 },
  }));
  const { world, inspection, run } = await scene(...pillars);
  run(60);
  const inASecond = inspection.history.frames.slice(1).filter(({ checkpoint }) => checkpoint).length;
  expect(inASecond).toBeGreaterThan(0);
  expect(inASecond * 10 * JSON.stringify(world.snapshot()).length).toBeLessThan(50e6);
});

test("a capsule is drawn along its body's own up", async () => {
  const { body } = (await scene()).hero;
  body.teleport({ x: 0, y: 5, z: 0 });
  body.setUp({ x: 0, y: 0, z: -1 });
  const depths = outlineOf(body)
    .flat()
    .map(({ z }) => body.position.z - z);
  expect(Math.min(...depths)).toBeCloseTo(0, 1);
  expect(Math.max(...depths)).toBeCloseTo(body.height, 1);
  expect(middleOf(body).z).toBeCloseTo(body.position.z - body.height / 2);
});

test('a click finds a character in perspective, and none that is behind the camera', async () => {
  const { world, hero } = await scene();
  const far = world.spawn(thirdPersonRig(), { x: 6, y: 0, z: -10 });
  world.spawn(thirdPersonRig(), { x: 3, y: 0, z: 10 });
  const toScreen = ({ x, y, z }) => (z < 5 ? { x: (500 * x) / (5 - z), y: (500 * (1 - y)) / (5 - z) } : null);
  const found = [0, 200, -300].map((x) => characterAt(world, { toScreen }, { x, y: 0 })?.id);
  expect(found).toEqual([hero.id, far.id, undefined]);
});
