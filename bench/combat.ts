import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { animation, combat, platformerRig, stompable, weapons } from '../packages/actions/src/index.ts';
import { type Rig, World } from '../packages/core/src/index.ts';
import { asciiLevel } from '../packages/levels/src/index.ts';
import { verdict } from './race.ts';

/** Characters on each floor, two tiles apart, so that every crowd is as dense. */
const PER_FLOOR = 100;
const ROUNDS = 7;
/** Character ticks in a round. */
const WORK = 240_000;

interface Crowd {
  readonly name: string;
  readonly world: World;
  readonly times: number[];
}

/** Team-mates that run to and fro through each other: every pair that meets is looked at, and none is hurt. */
function crowd(name: string, rig: Rig, count: number): Crowd {
  const floors = count / PER_FLOOR;
  const width = 2 * PER_FLOOR + 2;
  const storey = `${`#${'.'.repeat(width - 2)}#\n`.repeat(3)}${'#'.repeat(width)}\n`;
  const world = new World({ level: asciiLevel(storey.repeat(floors)) });
  for (let i = 0; i < count; i++)
    world.spawn(rig, { x: 2 + 2 * (i % PER_FLOOR), y: 1 + 4 * Math.floor(i / PER_FLOOR) });
  return { name, world, times: [] };
}

const STICKS = [{ x: 1 }, { x: -1 }];

function play({ world }: Crowd, ticks: number): void {
  const { characters } = world;
  for (let tick = 0; tick < ticks; tick++) {
    for (let i = 0; world.tick % 24 === 0 && i < characters.length; i++) {
      characters[i].actions.play('move', STICKS[(i + world.tick / 24) % 2]);
    }
    world.step();
  }
}

async function collectionsIn(work: () => void): Promise<number> {
  let collections = 0;
  (globalThis.gc as () => void)();
  await setTimeout(20);
  const observer = new PerformanceObserver((list) => {
    collections += list.getEntries().length;
  });
  observer.observe({ entryTypes: ['gc'] });
  work();
  // Collections are reported a little after they happen.
  await setTimeout(20);
  observer.disconnect();
  return collections;
}

/** What combat adds to a character, how hit detection grows with the crowd, and its garbage. */
export async function run(): Promise<void> {
  const enemy = platformerRig().with(stompable());
  const slowShot = { kind: 'projectile', speed: 0.01 } as const;
  const gunner = enemy.with(weapons({ weapons: { slowShot } }));
  const crowds = [
    crowd('no combat', platformerRig(), 1000),
    crowd('health', platformerRig().with(combat()), 1000),
    crowd('animation', platformerRig().with({ components: [animation()] }), 1000),
    crowd('a hitbox each', enemy, 1000),
    crowd('a hitbox each, 10,000', enemy, 10_000),
    crowd('and a projectile each', gunner, 1000),
    crowd('no combat, 10,000', platformerRig(), 10_000),
  ];
  for (const { actions } of crowds[5].world.characters) actions.play('fire');
  for (let round = 0; round <= ROUNDS; round++) {
    for (const one of crowds) {
      const began = process.cpuUsage();
      play(one, WORK / one.world.characters.length);
      const { user, system } = process.cpuUsage(began);
      if (round > 0) one.times.push(((user + system) * 1000) / WORK);
    }
  }
  const medians = crowds.map(({ times }) => times.sort((a, b) => a - b)[ROUNDS >> 1]);
  console.log(`CPU time for a character and tick (median of ${ROUNDS}), and collections in ${5 * WORK} more of them`);
  for (const [i, one] of crowds.entries()) {
    const collections = await collectionsIn(() => play(one, (5 * WORK) / one.world.characters.length));
    const time = `${medians[i].toFixed(0).padStart(6)} ns ${(medians[i] / medians[0]).toFixed(1).padStart(5)}x`;
    console.log(`  ${one.name.padEnd(24)}${time}${String(collections).padStart(6)}`);
  }
  console.log(
    verdict('cost of a character with a hitbox at 10,000, over that at 1,000', medians[4] / medians[3], 'at most', 1.5),
  );
}
