/** JSON has no undefined, NaN or Infinity, and the hash can tell. They travel as they do in snapshots. */
export function toJsonText(data: unknown): string {
  return JSON.stringify(data, (_, value) =>
    value === undefined || (typeof value === 'number' && !Number.isFinite(value)) ? { $js: `${value}` } : value,
  );
}

/** Undoes `toJsonText` in parsed JSON. */
export function revive<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(revive) as T;
  if ('$js' in value) return (value.$js === 'undefined' ? undefined : Number(value.$js)) as T;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, revive(field)])) as T;
}
