import { TOLERANCE } from '../../level/limits.ts';
import { contains, type Shape } from '../../level/shape.ts';
import { StaticIndex } from '../../level/static-index.ts';
import { type Bounds, meets } from '../../math/vector.ts';
import type { Edge } from '../edge.ts';
import { blocks, edgesOf, joined, ladderTop, translated, withoutInnerEdges, type Zone, zoneOf } from './outline.ts';
import type { Terrain } from './terrain.ts';
import { isSharedWith, placed } from './tile-parts.ts';

/** Tiles across a block. A body meets one or two blocks, and each holds a few edges. */
export const BLOCK = 4;

/** The edges and zones in one square of the level. It follows from the tiles alone, so it is only a cache. */
export class Block {
  readonly column: number;
  readonly row: number;
  readonly edges: readonly Edge[];
  /** minX, minY, maxX, maxY of each edge, side by side, so that most are ruled out without being visited. */
  readonly bounds: number[];
  readonly zones: readonly Zone[];

  constructor(column: number, row: number, edges: readonly Edge[], zones: readonly Zone[]) {
    this.column = column;
    this.row = row;
    this.edges = edges;
    this.zones = zones;
    // Starting with a fraction makes every such array one of doubles.
    this.bounds = [0.5];
    this.bounds.length = 0;
    for (const edge of edges) this.bounds.push(edge.minX, edge.minY, edge.maxX, edge.maxY);
  }
}

/** The level's free shapes, cut into edges and zones. */
export class FreeShapes {
  readonly edges: StaticIndex<Edge>;
  readonly zones: StaticIndex<Zone>;

  constructor({ level, layers, kinds }: Terrain) {
    const zones = level.shapes.filter((shape) => !blocks(shape)).map((shape) => zoneOf(shape, kinds));
    this.zones = new StaticIndex(zones);
    const edges = level.shapes.filter(blocks).flatMap((shape) => edgesOf(shape, layers));
    const tops = zones.filter(
      (zone) =>
        zone.shape.kind === 'ladder' &&
        !goesOn(
          zone,
          this.zones.find(zone).map(({ shape }) => shape),
        ),
    );
    this.edges = new StaticIndex([...withoutInnerEdges(edges), ...tops.flatMap((zone) => ladderTop(zone, layers))]);
  }
}

export function buildBlock(terrain: Terrain, column: number, row: number): Block {
  const area = { minX: column * BLOCK, minY: row * BLOCK, maxX: (column + 1) * BLOCK, maxY: (row + 1) * BLOCK };
  const edges: Edge[] = [];
  const zones: Zone[] = [];
  for (let y = area.minY; y < area.maxY; y++) {
    for (let x = area.minX; x < area.maxX; x++) {
      const parts = terrain.partsAt(x, y);
      for (const edge of parts.edges) if (!isInner(terrain, edge, x, y)) edges.push(placed(edge, x, y));
      for (const shape of parts.zones) {
        const zone = zoneOf(translated(shape, x, y), terrain.kinds);
        const nextUp = (rise: number): Shape[] =>
          terrain.partsAt(x, y + rise).zones.map((other) => translated(other, x, y + rise));
        if (shape.kind === 'ladder' && !goesOn(zone, [...nextUp(0), ...nextUp(1)]))
          edges.push(...ladderTop(zone, terrain.layers));
        zones.push(zone);
      }
    }
  }
  const free = terrain.free.edges.find(area).filter((edge) => crosses(edge, area));
  return new Block(column, row, joined(edges).concat(free), terrain.free.zones.find(area, zones));
}

/** Whether an edge of the tile in a cell lies between that solid and the next. */
function isInner(terrain: Terrain, edge: Edge, x: number, y: number): boolean {
  const dx = edge.minX === 1 ? 1 : edge.maxX === 0 ? -1 : 0;
  const dy = edge.minY === 1 ? 1 : edge.maxY === 0 ? -1 : 0;
  if (edge.outward === 0 || edge.isOneWay || (dx === 0 && dy === 0)) return false;
  return isSharedWith(edge, terrain.partsAt(x + dx, y + dy), dx, dy);
}

/** Whether another ladder carries on above this one. */
function goesOn(ladder: Zone, others: readonly Shape[]): boolean {
  const x = (ladder.minX + ladder.maxX) / 2;
  return others.some((shape) => shape.kind === 'ladder' && contains(shape, x, ladder.maxY + TOLERANCE));
}

function crosses(edge: Edge, area: Bounds): boolean {
  const centre = edge.normalX * (area.minX + BLOCK / 2) + edge.normalY * (area.minY + BLOCK / 2);
  return meets(edge, area) && Math.abs(centre - edge.offset) <= BLOCK;
}
