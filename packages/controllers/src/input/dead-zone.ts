/** Sticks seldom reach their rim, so this much counts as all the way. */
const FULL = 0.95;
/** Steps from rest to full. Finer ones would only lengthen replays. */
const STEPS = 1000;

/** The factor for both parts of a stick's offset that gives a round dead zone, with no jump in speed at its edge. */
export function stickGain(x: number, y: number, deadZone: number): number {
  const length = Math.sqrt(x * x + y * y);
  return length > deadZone ? Math.min((length - deadZone) / (FULL - deadZone), 1) / length : 0;
}

/** The positive half of an axis. */
export function half(value: number): number {
  return value > 0 ? Math.round(value * STEPS) / STEPS : 0;
}
