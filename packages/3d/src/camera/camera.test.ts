import { expect, test } from 'vitest';
import { Camera3D, rotationOf } from '../index.ts';
import { at, block, FLOOR, ramp, scene } from '../testing/scene.ts';

const FRAME = 1 / 60;

test('at rest it is behind and above, and looks at the eyes', async () => {
  const { hero } = await scene([FLOOR]);
  const camera = new Camera3D();
  camera.update(hero, 1, FRAME);
  const [sin, cos] = [Math.sin(Math.PI / 12), Math.cos(Math.PI / 12)];
  expect(camera.position).toMatchObject({ x: 0, y: expect.closeTo(1.59 + 5 * sin), z: expect.closeTo(5 * cos) });
  expect(camera.forward).toMatchObject({ y: expect.closeTo(-sin), z: expect.closeTo(-cos) });
  expect(camera.rotation.x).toBeCloseTo(-Math.sin(Math.PI / 24));
  expect([camera.isFirstPerson, camera.isInside]).toEqual([false, false]);
});

test('zooms into the eyes and out to its limit', async () => {
  const { hero, run } = await scene([FLOOR]);
  const camera = new Camera3D();
  hero.actions.play('zoom', { y: 1 });
  run(90, () => camera.update(hero, 1, FRAME));
  expect([camera.distance, camera.isFirstPerson, camera.isInside]).toEqual([0, true, true]);
  expect(camera.position).toEqual(camera.target);
  hero.actions.play('zoom', { y: -1 });
  run(150, () => camera.update(hero, 1, FRAME));
  expect(camera.distance).toBe(10);
});

test.each([1, -1])('the pitch stops at its limit toward %d', async (y) => {
  const { hero, run } = await scene([FLOOR]);
  hero.actions.play('look', { x: 1e300, y: y * 1e300 });
  run(3);
  expect(hero.stateOf('view').pitch).toBe(80 * y);
  expect(Math.abs(hero.stateOf('view').yaw)).toBeLessThanOrEqual(180);
});

test('comes in at once for a wall, and eases back out', async () => {
  const { world, hero } = await scene([FLOOR], at(0, 0), { view: { yaw: 90, pitch: 0 } });
  const camera = new Camera3D();
  camera.update(hero, 1, FRAME);
  const wall = world.physics.addSolid(block(0.5, 0.51, 0, 9));
  camera.update(hero, 1, FRAME);
  expect(camera.position.x).toBeCloseTo(0.3, 1);
  expect([camera.isInside, camera.isFirstPerson]).toEqual([true, false]);
  world.physics.removeSolid(wall);
  camera.update(hero, 1, FRAME);
  expect(camera.distance).toBeGreaterThan(0.5);
  expect(camera.distance).toBeLessThan(1.5);
});

test('never goes through a wall while it swings about a cramped room, and changes no hash', async () => {
  const solids = [
    FLOOR,
    block(-2.01, -2, 0, 4),
    block(3, 4, 0, 4),
    block(-9, 9, 2.5, 2.51),
    block(1, 3, 1.2, 2),
    ramp(2, 30),
  ];
  const [{ world, hero, run }, unwatched] = [await scene(solids), await scene(solids)];
  const camera = new Camera3D();
  run(900, (tick) => {
    unwatched.run(1);
    camera.update(hero, (tick % 7) / 7, FRAME);
    const feet = hero.body.interpolate((tick % 7) / 7);
    expect(world.physics.raycast(at(feet.x, feet.y + 0.35, feet.z), camera.target)).toBeNull();
    expect(world.physics.ballCast(camera.target, camera.position, 0.15)).toBeNull();
    for (const { actions } of [hero, unwatched.hero]) {
      actions.play('look', { x: 0.7, y: Math.sin(tick / 23) * 2 });
      actions.play('move', { x: Math.sin(tick / 50), y: Math.cos(tick / 31) });
      actions[tick % 200 < 90 ? 'play' : 'stop']('crouch');
    }
  });
  expect(world.hash()).toBe(unwatched.world.hash());
});

test('turns a model part of the way between two ticks', async () => {
  const { hero, run } = await scene([FLOOR]);
  hero.actions.play('move', { x: -1 });
  run(1);
  expect(rotationOf(hero, 0.5).y).toBeCloseTo(Math.sin((3 * Math.PI) / 180), 6);
});
