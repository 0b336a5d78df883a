import type { Character, Level, Vec2 } from '@surefoot/core';
import { Camera } from '@surefoot/pixi';
import { PIXELS_PER_TILE } from './assets.ts';
import type { PlaygroundOptions } from './options.ts';

/** The fewest tiles from side to side, for a phone that is held upright. */
const NARROWEST = 12;

export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly resolution: number;
  /** CSS pixels that the overlay hides. The camera centres on the rest. */
  readonly covered: { readonly right: number; readonly bottom: number };
  /** CSS pixels at the bottom that the level's lowest row is kept above. */
  readonly underThumbs: number;
}

/** Chooses the zoom, and points the camera. */
export class Framing {
  readonly camera: Camera;
  private readonly options: PlaygroundOptions;
  private last: Vec2 | undefined;

  constructor(options: PlaygroundOptions) {
    this.camera = new Camera(options.camera);
    this.options = options;
  }

  update(screen: Screen, target: Character | Vec2, alpha: number, seconds: number): void {
    const { camera, options } = this;
    const { level } = options.world;
    camera.resize(screen.width, screen.height, screen.resolution);
    camera.zoom = zoomFor(screen, level, options.tilesHigh ?? 17);
    const covered = { x: screen.covered.right / camera.zoom, y: screen.covered.bottom / camera.zoom };
    const below = Math.max(covered.y, screen.underThumbs / camera.zoom);
    // A level that is lower than the screen stands at the bottom of it.
    const maxY = Math.max(level.height, screen.height / camera.zoom - below);
    camera.bounds = { minX: 0, minY: -below, maxX: level.width + covered.x, maxY };
    const point = 'body' in target ? middleOf(target, alpha) : { ...target };
    point.x += covered.x / 2;
    point.y -= covered.y / 2;
    const facing = 'body' in target ? target.facing : 0;
    const leap = this.last ? Math.hypot(point.x - this.last.x, point.y - this.last.y) : 0;
    if (leap * camera.zoom > screen.width / 2) camera.jumpTo(point, facing);
    camera.follow(point, seconds, facing);
    this.last = point;
  }
}

function middleOf({ body }: Character, alpha: number): Vec2 {
  const { x, y } = body.interpolate(alpha);
  // One whole tile, so that the point crosses pixels just when the feet do.
  return { x, y: y + (body.up === 'down' ? -1 : 1) };
}

function zoomFor({ width, height, resolution }: Screen, level: Level, tilesHigh: number | 'all'): number {
  if (tilesHigh === 'all') return Math.min(width / level.width, height / level.height);
  const wanted = Math.min(height / tilesHigh, width / NARROWEST);
  const art = (level.art?.pixelsPerTile ?? PIXELS_PER_TILE) / resolution;
  return wanted >= art * 0.9 ? Math.round(wanted / art) * art : Math.max(Math.round(wanted), 1);
}
