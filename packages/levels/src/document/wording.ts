const LONGEST_VALUE = 80;

/** A value from a file as it should read in a message: short, quoted, and with control characters escaped. */
export function quote(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  if (typeof value !== 'string') return String(value);
  return printable(JSON.stringify(value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value));
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function quoteAll(names: Iterable<string>, most = 24): string {
  const all = [...new Set(names)];
  const rest = all.length > most ? ` and ${all.length - most} more` : '';
  return all.slice(0, most).map(quote).join(', ') + rest || 'none';
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
