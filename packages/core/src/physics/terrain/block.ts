import { TOLERANCE } from '../../level/limits.ts';
import { contains } from '../../level/shape.ts';
import { StaticIndex } from '../../level/static-index.ts';
import { type Bounds, meets } from '../../math/vector.ts';
import type { Edge } from '../edge.ts';
import { blocks, edgesOf, joined, ladderTop, translated, withoutInnerEdges, type Zone, zoneOf } from './outline.ts';
import type { Terrain } from './terrain.ts';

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
    const tops = zones.filter((zone) => zone.shape.kind === 'ladder' && !goesOn(zone, this.zones.find(zone)));
    this.edges = new StaticIndex([...withoutInnerEdges(edges), ...tops.flatMap((zone) => ladderTop(zone, layers))]);
  }
}

export function buildBlock(terrain: Terrain, column: number, row: number): Block {
  const area = { minX: column * BLOCK, minY: row * BLOCK, maxX: (column + 1) * BLOCK, maxY: (row + 1) * BLOCK };
  const own = new Set<Edge | Zone>();
  const edges: Edge[] = [];
  const zones: Zone[] = [];
  // One ring of neighbours too, as they decide which edges are inner ones and where a ladder ends.
  for (let y = area.minY - 1; y <= area.maxY; y++) {
    for (let x = area.minX - 1; x <= area.maxX; x++) {
      const isOwn = x >= area.minX && x < area.maxX && y >= area.minY && y < area.maxY;
      for (const local of terrain.tileAt(x, y)?.shapes ?? []) {
        const shape = translated(local, x, y);
        const parts = blocks(shape) ? edgesOf(shape, terrain.layers) : [zoneOf(shape, terrain.kinds)];
        ((blocks(shape) ? edges : zones) as (Edge | Zone)[]).push(...parts);
        if (isOwn) for (const part of parts) own.add(part);
      }
    }
  }
  const ownZones = zones.filter((zone) => own.has(zone));
  const tops = ownZones.filter((zone) => zone.shape.kind === 'ladder' && !goesOn(zone, zones));
  const outer = withoutInnerEdges(edges).filter((edge) => own.has(edge));
  const free = terrain.free.edges.find(area).filter((edge) => crosses(edge, area));
  const runs = joined([...outer, ...tops.flatMap((zone) => ladderTop(zone, terrain.layers))]);
  return new Block(column, row, [...runs, ...free], [...ownZones, ...terrain.free.zones.find(area)]);
}

/** Whether another ladder carries on above this one. */
function goesOn(ladder: Zone, others: readonly Zone[]): boolean {
  const x = (ladder.minX + ladder.maxX) / 2;
  return others.some(({ shape }) => shape.kind === 'ladder' && contains(shape, x, ladder.maxY + TOLERANCE));
}

function crosses(edge: Edge, area: Bounds): boolean {
  const centre = edge.normalX * (area.minX + BLOCK / 2) + edge.normalY * (area.minY + BLOCK / 2);
  return meets(edge, area) && Math.abs(centre - edge.offset) <= BLOCK;
}
