import { type Shape, signedArea } from '../../level/shape.ts';
import type { Tile } from '../../level/tile.ts';
import type { BitNames } from '../bit-names.ts';
import { Edge } from '../edge.ts';
import { blocks, edgesOf, withoutInnerEdges } from './outline.ts';

/** The kinds of cell that a CellMap knows: nothing to hit, nothing to sense, a plain square, a plain ledge. */
export const OPEN = 0;
export const UNSENSED = 1;
export const SQUARE = 2;
export const LEDGE = 3;

/** What the physics needs of a kind of tile, worked out once. Coordinates run from 0 to 1. */
export interface TileParts {
  readonly edges: readonly Edge[];
  readonly zones: readonly Shape[];
  /** A bit for each of the kinds above. */
  readonly kinds: number;
}

export const NO_TILE: TileParts = { edges: [], zones: [], kinds: (1 << OPEN) | (1 << UNSENSED) };

export function partsOf({ shapes }: Tile, layers: BitNames): TileParts {
  const edges = withoutInnerEdges(shapes.filter(blocks).flatMap((shape) => edgesOf(shape, layers)));
  const zones = shapes.filter((shape) => !blocks(shape));
  // The top of a ladder is an edge too.
  const isOpen = edges.length === 0 && !zones.some(({ kind }) => kind === 'ladder');
  const floor = shapes.length === 1 && isPlainFloor(shapes[0]) ? 1 << (shapes[0].kind === 'ledge' ? LEDGE : SQUARE) : 0;
  return { edges, zones, kinds: (isOpen ? 1 << OPEN : 0) | (zones.length === 0 ? 1 << UNSENSED : 0) | floor };
}

/** Whether a tile's edge is shared with its neighbour, which lies (dx, dy) away. */
export function isSharedWith(edge: Edge, neighbour: TileParts, dx: number, dy: number): boolean {
  return neighbour.edges.some(
    (other) =>
      other.outward === -edge.outward &&
      other.layers === edge.layers &&
      !other.isOneWay &&
      other.minX + dx === edge.minX &&
      other.maxX + dx === edge.maxX &&
      other.minY + dy === edge.minY &&
      other.maxY + dy === edge.maxY,
  );
}

export function placed(local: Edge, x: number, y: number): Edge {
  const edge = new Edge();
  edge.minX = local.minX + x;
  edge.maxX = local.maxX + x;
  edge.minY = local.minY + y;
  edge.maxY = local.maxY + y;
  edge.normalX = local.normalX;
  edge.normalY = local.normalY;
  edge.offset = local.offset + local.normalX * x + local.normalY * y;
  edge.isSloped = local.isSloped;
  edge.isOneWay = local.isOneWay;
  edge.outward = local.outward;
  edge.layers = local.layers;
  edge.surface = local.surface;
  return edge;
}

/** Whether its whole top is level and has the usual surface. */
function isPlainFloor(shape: Shape): boolean {
  const { points, open } = shape;
  const isTop = (x: number): boolean => points.some((point) => point.x === x && point.y === 1);
  if (shape.surface !== undefined || !blocks(shape)) return false;
  return open ? points.length === 2 && isTop(0) && isTop(1) : points.length === 4 && Math.abs(signedArea(points)) === 1;
}
