import { checkInteger, SurefootError } from '../data/error.ts';
import { LIMITS } from './limits.ts';
import { checkTile, resolveTile, type Tile, type TileName } from './tile.ts';

const CHUNK = 16;
const CHUNKS_ACROSS = LIMITS.levelSize / CHUNK;
const MOST_TILE_KINDS = 0xffff;

/** A sparse grid of tiles, with cell (0, 0) at the bottom left. Its memory follows its content, not its extent. */
export class TileGrid {
  private readonly chunks = new Map<number, Uint16Array>();
  private readonly palette: (Tile | null)[] = [null];
  private readonly indices = new Map<Tile, number>();

  /** The tile in a cell, or null where there is none. */
  get(x: number, y: number): Tile | null {
    if (!(x >= 0 && y >= 0 && x < LIMITS.levelSize && y < LIMITS.levelSize)) return null;
    const chunk = this.chunks.get(chunkKey(x, y));
    return chunk ? this.palette[chunk[cellIndex(x, y)]] : null;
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
  return Math.floor(y / CHUNK) * CHUNKS_ACROSS + Math.floor(x / CHUNK);
}

function cellIndex(x: number, y: number): number {
  return (y & (CHUNK - 1)) * CHUNK + (x & (CHUNK - 1));
}
