import type { Vec2 } from '../math/vector.ts';

/** A picture that a level refers to. */
export interface ArtImage {
  /** Where it was found: a URL, a file path, or its name among files in memory. */
  readonly source: string;
  /** The file itself, where it came from memory. */
  readonly bytes?: Uint8Array;
  /** True if the reader did not find it. `source` is then where it was looked for, and is not worth fetching. */
  readonly isMissing?: boolean;
  /** A colour such as '#ff00ff' that stands for transparency. */
  readonly transparentColor?: string;
}

/** A part of an image, in pixels from its top-left corner. Without a size it is the whole image. */
export interface ArtFrame {
  /** Index into `LevelArt.images`. */
  readonly image: number;
  readonly x: number;
  readonly y: number;
  readonly width?: number;
  readonly height?: number;
}

/**
 * A frame placed in the level, in tiles, y up. Its top-left corner is at (x, y), its top edge is the vector
 * (acrossX, acrossY) and its left edge is (downX, downY), which covers every flip, turn and scale.
 * For a frame without a size the two vectors span one pixel.
 */
export interface ArtSprite {
  /** Index into `LevelArt.frames`. */
  readonly frame: number;
  readonly x: number;
  readonly y: number;
  readonly acrossX: number;
  readonly acrossY: number;
  readonly downX: number;
  readonly downY: number;
  readonly opacity?: number;
  /** Index into `Level.platforms`, for the picture of a moving platform at its start. */
  readonly platform?: number;
  /** Index into `Level.objects`, for the picture of an object. */
  readonly object?: number;
}

/** One visible layer. */
export interface ArtLayer {
  readonly name: string;
  readonly opacity: number;
  /** 1 moves with the level, 0 stays on the screen. */
  readonly parallax: Vec2;
  readonly tint?: string;
  readonly repeatX?: boolean;
  readonly repeatY?: boolean;
  /** In drawing order. Made on demand, so that a server never pays for art. */
  sprites(): Iterable<ArtSprite>;
}

/** The editor's art as data that any renderer can draw. The simulation never reads it. */
export interface LevelArt {
  readonly pixelsPerTile: number;
  readonly backgroundColor?: string;
  /** The point, in tiles, at which the camera sees every layer without a parallax shift. */
  readonly parallaxOrigin?: Vec2;
  /** True where the editor has no pictures for the floors, as with a bare IntGrid. Draw the collision too. */
  readonly lacksTerrain?: boolean;
  readonly images: readonly ArtImage[];
  readonly frames: readonly ArtFrame[];
  /** Back to front. */
  readonly layers: readonly ArtLayer[];
}
