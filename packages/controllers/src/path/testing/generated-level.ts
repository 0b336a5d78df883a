import { type Level, type Random, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';

/** A world's generator, as the class itself is not exported. */
export function seeded(seed: number): Random {
  return new World({ level: asciiLevel('@\n#'), seed }).random;
}

/** Hills, cliffs, spikes and pools below; platforms, ledges and ladders above. Nothing checks that it all connects. */
export function generatedLevel(seed: number, width = 64, height = 24): Level {
  const random = seeded(seed);
  const roll = (min: number, max: number): number => Math.floor(random.range(min, max + 1));
  const cells: string[][] = Array.from({ length: height }, () => new Array(width).fill('.'));
  let x = 0;
  let ground = 4;
  const column = (top: number, ...above: string[]): void => {
    for (let y = 0; y < top + above.length && x < width; y++) cells[y][x] = y < top ? '#' : above[y - top];
    x++;
  };
  while (x < width) {
    for (let i = roll(x === 0 ? 4 : 1, 5); i > 0; i--) column(ground);
    const kind = roll(0, 7);
    if (kind === 0 && ground < 8) column(ground++, '/');
    else if (kind === 1 && ground > 3) column(--ground, '\\');
    else if (kind === 2 && ground < 8) for (const half of 'ab') column(half === 'a' ? ground : ground++, half);
    else if (kind === 3 && ground > 3) for (const half of 'cd') column(half === 'c' ? --ground : ground, half);
    else if (kind === 4) for (let i = roll(1, 4); i > 0; i--) column(ground - 1, '^');
    else if (kind === 5) for (let i = roll(2, 5); i > 0; i--) column(ground - 2, '~', '~');
    else ground = Math.min(Math.max(ground + roll(-3, 3), 3), 9);
  }
  for (let i = (width * height) / 40; i > 0; i--) {
    const [left, y, length, kind] = [roll(5, width - 2), roll(6, height - 4), roll(1, 6), '##=='[roll(0, 3)]];
    for (let k = left; k < Math.min(left + length, width); k++) if (cells[y][k] === '.') cells[y][k] = kind;
    if (roll(0, 4) > 0) continue;
    for (let k = y; k > Math.max(y - 8, 0) && (k === y || cells[k][left] === '.'); k--) cells[k][left] = 'H';
  }
  cells[4][2] = '@';
  for (const row of cells) row[0] = row[width - 1] = '#';
  return asciiLevel(
    cells
      .toReversed()
      .map((row) => row.join(''))
      .join('\n'),
  );
}
