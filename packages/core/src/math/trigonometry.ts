// Engines round Math.sin and its kin differently. These use the four operations and sqrt, on which all agree.
const RADIANS = Math.PI / 180;
const SERIES_TERMS = 11;

/** Sine of an angle in degrees, with the same bits in every JavaScript engine. */
export function sinDegrees(degrees: number): number {
  let angle = degrees - 360 * Math.round(degrees / 360);
  if (angle > 90) angle = 180 - angle;
  else if (angle < -90) angle = -180 - angle;
  if (angle === 90 || angle === -90) return angle / 90;
  const x = angle * RADIANS;
  let sum = 1;
  for (let n = 2 * SERIES_TERMS; n >= 2; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  return x * sum;
}

/** Cosine of an angle in degrees, with the same bits in every JavaScript engine. */
export function cosDegrees(degrees: number): number {
  return sinDegrees(90 - Math.abs(degrees));
}

/** The angle of (x, y) from +x in degrees, -180..180, with the same bits in every JavaScript engine. */
export function atan2Degrees(y: number, x: number): number {
  const run = Math.abs(x);
  const rise = Math.abs(y);
  if (run === 0 && rise === 0) return 0;
  let ratio = Math.min(run, rise) / Math.max(run, rise);
  // Halving the angle twice makes the series converge within its terms.
  ratio /= 1 + Math.sqrt(1 + ratio * ratio);
  ratio /= 1 + Math.sqrt(1 + ratio * ratio);
  let sum = 0;
  for (let n = 2 * SERIES_TERMS + 1; n >= 1; n -= 2) sum = 1 / n - sum * ratio * ratio;
  let angle = run === rise ? 45 : (4 * ratio * sum) / RADIANS;
  if (rise > run) angle = 90 - angle;
  if (x < 0) angle = 180 - angle;
  return y < 0 ? -angle : angle;
}
