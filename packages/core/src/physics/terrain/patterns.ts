import { type Bounds, boundsOf } from '../../math/vector.ts';
import { Edge, type Pool } from '../edge.ts';
import { BLOCK } from './block.ts';
import { goesOn, joined, ladderTop, translated } from './outline.ts';
import type { Terrain } from './terrain.ts';
import { NO_TILE, type TileParts } from './tile-parts.ts';

/** Cells across a block with the ring of its neighbours, which decide which of its edges are inner ones. */
const SIDE = BLOCK + 2;
/** Patterns that are remembered for sharing. One that is forgotten is only built a second time. */
const REMEMBERED = 4096;

/** The tile edges of a block, from its own corner. All blocks with the same tiles share one. */
interface Pattern {
  readonly cells: readonly TileParts[];
  readonly edges: readonly Edge[];
  /** minX, minY, maxX, maxY of each edge, side by side, so that most are ruled out without being visited. */
  readonly bounds: Float64Array;
}

/** The edges of a level's tiles. A large level mostly repeats a few patterns, so it costs little more than a small one. */
export class Patterns {
  private readonly terrain: Terrain;
  private readonly lastColumn: number;
  private readonly lastRow: number;
  /** By row and column of block, filled in where bodies go. */
  private readonly rows: ((Pattern | null)[] | null)[];
  private readonly known = new Map<number, Pattern>();
  private readonly cells: TileParts[] = new Array(SIDE * SIDE).fill(NO_TILE);

  constructor(terrain: Terrain) {
    this.terrain = terrain;
    this.lastColumn = Math.floor(terrain.level.width / BLOCK) | 0;
    this.lastRow = Math.floor(terrain.level.height / BLOCK) | 0;
    this.rows = new Array(this.lastRow + 1).fill(null);
  }

  /** Adds the edges on `mask` whose bounds meet an area, each as a copy in its place that is taken from `copies`. */
  findEdges(area: Bounds, mask: number, found: Pool<Edge>, copies: Pool<Edge>): void {
    const left = Math.max(Math.floor(area.minX / BLOCK) | 0, 0);
    const right = Math.min(Math.floor(area.maxX / BLOCK) | 0, this.lastColumn);
    const top = Math.min(Math.floor(area.maxY / BLOCK) | 0, this.lastRow);
    for (let row = Math.max(Math.floor(area.minY / BLOCK) | 0, 0); row <= top; row++) {
      const minY = area.minY - row * BLOCK;
      const maxY = area.maxY - row * BLOCK;
      for (let column = left; column <= right; column++) {
        const { bounds, edges } = this.rows[row]?.[column] ?? this.lookUp(column, row);
        const minX = area.minX - column * BLOCK;
        const maxX = area.maxX - column * BLOCK;
        for (let i = 0; i < bounds.length; i += 4) {
          // One branch in place of four, none of which could be predicted.
          const isBeside = Number(bounds[i] > maxX) | Number(bounds[i + 2] < minX);
          if (isBeside | Number(bounds[i + 1] > maxY) | Number(bounds[i + 3] < minY)) continue;
          const edge = edges[i >> 2];
          if (!(edge.layers & mask)) continue;
          copies.items[copies.count] ??= new Edge();
          found.add(place(edge, column * BLOCK, row * BLOCK, copies.items[copies.count++]));
        }
      }
    }
  }

  forget(column: number, row: number): void {
    const patterns = this.rows[row];
    if (patterns?.[column]) patterns[column] = null;
  }

  private lookUp(column: number, row: number): Pattern {
    const { cells, terrain } = this;
    let key = 0;
    for (let i = 0; i < cells.length; i++) {
      cells[i] = terrain.partsAt(column * BLOCK - 1 + (i % SIDE), row * BLOCK - 1 + ((i / SIDE) | 0));
      key = (Math.imul(key, 31) + cells[i].serial) & 0x3fffffff;
    }
    let pattern = this.known.get(key);
    for (let i = 0; pattern && i < cells.length; i++) if (pattern.cells[i] !== cells[i]) pattern = undefined;
    if (!pattern) {
      if (this.known.size === REMEMBERED) this.known.clear();
      pattern = patternOf([...cells], terrain);
      this.known.set(key, pattern);
    }
    this.rows[row] ??= new Array(this.lastColumn + 1).fill(null);
    this.rows[row][column] = pattern;
    return pattern;
  }
}

function patternOf(cells: readonly TileParts[], { layers }: Terrain): Pattern {
  const at = (x: number, y: number): TileParts => cells[(y + 1) * SIDE + x + 1];
  const pieces: Edge[] = [];
  for (let y = 0; y < BLOCK; y++) {
    for (let x = 0; x < BLOCK; x++) {
      const { edges, zones } = at(x, y);
      for (const edge of edges) {
        const dx = edge.minX === 1 ? 1 : edge.maxX === 0 ? -1 : 0;
        const dy = edge.minY === 1 ? 1 : edge.maxY === 0 ? -1 : 0;
        if (!isInner(edge, at(x + dx, y + dy), dx, dy)) pieces.push(place(edge, x, y, new Edge()));
      }
      for (const { points } of zones.filter(({ kind }) => kind === 'ladder')) {
        const ladder = boundsOf(points);
        if (goesOn(ladder, [...zones, ...at(x, y + 1).zones.map((shape) => translated(shape, 0, 1))])) continue;
        for (const edge of ladderTop(ladder, layers)) pieces.push(place(edge, x, y, new Edge()));
      }
    }
  }
  const edges = joined(pieces);
  return {
    cells,
    edges,
    bounds: new Float64Array(edges.flatMap((edge) => [edge.minX, edge.minY, edge.maxX, edge.maxY])),
  };
}

/** Whether a tile's edge lies between that solid and its neighbour, which is (dx, dy) away. */
function isInner(edge: Edge, neighbour: TileParts, dx: number, dy: number): boolean {
  if (edge.outward === 0 || edge.isOneWay || (dx === 0 && dy === 0)) return false;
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

function place(local: Edge, x: number, y: number, edge: Edge): Edge {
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
