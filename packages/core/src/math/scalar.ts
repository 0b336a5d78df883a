/** `value`, kept within `min`..`max`. */
export function clamp(value: number, min: number, max: number): number {
  // Math.min and Math.max also branch on equal values and their signs, which a crowd makes unpredictable.
  return value < min ? min : value > max ? max : value;
}

/** Moves `value` toward `target` by at most `step`, without passing it. */
export function approach(value: number, target: number, step: number): number {
  return value < target ? Math.min(value + step, target) : Math.max(value - step, target);
}
