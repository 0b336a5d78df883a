// Records the stored run again, after a change to the level, a rig or the physics:
//   npx tsx packages/demo/src/scenes/game/testing/record.ts
import { writeFileSync } from 'node:fs';
import { recordRun } from './play.ts';

const replay = recordRun();
writeFileSync(new URL('../samples/summit.replay', import.meta.url), `${JSON.stringify(replay)}\n`);
console.log(`Recorded ${replay.ticks} ticks.`);
