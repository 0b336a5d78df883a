import type { Picture, Point } from '../picture.ts';

/** Pixels along a tile's side. */
export const TILE = 16;

/** One tile of the set, with what Tiled stores about it. */
export interface Tile {
  readonly name: string;
  readonly picture: Picture;
  readonly properties?: Readonly<Record<string, boolean | number>>;
  /** Its collision shape in pixels, y down, where that is not the whole cell. */
  readonly polygon?: readonly Point[];
  /** The frames that follow `picture`, if it is animated, and the milliseconds that each lasts. */
  readonly animation?: { readonly frames: readonly Picture[]; readonly duration: number };
  /** For Tiled's terrain brush: which neighbours are ground, clockwise from north. */
  readonly neighbours?: readonly boolean[];
}

/** Cuts a picture into tiles, row by row, one for each name. */
export function slice(picture: Picture, names: readonly string[], properties?: Tile['properties']): Tile[] {
  const columns = picture.width / TILE;
  return names.map((name, i) => ({
    name,
    picture: picture.cropped([(i % columns) * TILE, Math.floor(i / columns) * TILE], TILE),
    properties,
  }));
}
