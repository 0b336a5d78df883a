import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createWorld3D, thirdPersonRig } from '../index.ts';
import { at } from '../testing/scene.ts';

const number = (min: number, max: number) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const vector = (min: number, max: number) =>
  fc.record({ x: number(min, max), y: number(min, max), z: number(min, max) });
const rock = fc.record({
  box: vector(0.1, 4),
  at: fc.record({ x: number(-5, 5), y: number(-1, 2), z: number(-5, 5) }),
  rotation: fc.oneof(vector(-90, 90), fc.record({ y: number(-90, 90) })),
});
const input = fc.record({ x: number(-1, 1), y: number(-1, 1), jumps: fc.boolean() });
const ROOM = [-1, 1].flatMap((side) => [
  { box: at(14, 0.1, 14), at: at(0, 5 + 5.05 * side) },
  { box: at(0.1, 14, 14), at: at(6 * side, 5) },
  { box: at(14, 14, 0.1), at: at(0, 5, 6 * side) },
]);

test('among random rocks it never sinks into one, leaves the room or hangs in the air', async () => {
  const rooms = fc.array(rock, { minLength: 8, maxLength: 16 });
  const inputs = fc.array(input, { minLength: 20, maxLength: 20 });
  const property = fc.asyncProperty(rooms, inputs, fc.constantFrom(3, 6, 25), async (rocks, presses, speed) => {
    const world = await createWorld3D({ solids: [...ROOM, ...rocks] });
    const { body, actions } = world.spawn(thirdPersonRig({ move: { speed } }), at(0, 7));
    const { rapier } = world.physics;
    for (const { x, y, jumps } of presses) {
      actions.play('move', { x, y });
      actions[jumps ? 'play' : 'stop']('jump');
      for (let tick = 0; tick < 20; tick++) {
        world.step();
        const { x, y, z } = body.position;
        expect(Math.max(Math.abs(x), Math.abs(z)) < 5.65 && y > -0.031).toBe(true);
        for (const height of [0.35, 0.9, 1.43]) {
          const spine = at(x, y + height, z);
          const near = rapier.projectPoint(spine, true, undefined, 0xffff0001);
          const { point } = near as NonNullable<typeof near>;
          expect(Math.hypot(point.x - x, point.y - spine.y, point.z - z)).toBeGreaterThan(0.35 - 0.04);
        }
      }
    }
    actions.stopAll();
    for (let tick = 0; tick < 240; tick++) world.step();
    expect(body.isOnFloor).toBe(true);
    world.dispose();
  });
  await fc.assert(property, { seed: 8, numRuns: Number(process.env.SUREFOOT_ROOMS ?? 25), endOnFailure: true });
});
