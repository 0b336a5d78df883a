import type { Vec2 } from '@surefoot/core';

/** Lines under a title, after an empty line; nothing if there are none. */
export function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', title, ...lines] : [];
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function rounded(value: number): number {
  return Number(value.toFixed(2));
}

export function pointText({ x, y }: Vec2): string {
  return `(${rounded(x)}, ${rounded(y)})`;
}
