import type { Engine } from './engines/engine.ts';
import { WORKLOAD } from './workload.ts';

/** A crowd in a race. */
export interface Entrant {
  readonly name: string;
  readonly count: number;
  readonly engine: Engine;
  /** The level's size, where it is not the workload's. */
  readonly size?: { readonly width: number; readonly height: number };
  /** Timed with hardly a warm-up, while its bodies still come to parts of the level that none has been in. */
  readonly isFresh?: boolean;
  readonly isResting?: boolean;
  /** Another engine, whose lost bodies are reported and do not end the run. */
  readonly isPeer?: boolean;
}

const ROUNDS = 9;
/** Ticks that a crowd gets to spread through a large level. */
const EXPLORING = 3600;
/** One round of jumps, so that every span holds the same work. */
const SPAN = WORKLOAD.jumpEvery;

/**
 * Nanoseconds for one body and tick, by name: the median of several spans, after a warm-up.
 * The entrants take turns span by span, so that a busy moment of the machine hits all alike.
 */
export function race(entrants: readonly Entrant[]): Record<string, number> {
  const times = entrants.map((): number[] => []);
  for (const entrant of entrants) {
    warmUpAndCheck(entrant);
    const isLarge = entrant.size !== undefined && !entrant.isFresh;
    for (let tick = 0; isLarge && tick < EXPLORING; tick++) entrant.engine.step(tick);
  }
  for (let round = 0; round < ROUNDS; round++) {
    entrants.forEach(({ engine, count }, i) => {
      const began = performance.now();
      for (let tick = 0; tick < SPAN; tick++) engine.step(tick);
      times[i].push(((performance.now() - began) * 1e6) / (SPAN * count));
    });
  }
  for (const entrant of entrants) checkInLevel(entrant);
  return Object.fromEntries(entrants.map(({ name }, i) => [name, times[i].sort((a, b) => a - b)[ROUNDS >> 1]]));
}

/** A line that gives a ratio beside its target. */
export function verdict(what: string, ratio: number, bound: 'at least' | 'at most', target: number): string {
  const isMet = bound === 'at least' ? ratio >= target : ratio <= target;
  return `  ${what}: ${ratio.toFixed(2)} (target ${bound} ${target}${isMet ? '' : ', MISSED'})`;
}

/** A fast engine that does nothing must not win: most bodies have to walk and jump. */
function warmUpAndCheck(entrant: Entrant): void {
  const { engine, count, name, isResting } = entrant;
  const walked = new Float64Array(count);
  const risen = new Float64Array(count);
  let before = engine.positions();
  for (let tick = 0; tick < 3 * SPAN; tick++) {
    engine.step(tick);
    if (tick % 10 !== 9) continue;
    const now = engine.positions();
    now.forEach(({ x, y }, i) => {
      walked[i] += Math.abs(x - before[i].x);
      risen[i] += Math.max(y - before[i].y, 0);
    });
    before = now;
  }
  const walkers = walked.filter((tiles) => tiles > 5).length / count;
  const jumpers = risen.filter((tiles) => tiles > 1.5).length / count;
  if (isResting ? walkers + jumpers > 0 : walkers < 0.9 || jumpers < 0.8) {
    throw new Error(`${name}: a share of ${walkers} walked and of ${jumpers} jumped.`);
  }
}

function checkInLevel({ name, engine, isPeer, size = WORKLOAD }: Entrant): void {
  const lost = engine.positions().filter(({ x, y }) => !(y > 0.9 && y < size.height && x > 0.9 && x < size.width));
  if (lost.length === 0) return;
  if (!isPeer) throw new Error(`${name}: ${lost.length} bodies left the level.`);
  console.log(`(${lost.length} of ${name}'s bodies sank into the floor or left the level.)`);
}
