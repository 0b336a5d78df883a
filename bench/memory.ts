import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { getHeapSpaceStatistics } from 'node:v8';
import { World } from '../packages/core/src/index.ts';
import { asciiLevel } from '../packages/levels/src/index.ts';
import type { Engine } from './engines/engine.ts';
import { phaser } from './engines/phaser.ts';
import { crowdRig, EVERY_MOVE, surefoot } from './engines/surefoot.ts';
import { verdict } from './race.ts';
import { levelRows, startOf } from './workload.ts';

const CROWD = 1000;
const TICKS = 6000;

function settledHeap(): number {
  (globalThis.gc as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function play(engine: Engine, ticks: number): Engine {
  for (let tick = 0; tick < ticks; tick++) engine.step(tick);
  return engine;
}

async function countGarbage(name: string, engine: Engine): Promise<void> {
  play(engine, TICKS);
  let collections = 0;
  const young = (): number =>
    getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')?.space_used_size ?? 0;
  settledHeap();
  await setTimeout(20);
  const observer = new PerformanceObserver((list) => {
    collections += list.getEntries().length;
  });
  observer.observe({ entryTypes: ['gc'] });
  const before = young();
  play(engine, TICKS);
  const bytes = (young() - before) / (CROWD * TICKS);
  // Collections are reported a little after they happen.
  await setTimeout(20);
  observer.disconnect();
  console.log(
    `  ${name.padEnd(24)}${String(collections).padStart(6)}${collections === 0 ? ` (${bytes.toFixed(3)} bytes a body and tick)` : ''}`,
  );
}

/** The slope between two crowds, so that what a world needs once does not count. */
function bytesEach(make: (count: number) => Engine): number {
  // All stay alive to the end, or the collection of one would be taken off the size of the next.
  const engines = [play(make(100), 200)];
  const [small, large] = [5000, 15_000].map((count) => {
    const before = settledHeap();
    engines.push(play(make(count), 200));
    return settledHeap() - before;
  });
  for (const engine of engines) engine.step(0);
  return (large - small) / 10_000;
}

function churn(): number[] {
  const world = new World({ level: asciiLevel(levelRows().join('\n')) });
  const rig = crowdRig();
  const heaps: number[] = [];
  for (let batch = 1; batch <= 1000; batch++) {
    for (let i = 0; i < 1000; i++) world.spawn(rig, startOf(i)).actions.play('move', { x: 1 });
    world.step();
    for (const character of world.characters) world.despawn(character);
    if (batch === 100 || batch === 1000) heaps.push(settledHeap());
  }
  return heaps;
}

/** Garbage, the size of a character, and leaks. */
export async function run(): Promise<void> {
  console.log(`Garbage collections in ${TICKS} ticks of ${CROWD} bodies, after as many to warm up`);
  await countGarbage('Surefoot', surefoot(CROWD));
  await countGarbage('every move attached', surefoot(CROWD, { rig: crowdRig(EVERY_MOVE) }));
  await countGarbage('Phaser Arcade', phaser(CROWD));
  const [ours, theirs] = [surefoot, phaser].map((make) => bytesEach((count) => make(count)));
  console.log(
    verdict(`kB a character, where a Phaser body takes ${(theirs / 1000).toFixed(2)}`, ours / 1000, 'at most', 2),
  );
  const [early, late] = churn();
  console.log(
    verdict('heap after spawning and removing a million, over that after 100,000', late / early, 'at most', 1.05),
  );
}
