import { checkInteger, SurefootError } from '../data/error.ts';
import { LIMITS } from './limits.ts';
import { checkTile, resolveTile, type Tile, type TileName } from './tile.ts';

const CHUNK_BITS = 4;
const CHUNK = 1 << CHUNK_BITS;
const CHUNKS_ACROSS = LIMITS.levelSize / CHUNK;
const MOST_TILE_KINDS = 0xffff;

/** A sparse grid of tiles, with cell (0, 0) at the bottom left. Its memory follows its content, not its extent. */
export class TileGrid {
  private readonly chunks = new Map<number, Uint16Array>();
  private readonly palette: (Tile | null)[] = [null];
  private readonly indices = new Map<Tile, number>();
  /** Cells are mostly read with their neighbours, so the last look-up is kept. */
  private lastKey = -1;
  private lastChunk: Uint16Array | undefined = undefined;

  /** The tile in a cell, or null where there is none. */
  get(x: number, y: number): Tile | null {
    return this.palette[this.numberAt(x, y)];
  }

  /** @internal The same for equal tiles, and 0 for none. */
  numberAt(x: number, y: number): number {
    if (!(x >= 0 && y >= 0 && x < LIMITS.levelSize && y < LIMITS.levelSize)) return 0;
    const key = chunkKey(x, y);
    if (key !== this.lastKey) {
      this.lastKey = key;
      this.lastChunk = this.chunks.get(key);
    }
    return this.lastChunk === undefined ? 0 : this.lastChunk[cellIndex(x, y)];
  }

  /** Fills or clears a cell while a level is being built. During play, use `world.physics.setTile`. */
  set(x: number, y: number, tile: Tile | TileName | null): this {
    checkInteger('x', x, 0, LIMITS.levelSize - 1);
    checkInteger('y', y, 0, LIMITS.levelSize - 1);
    const index = tile === null ? 0 : this.indexOf(resolveTile(tile));
    let chunk = this.chunks.get(chunkKey(x, y));
    if (!chunk && index > 0) {
      chunk = new Uint16Array(CHUNK * CHUNK);
      this.chunks.set(chunkKey(x, y), chunk);
      this.lastKey = -1;
    }
    if (chunk) chunk[cellIndex(x, y)] = index;
    return this;
  }

  /** Visits every filled cell, in an order that depends only on the content. */
  forEach(visit: (tile: Tile, x: number, y: number) => void): void {
    for (const [key, chunk] of [...this.chunks].sort(([a], [b]) => a - b)) {
      const left = (key % CHUNKS_ACROSS) * CHUNK;
      const bottom = Math.floor(key / CHUNKS_ACROSS) * CHUNK;
      for (let i = 0; i < chunk.length; i++) {
        const tile = this.palette[chunk[i]];
        if (tile) visit(tile, left + (i % CHUNK), bottom + Math.floor(i / CHUNK));
      }
    }
  }

  /** Each distinct tile that has been set. */
  kinds(): Tile[] {
    return [...this.indices.keys()];
  }

  private indexOf(tile: Tile): number {
    let index = this.indices.get(tile);
    if (index === undefined) {
      checkTile(tile);
      if (this.palette.length > MOST_TILE_KINDS) {
        throw new SurefootError(
          `A grid holds at most ${MOST_TILE_KINDS} distinct tiles. Share one object among equal cells.`,
        );
      }
      index = this.palette.push(tile) - 1;
      this.indices.set(tile, index);
    }
    return index;
  }
}

function chunkKey(x: number, y: number): number {
  return (y >> CHUNK_BITS) * CHUNKS_ACROSS + (x >> CHUNK_BITS);
}

function cellIndex(x: number, y: number): number {
  return (y & (CHUNK - 1)) * CHUNK + (x & (CHUNK - 1));
}
