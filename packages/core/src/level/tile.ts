import { checkRange, SurefootError, show, unknownName } from '../data/error.ts';
import { checkShape, type Shape, type ShapeKind } from './shape.ts';

/** What one cell holds: shapes with points from 0 to 1, y up. Share one object among equal cells. */
export interface Tile {
  readonly shapes: readonly Shape[];
}

function tile(kind: ShapeKind, ...coordinates: number[]): Tile {
  const points = [];
  for (let i = 0; i < coordinates.length; i += 2) points.push({ x: coordinates[i], y: coordinates[i + 1] });
  return { shapes: [points.length === 2 ? { kind, points, open: true } : { kind, points }] };
}

const SQUARE = [0, 0, 1, 0, 1, 1, 0, 1];

/** The built-in tiles. 'up' slopes rise to the right; 'low' and 'high' are the halves of a 2x1 slope. */
export const TILES = Object.freeze({
  square: tile('solid', ...SQUARE),
  'slope-up': tile('solid', 0, 0, 1, 0, 1, 1),
  'slope-down': tile('solid', 0, 0, 1, 0, 0, 1),
  'slope-up-low': tile('solid', 0, 0, 1, 0, 1, 0.5),
  'slope-up-high': tile('solid', 0, 0, 1, 0, 1, 1, 0, 0.5),
  'slope-down-high': tile('solid', 0, 0, 1, 0, 1, 0.5, 0, 1),
  'slope-down-low': tile('solid', 0, 0, 1, 0, 0, 0.5),
  ledge: tile('ledge', 0, 1, 1, 1),
  ladder: tile('ladder', ...SQUARE),
  water: tile('water', ...SQUARE),
  hazard: tile('hazard', ...SQUARE),
});

/** The name of a built-in tile. */
export type TileName = keyof typeof TILES;

export function resolveTile(given: Tile | TileName): Tile {
  if (typeof given !== 'string') return given;
  if (Object.hasOwn(TILES, given)) return TILES[given];
  throw unknownName('Tile', given, 'the built-in set', Object.keys(TILES));
}

export function checkTile(given: Tile): void {
  if (!Array.isArray(given?.shapes)) throw new SurefootError(`tile must have shapes, but is ${show(given)}.`);
  given.shapes.forEach((shape: Shape, i: number) => {
    checkShape(`tile.shapes[${i}]`, shape);
    for (const { x, y } of shape.points) {
      checkRange(`Each x of tile.shapes[${i}]`, x, 0, 1);
      checkRange(`Each y of tile.shapes[${i}]`, y, 0, 1);
    }
  });
}
