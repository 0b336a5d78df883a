import { checkRange } from '../data/error.ts';
import { Hasher, hashData } from '../data/hash.ts';
import { type Bounds, boundsOf, type Vec2 } from '../math/vector.ts';
import type { LevelArt } from './art.ts';
import { checkPoint, LIMITS } from './limits.ts';
import { checkPlatform, type PlatformOptions } from './platform-options.ts';
import { checkShape, contains, type Rectangle, type Shape } from './shape.ts';
import { StaticIndex } from './static-index.ts';
import type { Tile } from './tile.ts';
import { TileGrid } from './tile-grid.ts';

/** Something the level's author placed, such as a coin or an enemy, by its bounding rectangle in tiles. */
export interface LevelObject extends Rectangle {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly layer: string;
  /** The outline of a polygon, polyline or rotated object. */
  readonly points?: readonly Vec2[];
  readonly properties: Readonly<Record<string, unknown>>;
}

/** What a level is made from. Lengths are in tiles, y up, from the level's bottom-left corner. */
export interface LevelOptions {
  readonly width: number;
  readonly height: number;
  readonly spawn?: Vec2;
  readonly tiles?: TileGrid;
  /** Polygons and polylines that do not keep to the grid. */
  readonly shapes?: readonly Shape[];
  readonly platforms?: readonly PlatformOptions[];
  readonly objects?: readonly LevelObject[];
  readonly warnings?: readonly string[];
  readonly art?: LevelArt;
}

interface PlacedShape extends Bounds {
  readonly shape: Shape;
}

/** A level as its author made it. It never changes, so worlds can share it; each keeps its own changed tiles. */
export class Level {
  readonly width: number;
  readonly height: number;
  /** Where the player's feet start. */
  readonly spawn: Vec2;
  readonly tiles: TileGrid;
  readonly shapes: readonly Shape[];
  readonly platforms: readonly PlatformOptions[];
  readonly objects: readonly LevelObject[];
  /** What the reader had to guess or leave out. */
  readonly warnings: readonly string[];
  readonly art: LevelArt | undefined;
  #index: StaticIndex<PlacedShape> | undefined;
  #id: string | undefined;

  constructor(options: LevelOptions) {
    this.width = checkRange('Level width', options?.width, LIMITS.minBodySize, LIMITS.levelSize);
    this.height = checkRange('Level height', options.height, LIMITS.minBodySize, LIMITS.levelSize);
    this.spawn = options.spawn ?? { x: this.width / 2, y: this.height };
    this.tiles = options.tiles ?? new TileGrid();
    this.shapes = options.shapes ?? [];
    this.platforms = options.platforms ?? [];
    this.objects = options.objects ?? [];
    this.warnings = options.warnings ?? [];
    this.art = options.art;
    checkPoint('spawn', this.spawn);
    for (const [i, shape] of this.shapes.entries()) checkShape(`shapes[${i}]`, shape);
    for (const [i, platform] of this.platforms.entries()) checkPlatform(`platforms[${i}]`, platform);
  }

  /** A digest of all that the physics reads. A snapshot names its level by this. */
  get id(): string {
    if (this.#id === undefined) {
      const hasher = new Hasher().add(
        JSON.parse(JSON.stringify([this.width, this.height, this.shapes, this.platforms])),
      );
      const words = new Map<Tile, number>();
      for (const tile of this.tiles.kinds()) {
        words.set(tile, Number.parseInt(hashData(JSON.parse(JSON.stringify(tile.shapes))).slice(8), 16));
      }
      this.tiles.forEach((tile, x, y) => {
        hasher.word(x * LIMITS.levelSize + y);
        hasher.word(words.get(tile) as number);
      });
      this.#id = hasher.digest();
    }
    return this.#id;
  }

  /** Whether a point is inside something solid. Ledges and moving platforms are not. */
  isSolidAt(x: number, y: number): boolean {
    checkPoint('The point', { x, y });
    return isSolidIn(this, this.tiles.get(Math.floor(x), Math.floor(y)), x, y);
  }

  /** The free shapes whose bounds meet an area. */
  shapesIn(area: Bounds): Shape[] {
    this.#index ??= new StaticIndex(this.shapes.map(placed));
    return this.#index.find(area).map(({ shape }) => shape);
  }
}

// Written out, since Node 20 reads the results of `{ ...bounds, shape }` several times as slowly.
function placed(shape: Shape): PlacedShape {
  const { minX, minY, maxX, maxY } = boundsOf(shape.points);
  return { minX, minY, maxX, maxY, shape };
}

/** Tests a point against the level's free shapes and `tile`, the one now in its cell. */
export function isSolidIn(
  level: Level,
  tile: Tile | null,
  x: number,
  y: number,
  counts: (shape: Shape) => boolean = () => true,
): boolean {
  const covers = (shape: Shape, px: number, py: number): boolean =>
    shape.kind === 'solid' && contains(shape, px, py) && counts(shape);
  if (tile?.shapes.some((shape) => covers(shape, x - Math.floor(x), y - Math.floor(y)))) return true;
  return level.shapesIn({ minX: x, minY: y, maxX: x, maxY: y }).some((shape) => covers(shape, x, y));
}
