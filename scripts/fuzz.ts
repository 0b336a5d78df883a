// npm run fuzz [-- TICKS [FIRST_SEED]]: random play in random rooms, judged by independent geometry.
import { runTrial, Tally } from '../packages/core/src/physics/testing/trial.ts';

const TICKS_A_ROOM = 600;
const [ticks = 100_000_000, firstSeed = 0] = process.argv.slice(2).map(Number);
if (!(ticks > 0 && Number.isInteger(firstSeed))) throw new Error('Usage: npm run fuzz -- [TICKS [FIRST_SEED]]');

const tally = new Tally();
let faults = 0;
let seed = firstSeed;
for (; tally.ticks < ticks; seed++) {
  try {
    runTrial(seed, TICKS_A_ROOM, tally);
  } catch (error) {
    faults++;
    console.log((error as Error).message);
  }
  if (seed % 1000 === 999) console.log(`${tally.ticks} ticks so far`);
}
console.log(`${faults} faults in ${seed - firstSeed} rooms. Ticks of one body: ${JSON.stringify(tally)}`);
process.exitCode = faults > 0 ? 1 : 0;
