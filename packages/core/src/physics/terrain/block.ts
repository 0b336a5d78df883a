import { StaticIndex } from '../../level/static-index.ts';
import type { Edge } from '../edge.ts';
import {
  blocks,
  crosses,
  edgesOf,
  goesOn,
  ladderTop,
  translated,
  withoutInnerEdges,
  type Zone,
  zoneOf,
} from './outline.ts';
import type { Terrain } from './terrain.ts';

/** Tiles across a block. A body meets one or two blocks, and each holds a few edges. */
export const BLOCK = 4;

/** What one square of the level holds besides its pattern: the edges of free shapes, and all zones. Only a cache. */
export interface Block {
  readonly column: number;
  readonly row: number;
  readonly edges: readonly Edge[];
  readonly zones: readonly Zone[];
}

/** The level's free shapes, cut into edges and zones. */
export class FreeShapes {
  readonly edges: StaticIndex<Edge>;
  readonly zones: StaticIndex<Zone>;
  readonly hasEdges: boolean;

  constructor({ level, layers, kinds }: Terrain) {
    const zones = level.shapes.filter((shape) => !blocks(shape)).map((shape) => zoneOf(shape, kinds));
    this.zones = new StaticIndex(zones);
    const around = (zone: Zone): Zone['shape'][] => this.zones.find(zone).map(({ shape }) => shape);
    const tops = zones.filter((zone) => zone.shape.kind === 'ladder' && !goesOn(zone, around(zone)));
    const edges = [
      ...withoutInnerEdges(level.shapes.filter(blocks).flatMap((shape) => edgesOf(shape, layers))),
      ...tops.flatMap((zone) => ladderTop(zone, layers)),
    ];
    this.edges = new StaticIndex(edges);
    this.hasEdges = edges.length > 0;
  }
}

export function buildBlock(terrain: Terrain, column: number, row: number): Block {
  const area = { minX: column * BLOCK, minY: row * BLOCK, maxX: (column + 1) * BLOCK, maxY: (row + 1) * BLOCK };
  const zones: Zone[] = [];
  for (let y = area.minY; y < area.maxY; y++) {
    for (let x = area.minX; x < area.maxX; x++) {
      for (const shape of terrain.partsAt(x, y).zones) zones.push(zoneOf(translated(shape, x, y), terrain.kinds));
    }
  }
  const edges = terrain.free.edges.find(area).filter((edge) => crosses(edge, area.minX, area.minY, BLOCK));
  return { column, row, edges, zones: terrain.free.zones.find(area, zones) };
}
