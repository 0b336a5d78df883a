import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineAction, defineRig, hashData, World } from '../index.ts';
import { busyWorld } from '../testing/busy-world.ts';
import { cast, toggle } from '../testing/cast.ts';
import { drawn, FLOOR } from '../testing/scene.ts';

const runTo = (world, tick) => {
  while (world.tick < tick) world.step();
  return world;
};
const throughJson = (value) => JSON.parse(JSON.stringify(value));

test('a snapshot from any tick, through JSON, into a world at any other, arrives at the same hash', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 0, max: 400 }), fc.constantFrom(0, 0, 150), (seed, tick, otherTick) => {
      const world = runTo(busyWorld(seed), tick);
      const snapshot = throughJson(world.snapshot());
      const fresh = runTo(busyWorld(seed + 1), otherTick);
      fresh.restore(snapshot);
      expect(fresh.hash()).toBe(snapshot.hash);
      expect(runTo(fresh, tick + 120).snapshot()).toEqual(runTo(world, tick + 120).snapshot());
    }),
    { seed: 3, numRuns: 60 },
  );
});

test('a stored snapshot of version 1 opens whole, and plays on as it did', () => {
  const stored = JSON.parse(readFileSync(new URL('samples/snapshot-v1.json', import.meta.url), 'utf8'));
  const world = busyWorld(0);
  world.restore(stored);
  expect(world.snapshot()).toEqual(stored);
  expect(runTo(world, 360).characters[2].body.position).toEqual({ x: 14.082403824385203, y: 3.411111111111112 });
});

test('going back on every tick changes nothing', () => {
  for (let seed = 0; seed < 8; seed++) {
    const world = busyWorld(seed);
    while (world.tick < 400) {
      const checkpoint = world.checkpoint();
      runTo(world, world.tick + 4).rewind(checkpoint);
      world.step();
    }
    expect(world.snapshot()).toEqual(runTo(busyWorld(seed), 400).snapshot());
  }
});

test('a despawned character comes back as the same object, with its device', () => {
  const { world, hero, run } = cast({ actions: [toggle('wave')] });
  let reads = 0;
  const pad = { name: 'pad', external: true, control: () => reads++ };
  const before = world.hash();
  world.connect(pad, hero);
  expect(world.hash()).toBe(before);
  hero.actions.play('wave', {}, pad);
  const snapshot = throughJson(world.snapshot());
  world.despawn(hero);
  run(3);
  world.restore(snapshot);
  run(1);
  expect(world.characters[0]).toBe(hero);
  expect([reads, hero.actions.stop('wave', pad)]).toEqual([1, 'stopped']);
});

test('state that is not plain data is named', () => {
  const { world, actions } = cast({
    actions: [defineAction({ name: 'grab', state: { held: null }, onPlay: (hero, { state }) => (state.held = hero) })],
  });
  actions.play('grab');
  expect(() => world.snapshot()).toThrow(/state of "grab" holds a Character/);
});

describe('a refused snapshot says why, and leaves the world as it was', () => {
  const good = () => throughJson(runTo(busyWorld(1), 200).snapshot());
  const edited = (edit, isResealed) => {
    const snapshot = good();
    edit(snapshot.world);
    return isResealed ? { ...snapshot, hash: hashData(snapshot.world) } : snapshot;
  };
  const other = (options, rig = defineRig({ name: 'runner' })) => {
    const world = new World({ level: busyWorld(0).level, ...options });
    world.spawn(rig, { x: 2, y: 1 });
    return world.snapshot();
  };
  test.each([
    ['nothing', () => null, /not a snapshot/],
    ['text', () => JSON.stringify(good()), /JSON\.parse/],
    ['a later version', () => ({ ...good(), version: 2 }), /version 2/],
    ['a changed number', () => edited((data) => data.characters[0].body.x++), /damaged/],
    ['a missing part', () => edited((data) => delete data.systems), /damaged/],
    [
      'a fault that shows half-way',
      () => edited((data) => delete data.characters.at(-1).actions.nodes, true),
      /damaged/,
    ],
    ['another level', () => other({ level: drawn(FLOOR) }), /another level/],
    ['another tick rate', () => other({ tickRate: 30 }), /tickRate is 30/],
    ['another rig', () => other({}), /uses rig "runner:/],
  ])('%s', (_, make, message) => {
    const world = runTo(busyWorld(2), 90);
    expect(() => world.restore(make())).toThrow(message);
    expect(runTo(world, 150).hash()).toBe(runTo(busyWorld(2), 150).hash());
  });
});

test('a world that once held a solid character plays like one that never did', () => {
  const level = drawn(`${'.'.repeat(20)}\n`.repeat(3) + FLOOR);
  const rig = defineRig({});
  const [world, fresh] = [0, 1].map(() => new World({ level }));
  world.despawn(world.spawn(defineRig({ body: { mask: ['level', 'character'] } }), { x: 9, y: 1 }));
  world.spawn(rig, { x: 1.1, y: 1 }).body.runSpeed = 7.3;
  world.spawn(rig, { x: 18, y: 1 });
  fresh.register(rig);
  fresh.restore(throughJson(world.snapshot()));
  for (let tick = 1; tick < 100; tick++) expect(runTo(fresh, tick).hash()).toBe(runTo(world, tick).hash());
});

test('a hash is the same for values that JSON cannot hold as for their stored form', () => {
  const odd = toggle('odd', { state: { values: [Number.NaN, Infinity, -Infinity, -0], gap: undefined } });
  const { world } = cast({ actions: [odd] });
  expect(hashData(throughJson(world.snapshot()).world)).toBe(world.hash());
});

test('a snapshot may name a rig that this world has only passed through', () => {
  const [plain, giant] = [defineRig({}), defineRig({ name: 'giant', body: { height: 3 } })];
  const [world, other] = [0, 1].map(() => new World({ level: drawn(FLOOR) }));
  for (const each of [world, other]) each.spawn(plain, { x: 2, y: 1 }).setRig(giant);
  other.characters[0].setRig(plain);
  other.restore(throughJson(world.snapshot()));
  expect(other.characters[0].rig).toBe(giant);
});
