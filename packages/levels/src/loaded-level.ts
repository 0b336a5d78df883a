import { Level, type LevelOptions, type TileName, type Vec2 } from '@surefoot/core';
import type { PixelSpace } from './build/pixel-space.ts';
import type { Meaning } from './meaning/conventions.ts';

/** What one layer held, and what that was read as. */
export interface LayerReport {
  readonly name: string;
  readonly kind: 'tiles' | 'intgrid' | 'auto' | 'objects' | 'image';
  /** The groups around it, outermost first. */
  readonly groups: readonly string[];
  /** The LDtk level that it is in. */
  readonly level?: string;
  readonly visible: boolean;
  /** Filled cells, or objects. */
  readonly count: number;
  /** Flipped or turned tiles. */
  readonly flipped: number;
  /** Each counts tiles or objects. Tiles can outnumber cells, since LDtk stacks them. */
  readonly readings: readonly {
    readonly meaning: Meaning | TileName | 'slope';
    /** Worded for people, so a later release may word it differently. */
    readonly rule: string;
    readonly count: number;
  }[];
}

/** What was read as what, and by which rule. Plain data. */
export interface LevelReport {
  readonly format: 'tmx' | 'tmj' | 'ldtk' | 'ascii';
  /** The editor's grid, in pixels. */
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** Every level of an LDtk project. */
  readonly levels: readonly { readonly name: string; readonly world: string; readonly isLoaded: boolean }[];
  /** Back to front. */
  readonly layers: readonly LayerReport[];
  /** `object` is an index into `level.objects`; `given` is that object's place in the file, in pixels. */
  readonly spawn: {
    readonly rule: string;
    readonly object?: number;
    readonly given?: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  };
}

interface Origin {
  readonly space: PixelSpace;
  readonly report: LevelReport;
  readonly files: readonly string[];
  readonly properties: Readonly<Record<string, unknown>>;
}

/** A level that came from a file, and knows how. */
export class LoadedLevel extends Level {
  /** What was read as what, and by which rule. */
  readonly report: LevelReport;
  /** The level's own file, then all that it refers to, images too: absolute paths, URLs or keys of `files`. */
  readonly files: readonly string[];
  /** The custom properties of the map, or the fields of the LDtk level. */
  readonly properties: Readonly<Record<string, unknown>>;
  /** How many of the editor's pixels make one unit. */
  readonly pixelsPerUnit: number;
  readonly #space: PixelSpace;

  /** @internal */
  constructor(options: LevelOptions, { space, report, files, properties }: Origin) {
    super(options);
    this.report = report;
    this.files = files;
    this.properties = properties;
    this.pixelsPerUnit = space.unit;
    this.#space = space;
  }

  /** A point in the editor's pixels, y down, as a point in the level. With `wholeWorld` they are world pixels. */
  fromPixels(pixels: Vec2): Vec2 {
    return this.#space.toUnits(pixels);
  }

  /** A point in the level as the editor would show it. */
  toPixels(point: Vec2): Vec2 {
    return this.#space.toPixels(point);
  }
}
