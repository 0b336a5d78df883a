/** A number with at most two decimals, and never a negative zero. */
export function short(value: number): string {
  return `${Math.round(value * 100) / 100 + 0}`;
}

/** Params as `x 1, y -0.5`. */
export function paramsText(params: object | undefined): string {
  const text = (value: unknown): string => (typeof value === 'number' ? short(value) : JSON.stringify(value));
  const given = Object.entries(params ?? {}).filter(([, value]) => value !== undefined);
  return given.map(([name, value]) => `${name} ${text(value)}`).join(', ');
}
