import { type Shape, TILES, type Tile } from '@surefoot/core';

/** The same for shapes that differ only in their winding and their first corner. */
function keyOf({ kind, points, open, surface }: Shape): string {
  const corners = points.map(({ x, y }) => `${x},${y}`);
  const edges = corners.map((corner, i) => [corner, corners[i + 1] ?? (open ? corner : corners[0])].sort().join(' '));
  return JSON.stringify([kind, open === true, surface, (open ? edges.slice(0, -1) : edges).sort()]);
}

/** Gives equal cells one Tile object, which is the built-in one where there is such. */
export class TilePalette {
  private readonly tiles = new Map<string, Tile>(Object.values(TILES).map((tile) => [keyOf(tile.shapes[0]), tile]));
  private readonly merges = new Map<Tile, Map<Tile, Tile>>();

  tileOf(shapes: readonly Shape[]): Tile {
    const distinct = new Map(shapes.map((shape) => [keyOf(shape), shape]));
    const key = [...distinct.keys()].sort().join();
    const tile = this.tiles.get(key) ?? { shapes: [...distinct.values()] };
    this.tiles.set(key, tile);
    return tile;
  }

  /** One tile for a cell that two layers fill. */
  merge(under: Tile, over: Tile): Tile {
    if (under === over) return under;
    let byOver = this.merges.get(under);
    if (!byOver) {
      byOver = new Map();
      this.merges.set(under, byOver);
    }
    let merged = byOver.get(over);
    if (!merged) {
      merged = this.tileOf([...under.shapes, ...over.shapes]);
      byOver.set(over, merged);
    }
    return merged;
  }
}
