import { platformerRig } from '../packages/actions/src/index.ts';
import { PathGraph } from '../packages/controllers/src/index.ts';
import { type Rig, type Vec2, World } from '../packages/core/src/index.ts';
import { asciiLevel } from '../packages/levels/src/index.ts';
import { levelRows, startOf, WORKLOAD } from './workload.ts';

const ROUNDS = 5;
const PATHS = 1000;

/** Milliseconds. Other programs inflate the clock's count, and the compiler's threads the processor's, so it takes the lesser. */
function timed(work: () => void): number {
  const [start, used] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(used);
  return Math.min(performance.now() - start, (user + system) / 1000);
}

function median(times: readonly number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1];
}

function measure(label: string, rig: Rig, rounds: number): void {
  const level = asciiLevel(levelRows().join('\n'));
  let world = new World({ level });
  const builds = Array.from({ length: rounds }, () => {
    world = new World({ level });
    return timed(() => new PathGraph(world, rig).build());
  });
  const graph = new PathGraph(world, rig);
  const floors = graph.reachFrom(startOf(0)).floors.flatMap(({ points }) => points);
  const place = (i: number): Vec2 => floors[(i * 7919) % floors.length];
  let found = 0;
  const searches = Array.from({ length: PATHS }, (_, i) =>
    timed(() => {
      if (graph.findPath(place(2 * i), place(2 * i + 1))) found++;
    }),
  ).sort((a, b) => a - b);
  const mends = Array.from({ length: ROUNDS }, (_, i) => {
    world.physics.setTile(40 + 32 * i, 25, 'square');
    return timed(() => graph.build());
  });
  console.log(`  ${label}`);
  console.log(
    `    graph  ${median(builds).toFixed(0)} ms (the first, before any code is warm: ${builds[0].toFixed(0)} ms), ${floors.length} floor spots`,
  );
  console.log(
    `    path   ${median(searches).toFixed(2)} ms (95th percentile ${searches[PATHS * 0.95].toFixed(2)} ms; ${found} of ${PATHS} random pairs have one)`,
  );
  console.log(
    `    mend   ${median(mends).toFixed(0)} ms after a tile changes, ${((100 * median(mends)) / median(builds)).toFixed(0)}% of a build`,
  );
}

/** Times the building, searching and mending of the path graph on the crowd's level. */
export async function run(): Promise<void> {
  console.log(`Finding paths in a ${WORKLOAD.width} x ${WORKLOAD.height} level (medians)`);
  measure('platformerRig()', platformerRig(), ROUNDS);
  measure(
    'with an air jump, a dash and wall jumps',
    platformerRig({ jump: { airJumps: 1 }, dash: {}, wallJump: {} }),
    1,
  );
}
