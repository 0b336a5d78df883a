import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scenarioScript } from './testing/bundle.ts';
import { longScenario, PINNED, playTo } from './testing/long-scenario.ts';

const BUN = fileURLToPath(new URL('../../../../node_modules/bun/bin/bun.exe', import.meta.url));

test.each([
  ['Node', process.execPath],
  ['Bun', BUN],
])('the long scenario gives the pinned hash in %s', async (_, engine) => {
  const folder = mkdtempSync(join(tmpdir(), 'surefoot-engine-'));
  try {
    writeFileSync(join(folder, 'run.cjs'), `${await scenarioScript()};console.log(globalThis.hash)`);
    expect(execFileSync(engine, [join(folder, 'run.cjs')], { encoding: 'utf8' }).trim()).toBe(PINNED);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('the scenario plays every action that its rigs have, and its characters fight and ride', () => {
  const world = longScenario();
  const unplayed = new Set(['damaged', 'stomped', 'died', 'ride']);
  for (const { rig, actions, events } of world.characters) {
    for (const { name } of [...rig.nodes, ...(rig.options.spares ?? [])]) unplayed.add(name);
    actions.events.on('played', ({ action }) => unplayed.delete(action));
    for (const name of ['damaged', 'stomped', 'died']) events.on(name, () => unplayed.delete(name));
  }
  world.physics.events.on('landed', ({ body }) => body.floor?.platform && unplayed.delete('ride'));
  expect(unplayed.size).toBeGreaterThan(25);
  while (unplayed.size > 0 && world.tick < 30_000) world.step();
  expect([...unplayed]).toEqual([]);
});

test('restored at any tick, through JSON, into a fresh world, it arrives at the same hash', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 0, max: 1500 }), (seed, tick) => {
      const world = playTo(longScenario(seed), tick);
      const fresh = longScenario();
      fresh.restore(JSON.parse(JSON.stringify(world.snapshot())));
      expect(playTo(fresh, tick + 300).snapshot()).toEqual(playTo(world, tick + 300).snapshot());
    }),
    { seed: 11, numRuns: 10, endOnFailure: true },
  );
});
