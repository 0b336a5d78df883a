/** Seconds. Keeps a time of 0.1 at six ticks of 1/60, whichever way it rounds. */
export const TIME_ROUNDING = 1e-9;

/** A countdown after one more tick. It reaches exactly 0. */
export function countDown(seconds: number, dt: number): number {
  return seconds - dt > TIME_ROUNDING ? seconds - dt : 0;
}
