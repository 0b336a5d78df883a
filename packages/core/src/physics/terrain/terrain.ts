import { isSolidIn, type Level } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { DEFAULT_SURFACE, type Shape } from '../../level/shape.ts';
import type { Tile } from '../../level/tile.ts';
import { type Bounds, boundsOf, meets } from '../../math/vector.ts';
import type { BitNames } from '../bit-names.ts';
import { type Edge, Pool } from '../edge.ts';
import { BLOCK, type Block, buildBlock, FreeShapes } from './block.ts';
import { CellMap } from './cell-map.ts';
import { blocks, type Zone } from './outline.ts';
import { Patterns } from './patterns.ts';
import { NO_TILE, partsOf, type TileParts } from './tile-parts.ts';

/** Blocks across the table of recent blocks, at most. A larger level wraps round it. */
const WIDEST_TABLE = 1024;

export interface TileChange {
  readonly x: number;
  readonly y: number;
  readonly tile: Tile | null;
}

/** A level with one world's changes. Edges are built when a body first comes near, so size costs nothing. */
export class Terrain {
  readonly level: Level;
  readonly layers: BitNames;
  readonly kinds: BitNames;
  readonly free: FreeShapes;
  readonly cells: CellMap;
  hasZones = false;
  private readonly patterns: Patterns;
  private readonly changes = new Map<number, TileChange>();
  private listed: readonly TileChange[] | null = [];
  private readonly parts = new WeakMap<Tile, TileParts>();
  /** The same for the level's own tiles, by their number in its grid. */
  private readonly numbered: TileParts[] = [NO_TILE];
  private serial = 0;
  private readonly built = new Map<number, Block>();
  private readonly recent: (Block | null)[];
  private readonly near = new Pool<Block>();
  private readonly firstColumn: number;
  private readonly firstRow: number;
  private readonly lastColumn: number;
  private readonly lastRow: number;
  private readonly tableWidth: number;
  private readonly tableHeight: number;

  constructor(level: Level, layers: BitNames, kinds: BitNames) {
    this.level = level;
    this.layers = layers;
    this.kinds = kinds;
    for (const tile of level.tiles.kinds()) this.admit(tile.shapes);
    this.admit(level.shapes);
    this.free = new FreeShapes(this);
    this.cells = new CellMap(this);
    this.patterns = new Patterns(this);
    const corners = [
      { x: 0, y: 0 },
      { x: level.width, y: level.height },
    ];
    const extent = boundsOf([...corners, ...level.shapes.flatMap(({ points }) => points)]);
    this.firstColumn = Math.floor(extent.minX / BLOCK) | 0;
    this.firstRow = Math.floor(extent.minY / BLOCK) | 0;
    this.lastColumn = Math.floor(extent.maxX / BLOCK) | 0;
    this.lastRow = Math.floor(extent.maxY / BLOCK) | 0;
    this.tableWidth = tableSide(this.lastColumn - this.firstColumn + 1, WIDEST_TABLE);
    this.tableHeight = tableSide(this.lastRow - this.firstRow + 1, (WIDEST_TABLE * 256) / this.tableWidth);
    this.recent = new Array(this.tableWidth * this.tableHeight).fill(null);
  }

  tileAt(x: number, y: number): Tile | null {
    const change = this.changeAt(x, y);
    return change ? change.tile : this.level.tiles.get(x, y);
  }

  partsAt(x: number, y: number): TileParts {
    if (this.changeAt(x, y)) return this.partsOf(this.tileAt(x, y));
    const number = this.level.tiles.numberAt(x, y);
    this.numbered[number] ??= this.partsOf(this.level.tiles.get(x, y));
    return this.numbered[number];
  }

  setTile(x: number, y: number, tile: Tile | null): void {
    if (tile) this.admit(tile.shapes);
    const key = y * LIMITS.levelSize + x;
    if (JSON.stringify(tile) === JSON.stringify(this.level.tiles.get(x, y))) this.changes.delete(key);
    else this.changes.set(key, { x, y, tile });
    this.listed = null;
    this.cells.forget(x, y);
    for (let row = Math.floor((y - 1) / BLOCK); row <= (y + 1) / BLOCK; row++) {
      for (let column = Math.floor((x - 1) / BLOCK); column <= (x + 1) / BLOCK; column++) {
        this.patterns.forget(column, row);
        this.built.delete(keyOf(column, row));
        this.recent[this.slotOf(column, row)] = null;
      }
    }
  }

