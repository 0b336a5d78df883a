import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineRig } from '@surefoot/core';
import { expect, test } from 'vitest';
import { thirdPersonRig } from '../index.ts';
import { at, block, FLOOR, strip, worldOf } from '../testing/scene.ts';
import { play, YARD } from '../testing/yard.ts';

async function yard(solids = YARD) {
  const world = await worldOf({ solids });
  for (const x of [0, 2.5]) world.spawn(thirdPersonRig(), at(x, 0.1));
  return world;
}

const throughJson = (value) => JSON.parse(JSON.stringify(value));

test.each([0, 1, 35, 110, 260])('a snapshot of tick %d goes on bit for bit in a fresh world', async (tick) => {
  const [first, second] = [await yard(), await yard()];
  play(first, tick);
  play(second, 17);
  second.restore(throughJson(first.snapshot()));
  expect(second.hash()).toBe(first.hash());
  for (let part = 0; part < 10; part++) {
    play(first, 30);
    play(second, 30);
    expect(second.hash()).toBe(first.hash());
  }
  expect(first.physics.solids[5].position.x).toBeGreaterThan(5);
});

test('rewinding and running again gives the same world, and taking checkpoints changes nothing', async () => {
  const [plain, rewound] = [await yard(), await yard()];
  play(plain, 240);
  for (let part = 0; part < 12; part++) {
    const checkpoint = rewound.checkpoint();
    play(rewound, 9);
    rewound.rewind(checkpoint);
    play(rewound, 20);
  }
  expect(rewound.hash()).toBe(plain.hash());
});

test('characters and solids that came or went are brought back', async () => {
  const [first, second] = [await yard(), await yard()];
  const [, ramp] = first.physics.solids;
  const before = first.snapshot();
  first.physics.removeSolid(ramp);
  first.physics.addSolid({ mesh: { vertices: new Float32Array([0, 1, 0, 1, 1, 0, 0, 1, 1]) }, layer: 'glass' });
  first.physics.addSolid({ ball: 0.3, at: at(3, 4), mass: 1 });
  first.despawn(first.spawn(thirdPersonRig(), at(5, 5, 5)));
  first.spawn(thirdPersonRig(), at(5, 5, 5)).body.configure({ mask: ['level', 'glass', 'character'] });
  second.restore(throughJson(first.snapshot()));
  for (const world of [first, second]) {
    world.spawn(thirdPersonRig(), at(-5, 1));
    world.physics.addSolid({ ball: 1, at: at(-5, 5), mass: 1 });
    play(world, 90);
  }
  expect(second.hash()).toBe(first.hash());
  first.restore(before);
  expect([first.physics.solids[1], ramp.isRemoved, first.characters.length]).toEqual([ramp, false, 2]);
  expect(first.hash()).toBe(before.hash);
});

test('a snapshot of other solids is refused, and the world carries on as it was', async () => {
  const [world, twin, other] = [await yard(), await yard(), await yard([FLOOR, block(5, 6, 0, 1)])];
  play(world, 20);
  expect(() => world.restore(other.snapshot())).toThrow('its world was made with other solids');
  play(world, 60);
  play(twin, 80);
  expect(world.hash()).toBe(twin.hash());
});

test('among fixed solids too, with characters that come, go and turn solid', async () => {
  const [first, second] = [await yard(YARD.slice(0, 3)), await yard(YARD.slice(0, 3))];
  play(first, 40);
  first.despawn(first.spawn(thirdPersonRig(), at(5, 0)));
  second.restore(throughJson(first.snapshot()));
  for (const world of [first, second]) {
    play(world, 10);
    const { x, z } = world.characters[1].body.position;
    world.spawn(thirdPersonRig({ body: { mask: ['level', 'character'] } }), at(x + 1, 0, z));
    play(world, 10);
    expect(world.characters[1].body.isOnWall).toBe(true);
  }
  expect(second.hash()).toBe(first.hash());
});

test('a large mesh stays out of the snapshot', async () => {
  const mesh = strip(...Array.from({ length: 5000 }, (_, i): [number, number] => [i - 9, Math.sin(i) / 9 - 1]));
  const [first, second] = [await yard([mesh, YARD[3]]), await yard([mesh, YARD[3]])];
  play(first, 60);
  const text = JSON.stringify(first.snapshot());
  expect(text.length).toBeLessThan(first.physics.rapier.takeSnapshot().length / 20);
  second.restore(JSON.parse(text));
  for (const world of [first, second]) play(world, 60);
  expect(second.hash()).toBe(first.hash());
});

test('a stored snapshot of version 1 still restores', async () => {
  const world = await worldOf({ solids: [FLOOR, YARD[3]] });
  world.register(defineRig({ name: 'rider' }));
  world.restore(JSON.parse(readFileSync(new URL('samples/snapshot-v1.json', import.meta.url), 'utf8')));
  world.step();
  expect(world.characters[0].body.floor?.solid?.kind).toBe('platform');
});

test('Node and Bun reach the same hash', () => {
  const bun = fileURLToPath(new URL('../../../../node_modules/.bin/bun', import.meta.url));
  const script = fileURLToPath(new URL('../testing/print-hash.ts', import.meta.url));
  const hashes = [execFileSync(process.execPath, ['--import', 'tsx', script]), execFileSync(bun, [script])].map(String);
  expect(hashes[0]).toMatch(/^[0-9a-f]{16}\n$/);
  expect(hashes[1]).toBe(hashes[0]);
});
