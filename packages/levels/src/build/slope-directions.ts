// A tile that is only called a slope has no shape, and packs disagree on what "left" means. Its neighbours know.
import type { Cells, Stamp } from '../document/map-document.ts';
import { boundsOf, cornersOf, placeIn } from '../document/placement.ts';
import { quote } from '../document/wording.ts';
import { type LayerPlan, total } from '../meaning/layer-plan.ts';
import { isSolid, type Verdict } from '../meaning/verdict.ts';
import type { Site } from './site.ts';

interface Slope {
  /** Flipped so that the piece 'slope-up' faces the right way. */
  readonly stamp: Stamp;
  readonly meaning: Verdict['meaning'];
}

type SlopeFinder = (stamp: Stamp, column: number, row: number) => Slope | undefined;

/** Gives the piece for each cell of a shapeless slope, if the layer has any. */
export function slopeFinder(
  { layer, members }: LayerPlan,
  cells: Cells,
  all: readonly LayerPlan[],
  site: Site,
): SlopeFinder | undefined {
  const shapeless = members.filter(({ verdict, tile }) => verdict.meaning === 'slope' && tile?.outlines.length === 0);
  const slopes = new Set(shapeless.map(({ item }) => item));
  if (slopes.size === 0) return undefined;
  site.warn(
    `Layer ${quote(layer.name)} has slopes with no shape. They were read as 45° slopes that lean on their ` +
      `neighbours. To say which piece each is, use the option ${layer.kind === 'intgrid' ? 'intGrid' : 'tiles'}.`,
  );
  const peers = all.filter(({ layer: it }) => it.level === layer.level && it.cells?.width === cells.width);
  for (const { members: filled } of peers) site.reading.spend('cells', total(filled), site);
  const isGround = solidCells(peers);
  const leanAt = (column: number, row: number): number =>
    Number(isGround(column + 1, row)) - Number(isGround(column - 1, row));
  const votes = new Map<Stamp, number>();
  cells.forEach((stamp, column, row) => {
    if (slopes.has(stamp)) votes.set(stamp, (votes.get(stamp) ?? 0) + leanAt(column, row));
  });
  const made = new Map<Stamp, Slope[]>();
  return (original, column, row) => {
    if (!slopes.has(original)) return undefined;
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

function solidCells(plans: readonly LayerPlan[]): (column: number, row: number) => boolean {
  const rows = new Map<number, Set<number>>();
  for (const { layer, members } of plans) {
    const solid = new Set(members.filter(({ verdict }) => isSolid(verdict)).map(({ item }) => item));
    layer.cells?.forEach((stamp, column, row) => {
      if (solid.has(stamp)) rows.set(row, (rows.get(row) ?? new Set<number>()).add(column));
    });
  }
  return (column, row) => rows.get(row)?.has(column) === true;
}
