import { oneLine } from './escape.ts';

/** Rows as indented lines, with their cells lined up. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(oneLine));
  const widths: number[] = [];
  for (const row of cells) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, cell.length);
  return cells.map((row) => `  ${row.map((cell, i) => cell.padEnd(Math.min(widths[i], 40))).join('  ')}`.trimEnd());
}
