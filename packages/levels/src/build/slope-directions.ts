// A tile that is only called a slope has no shape, and packs disagree on what "left" means. Its neighbours know.
import type { Cells, Stamp } from '../document/map-document.ts';
import { boundsOf, cornersOf, placeIn } from '../document/placement.ts';
import type { Verdict } from '../meaning/verdict.ts';

export interface Slope {
  /** Flipped so that the piece 'slope-up' faces the right way. */
  readonly stamp: Stamp;
  readonly meaning: Verdict['meaning'];
}

/** Gives the piece for each cell of a shapeless slope. `isGround` tells the cells that a slope can lean on. */
export function slopeFinder(
  cells: Cells,
  slopes: ReadonlySet<Stamp>,
  isGround: (column: number, row: number) => boolean,
): (stamp: Stamp, column: number, row: number) => Slope {
  const leanAt = (column: number, row: number): number =>
    Number(isGround(column + 1, row)) - Number(isGround(column - 1, row));
  const votes = new Map<Stamp, number>();
  cells.forEach((stamp, column, row) => {
    if (slopes.has(stamp)) votes.set(stamp, (votes.get(stamp) ?? 0) + leanAt(column, row));
  });
  const made = new Map<Stamp, Slope[]>();
  return (original, column, row) => {
    const lean = Math.sign(leanAt(column, row) || (votes.get(original) ?? 0));
    const isCovered = isGround(column, row - 1);
    const isSquare = lean === 0 || (isCovered && isGround(column, row + 1));
    const index = isSquare ? 4 : (lean < 0 ? 1 : 0) + (isCovered ? 2 : 0);
    const variants = made.get(original) ?? [];
    made.set(original, variants);
    if (!variants[index]) {
      const { minX, minY, maxX, maxY } = boundsOf(cornersOf(original.placement));
      const placement = placeIn(minX, minY, maxX - minX, maxY - minY, { horizontal: lean < 0, vertical: isCovered });
      variants[index] = { stamp: { ...original, placement }, meaning: isSquare ? 'square' : 'slope-up' };
    }
    return variants[index];
  };
}
