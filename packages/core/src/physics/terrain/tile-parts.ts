import { DEFAULT_SURFACE, type Shape, signedArea } from '../../level/shape.ts';
import type { Tile } from '../../level/tile.ts';
import type { BitNames } from '../bit-names.ts';
import type { Edge } from '../edge.ts';
import { blocks, edgesOf, withoutInnerEdges } from './outline.ts';

/** The kinds of cell that a CellMap knows: nothing to hit but a plain ledge, nothing to sense, a plain square, a plain ledge. */
export const PASSABLE = 0;
export const UNSENSED = 1;
export const SQUARE = 2;
export const LEDGE = 3;

/** What the physics needs of a kind of tile, worked out once. Coordinates run from 0 to 1. */
export interface TileParts {
  readonly edges: readonly Edge[];
  readonly zones: readonly Shape[];
  /** A bit for each of the kinds above. */
  readonly kinds: number;
  /** The height of its highest edge. */
  readonly top: number;
  /** Its upper edge, if it is a plain solid with one slope from side to side. */
  readonly ramp: Edge | null;
  /** Tells it from the others of its level, for the keys of patterns. */
  readonly serial: number;
}

export const NO_TILE: TileParts = {
  edges: [],
  zones: [],
  kinds: (1 << PASSABLE) | (1 << UNSENSED),
  top: 0,
  ramp: null,
  serial: 0,
};

export function partsOf({ shapes }: Tile, layers: BitNames, serial: number): TileParts {
  const edges = withoutInnerEdges(shapes.filter(blocks).flatMap((shape) => edgesOf(shape, layers)));
  const zones = shapes.filter((shape) => !blocks(shape));
  let kinds = zones.length === 0 ? 1 << UNSENSED : 0;
  // The top of a ladder is an edge too.
  const hasLadder = zones.some(({ kind }) => kind === 'ladder');
  if (edges.length === 0 && !hasLadder) kinds |= 1 << PASSABLE;
  if (shapes.length === 1 && isPlainFloor(shapes[0])) {
    kinds |= shapes[0].kind === 'ledge' ? (1 << LEDGE) | (1 << PASSABLE) : 1 << SQUARE;
  }
  const top = edges.reduce((highest, { maxY }) => Math.max(highest, maxY), hasLadder ? 1 : 0);
  return { edges, zones, kinds, top, ramp: shapes.length === 1 ? rampOf(edges) : null, serial };
}

function rampOf(edges: readonly Edge[]): Edge | null {
  const [slope, another] = edges.filter((edge) => edge.isSloped);
  if (!slope || another || slope.isOneWay || slope.surface !== DEFAULT_SURFACE) return null;
  return slope.outward > 0 && slope.minX === 0 && slope.maxX === 1 ? slope : null;
}

/** Whether its whole top is level and has the usual surface. */
function isPlainFloor(shape: Shape): boolean {
  const { points, open } = shape;
  const isTop = (x: number): boolean => points.some((point) => point.x === x && point.y === 1);
  if (shape.surface !== undefined || !blocks(shape)) return false;
  return open ? points.length === 2 && isTop(0) && isTop(1) : points.length === 4 && Math.abs(signedArea(points)) === 1;
}