  /** The same array until the next change, so that snapshots can share it. */
  get changedTiles(): readonly TileChange[] {
    this.listed ??= [...this.changes].sort(([a], [b]) => a - b).map(([, change]) => change);
    return this.listed;
  }

  isSolidAt(x: number, y: number, mask: number): boolean {
    const isOnMask = (shape: Shape): boolean => (this.layers.find(layerOf(shape)) & mask) !== 0;
    return isSolidIn(this.level, this.tileAt(Math.floor(x), Math.floor(y)), x, y, isOnMask);
  }

  /** Adds the edges on `mask` whose bounds meet an area. A long edge may come more than once. */
  findEdges(area: Bounds, mask: number, found: Pool<Edge>, copies: Pool<Edge>): void {
    this.patterns.findEdges(area, mask, found, copies);
    if (!this.free.hasEdges) return;
    const { items, count } = this.blocksIn(area);
    for (let i = 0; i < count; i++) {
      const { edges } = items[i];
      for (let k = 0; k < edges.length; k++) if (edges[k].layers & mask && meets(edges[k], area)) found.add(edges[k]);
    }
  }

  mayHaveFreeEdgesIn(area: Bounds): boolean {
    if (!this.free.hasEdges) return false;
    const { items, count } = this.blocksIn(area);
    for (let i = 0; i < count; i++) if (items[i].edges.length > 0) return true;
    return false;
  }

  findZones(area: Bounds, found: Pool<Zone>): void {
    const { items, count } = this.blocksIn(area);
    for (let i = 0; i < count; i++) {
      const { zones } = items[i];
      for (let k = 0; k < zones.length; k++) if (meets(zones[k], area)) found.add(zones[k]);
    }
  }

  private changeAt(x: number, y: number): TileChange | undefined {
    return this.changes.size > 0 && x >= 0 && x < LIMITS.levelSize
      ? this.changes.get(y * LIMITS.levelSize + x)
      : undefined;
  }

  private partsOf(tile: Tile | null): TileParts {
    if (tile === null) return NO_TILE;
    if (!this.parts.has(tile)) this.parts.set(tile, partsOf(tile, this.layers, ++this.serial));
    return this.parts.get(tile) as TileParts;
  }

  private blocksIn(area: Bounds): Pool<Block> {
    const left = Math.max(Math.floor(area.minX / BLOCK) | 0, this.firstColumn);
    const right = Math.min(Math.floor(area.maxX / BLOCK) | 0, this.lastColumn);
    const top = Math.min(Math.floor(area.maxY / BLOCK) | 0, this.lastRow);
    this.near.count = 0;
    for (let row = Math.max(Math.floor(area.minY / BLOCK) | 0, this.firstRow); row <= top; row++) {
      for (let column = left; column <= right; column++) this.near.add(this.blockAt(column, row));
    }
    return this.near;
  }

  private blockAt(column: number, row: number): Block {
    const block = this.recent[this.slotOf(column, row)];
    return block !== null && block.column === column && block.row === row ? block : this.fetch(column, row);
  }

  private fetch(column: number, row: number): Block {
    const block = this.built.get(keyOf(column, row)) ?? buildBlock(this, column, row);
    this.built.set(keyOf(column, row), block);
    this.recent[this.slotOf(column, row)] = block;
    return block;
  }

  private slotOf(column: number, row: number): number {
    return (row & (this.tableHeight - 1)) * this.tableWidth + (column & (this.tableWidth - 1));
  }

  /** Claims names up front, so that running out of them is an error now and never in a tick. */
  private admit(shapes: readonly Shape[]): void {
    for (const shape of shapes) {
      if (blocks(shape)) this.layers.claim(layerOf(shape));
      else this.kinds.claim(shape.kind);
      this.hasZones ||= !blocks(shape);
    }
  }
}

function layerOf(shape: Shape): string {
  return shape.surface?.layer ?? DEFAULT_SURFACE.layer;
}

function keyOf(column: number, row: number): number {
  return row * LIMITS.coordinate + column;
}

function tableSide(blocksAcross: number, most: number): number {
  let side = 1;
  while (side < blocksAcross && side < most) side *= 2;
  return side;
}
