import { platformerRig } from '../packages/actions/src/index.ts';
import { type PlayerInput, Rollback } from '../packages/controllers/src/index.ts';
import { type Character, World } from '../packages/core/src/index.ts';
import { asciiLevel } from '../packages/levels/src/index.ts';
import { verdict } from './race.ts';
import { levelRows, startOf } from './workload.ts';

const CHARACTERS = 16;
const LATE = 8;
const WARM_UP = 1500;
const FRAMES = 3000;

/** Runs one frame, and gives the milliseconds of the part that counts. */
interface Contender {
  readonly world: World;
  frame(): number;
  finish(): void;
}

/** Each character turns and jumps to a rhythm of its own, so that some guess is wrong on every tick. */
function requestsOf(index: number, tick: number): PlayerInput['requests'] {
  const beat = (tick + 2 * index) % 64;
  if (beat % 32 === 0) return [{ request: 'move', params: { x: beat === 0 ? 1 : -1 } }];
  if (beat === 5) return [{ request: 'jump' }];
  return beat === 37 ? [{ request: 'jump', stop: true }] : [];
}

function crowd(): { world: World; characters: Character[] } {
  const world = new World({ level: asciiLevel(levelRows().join('\n')) });
  const rig = platformerRig();
  const starts = Array.from({ length: CHARACTERS }, (_, i) => startOf(i));
  return { world, characters: starts.map(({ x, y }) => world.spawn(rig, { x, y })) };
}

function timed(work: () => void): number {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** The same input, in time and with no Rollback: what 8 ticks cost at the least. */
function plain(): Contender {
  const { world, characters } = crowd();
  const frame = (): number => {
    const ticks = Array.from({ length: LATE }, (_, k) => characters.map((_, i) => requestsOf(i, world.tick + k)));
    const start = world.checkpoint();
    const step = (inputs: PlayerInput['requests'][]): void => {
      for (let i = 0; i < CHARACTERS; i++) {
        for (const { request, params, stop } of inputs[i]) {
          if (stop) characters[i].actions.stop(request);
          else characters[i].actions.play(request, params);
        }
      }
      world.step();
    };
    const time = timed(() => {
      for (const inputs of ticks) step(inputs);
    });
    world.rewind(start);
    step(ticks[0]);
    return time;
  };
  return { world, frame, finish() {} };
}

/** Every player's input comes 8 ticks late. */
function rollingBack(checkpointEvery: number | undefined): Contender {
  const { world, characters } = crowd();
  const players = Object.fromEntries(characters.map((character, i) => [`p${i}`, character]));
  const rollback = new Rollback(world, { players, checkpointEvery });
  const deliver = (tick: number): void => {
    for (let i = 0; i < CHARACTERS && tick >= 0; i++)
      rollback.receive({ player: `p${i}`, tick, requests: requestsOf(i, tick) });
  };
  const frame = (): number => {
    let ticks = 0;
    deliver(world.tick - LATE);
    const time = timed(() => {
      ticks = rollback.correct();
      // The new tick counts too, as its checkpoint is part of the price.
      rollback.step();
    });
    if (ticks > 0 && ticks < LATE) throw new Error(`Only ${ticks} ticks were run again.`);
    return ticks > 0 ? time : Number.NaN;
  };
  const finish = (): void => {
    for (let tick = world.tick - LATE; tick < world.tick; tick++) deliver(tick);
    rollback.correct();
  };
  return { world, frame, finish };
}

function median(times: readonly number[]): number {
  const counted = times.filter((time) => !Number.isNaN(time)).sort((a, b) => a - b);
  return counted[counted.length >> 1];
}

/** Times going back 8 ticks and running them again, checkpoints included, beside 8 plain ticks of the same course. */
export async function run(): Promise<void> {
  const contenders = [plain(), rollingBack(undefined), rollingBack(1)];
  const times = contenders.map((): number[] => []);
  for (let frame = 0; frame < WARM_UP + FRAMES; frame++) {
    for (const [i, contender] of contenders.entries()) times[i].push(contender.frame());
  }
  for (const contender of contenders) contender.finish();
  if (new Set(contenders.map(({ world }) => world.hash({ controllers: false }))).size > 1) {
    throw new Error('The corrected worlds differ from the plain one.');
  }
  const [base, usual, everyTick] = times.map((each) => median(each.slice(WARM_UP)) * 1000);
  console.log(`${CHARACTERS} characters, input ${LATE} ticks late (median of ${FRAMES} frames)`);
  console.log(`  ${LATE} plain ticks: ${base.toFixed(0)} µs`);
  console.log(verdict(`Rollback as it comes, ${usual.toFixed(0)} µs, times that`, usual / base, 'at most', 3));
  console.log(verdict(`With a checkpoint on every tick, ${everyTick.toFixed(0)} µs`, everyTick / base, 'at most', 3));
}
