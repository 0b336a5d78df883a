/** `value`, kept within `min`..`max`. */
export function clamp(value: number, min: number, max: number): number {
  // Math.min and Math.max branch on which side a value lies, and in a crowd that cannot be predicted.
  return value >= min && value <= max ? value : Math.max(min, Math.min(value, max));
}

/** Moves `value` toward `target` by at most `step`, without passing it. */
export function approach(value: number, target: number, step: number): number {
  return value < target ? Math.min(value + step, target) : Math.max(value - step, target);
}
