import { expect, test } from 'vitest';
import { TILES } from '../index.ts';
import { cornersOf, Judge } from './testing/judge.ts';
import { runTrial, Tally } from './testing/trial.ts';

// Rooms that once showed a fault.
const KNOWN = [
  191, 203, 300, 360, 365, 375, 419, 667, 885, 995, 1080, 1092, 1226, 1281, 1426, 1444, 1502, 1637, 1869, 1901, 2118,
  3054, 8838, 10387, 14234, 15079, 22778, 26534,
];

test('random play in random rooms keeps every promise', () => {
  const tally = new Tally();
  for (const seed of [...Array(120).keys(), ...KNOWN]) runTrial(seed, 600, tally);
  for (const [what, count] of Object.entries(tally)) expect(count, what).toBeGreaterThan(1000);
});

test('the judge tells touching from overlapping, and sees a box that is wholly inside', () => {
  const judge = new Judge(TILES['slope-up'].shapes);
  const finds = (minX, minY) =>
    judge.find(cornersOf({ minX, minY, maxX: minX + 0.1, maxY: minY + 0.1 }, 1e-9), false) !== undefined;
  expect([finds(0.4, 0.5), finds(0.41, 0.5), finds(0.8, 0.1)]).toEqual([false, true, true]);
});
