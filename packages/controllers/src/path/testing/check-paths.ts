// How far the path graph can be trusted: npm run check-paths -- [LEVEL...]
import { platformerRig } from '@surefoot/actions';
import type { Level, Rig } from '@surefoot/core';
import { loadLevel } from '@surefoot/levels';
import { generatedLevel } from './generated-level.ts';
import { runRandomPlay, runTrips, type Tally } from './trials.ts';

const TRIPS = 1000;
/** For each level and rig: a little over an hour of play. */
const TICKS = 250_000;
const LEAST_ARRIVING = 0.99;
const LEAST_KNOWN = 0.98;
const RIGS: Record<string, Rig> = {
  plain: platformerRig(),
  agile: platformerRig({ jump: { airJumps: 1 }, dash: {}, wallJump: {}, ledgeGrab: {}, swim: {} }),
  sluggish: platformerRig({ move: { speed: 6, acceleration: 15, braking: 12 }, jump: { height: 2.2 }, swim: {} }),
};

const paths = process.argv.slice(2);
const levels: [string, Level][] = [];
for (const path of paths) levels.push([path, await loadLevel(path)]);
for (let seed = 1; paths.length === 0 && seed <= 10; seed++) levels.push([`generated ${seed}`, generatedLevel(seed)]);

function report(what: string, least: number, run: (level: Level, seed: number) => Tally): void {
  const tallies = levels.map(([, level], i) => run(level, i + 1));
  const total = tallies.reduce((sum, tally) => sum + tally.total, 0);
  const good = total - tallies.reduce((sum, tally) => sum + tally.misses.length, 0);
  console.log(`  ${good} of ${total} ${what} (${((100 * good) / total).toFixed(1)}%)`);
  tallies.forEach(({ misses }, i) => {
    if (misses.length > 0) console.log(`    ${levels[i][0]}, ${misses.length}: ${misses.slice(0, 4).join('; ')}`);
  });
  if (!(good >= least * total)) process.exitCode = 1;
}

for (const [name, rig] of Object.entries(RIGS)) {
  console.log(`The ${name} rig on ${levels.length} levels`);
  report('trips arrived', LEAST_ARRIVING, (level, seed) =>
    runTrips(level, rig, Math.ceil(TRIPS / levels.length), seed),
  );
  report('cells that random play stood in have a path', LEAST_KNOWN, (level, seed) =>
    runRandomPlay(level, rig, TICKS, seed),
  );
}
