// What Tiled and LDtk files have in common, before any meaning is given to it. Lengths are pixels, y down.
import type { Bounds, Vec2 } from '@surefoot/core';
import type { Placement } from './placement.ts';

export type Properties = Readonly<Record<string, unknown>>;

/** All that an author can write on a thing to say what it is. */
export interface Marks {
  readonly name: string;
  readonly type: string;
  readonly properties: Properties;
  /** LDtk's entity tags, tile enum tags and IntGrid groups. */
  readonly tags?: readonly string[];
}

export interface SourceImage {
  readonly location: string;
  readonly transparentColor?: string;
  /** An image that is stored inside the map. */
  readonly bytes?: Uint8Array;
}

export interface Picture {
  readonly image: SourceImage;
  readonly x: number;
  readonly y: number;
  readonly width?: number;
  readonly height?: number;
}

export interface Outline extends Marks {
  readonly points: readonly Vec2[];
  readonly open: boolean;
}

/** A tile of a tileset, or one value of an IntGrid. */
export interface SourceTile extends Marks {
  /** Undefined for an IntGrid value. */
  readonly tileset?: string;
  readonly id: number;
  readonly picture?: Picture;
  /** The file name of a tile that has an image to itself. */
  readonly imageName?: string;
  /** Collision shapes, from 0 to 1 across the tile. */
  readonly outlines: readonly Outline[];
}

/** A tile as placed: from its cell's top-left corner or, on an object, from the map's. */
export interface Stamp {
  readonly tile: SourceTile;
  readonly placement: Placement;
  readonly isFlipped?: boolean;
  /** How many times the picture is repeated across and down to fill its place. */
  readonly repeat?: Vec2;
  readonly opacity?: number;
}

export interface Cells {
  readonly width: number;
  readonly height: number;
  /** How many cells there are, the empty ones too. */
  readonly area: number;
  /** Whether one cell may hold several tiles. */
  readonly canStack?: boolean;
  /** Visits the filled cells. Equal cells share one stamp. */
  forEach(visit: (stamp: Stamp, column: number, row: number) => void): void;
  /** The signs by which to sort columns and rows for drawing; without it, the order of `forEach`. */
  readonly drawOrder?: Vec2;
}

export interface SourceObject extends Outline {
  readonly id: string;
  /** The position and size as the file gives them. */
  readonly given: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  /** The point that the editor holds it by, with its layer's offset. */
  readonly anchor: Vec2;
  readonly form: 'point' | 'box' | 'outline' | 'text';
  readonly visible: boolean;
  readonly stamp?: Stamp;
  /** Fields that hold places, as steps from the object's own. */
  readonly routes?: Readonly<Record<string, readonly Vec2[]>>;
}

export interface SourceLayer extends Marks {
  readonly kind: 'tiles' | 'intgrid' | 'auto' | 'objects' | 'image';
  /** Outermost first. */
  readonly groups: readonly Marks[];
  readonly level?: string;
  readonly offset: Vec2;
  readonly visible: boolean;
  readonly opacity: number;
  readonly parallax: Vec2;
  readonly tint?: string;
  readonly cells?: Cells;
  /** What is drawn in place of `cells`. */
  readonly artCells?: Cells;
  readonly objects?: readonly SourceObject[];
  readonly drawsTopDown?: boolean;
  readonly backdrop?: { readonly picture: Picture; readonly placement: Placement };
  readonly repeatX?: boolean;
  readonly repeatY?: boolean;
}

export interface MapDocument {
  readonly format: 'tmx' | 'tmj' | 'ldtk';
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** Undefined for an infinite map. */
  readonly bounds?: Bounds;
  readonly properties: Properties;
  readonly backgroundColor?: string;
  readonly parallaxOrigin?: Vec2;
  /** Back to front. */
  readonly layers: readonly SourceLayer[];
  /** The LDtk level that was asked for. */
  readonly home?: string;
  readonly levels?: readonly { readonly name: string; readonly world: string; readonly isLoaded: boolean }[];
}
