import type { Bounds, Character, Level, Vec2 } from '@surefoot/core';
import { Camera } from '@surefoot/pixi';
import { PIXELS_PER_TILE } from './assets.ts';
import type { PlaygroundOptions } from './options.ts';

/** The fewest tiles from side to side, for a phone that is held upright. */
const NARROWEST = 12;
/** Pixels that the open overlay covers: a side and a strip at the bottom, or the lower half of a narrow screen. */
const OVERLAY = { right: 300, bottom: 96, narrowScreen: 620 };

export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly resolution: number;
  readonly hasOverlay: boolean;
}

/** Chooses the zoom, and points the camera. */
export class Framing {
  readonly camera: Camera;
  private readonly options: PlaygroundOptions;
  private last: Vec2 | undefined;

  constructor(options: PlaygroundOptions) {
    const { bounds: _, ...settings } = options.camera ?? {};
    this.camera = new Camera(settings);
    this.options = options;
  }

  update(screen: Screen, target: Character | Vec2, alpha: number, seconds: number): void {
    const { camera, options } = this;
    const { level } = options.world;
    camera.resize(screen.width, screen.height, screen.resolution);
    camera.zoom = options.camera?.zoom ?? zoomFor(screen, level, options.tilesHigh ?? 17);
    const covered = coveredBy(screen, camera.zoom);
    const bounds =
      options.camera?.bounds === undefined
        ? boundsOf(level, screen.height / camera.zoom - covered.y)
        : options.camera.bounds;
    camera.bounds = bounds && { ...bounds, maxX: bounds.maxX + covered.x, minY: bounds.minY - covered.y };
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

/** A level that is lower than the screen stands on the screen's bottom edge. */
function boundsOf({ width, height }: Level, tilesHigh: number): Bounds {
  return { minX: 0, minY: 0, maxX: width, maxY: Math.max(height, tilesHigh) };
}

/** The tiles that are hidden at the right and at the bottom. */
function coveredBy({ width, height, hasOverlay }: Screen, zoom: number): Vec2 {
  if (!hasOverlay) return { x: 0, y: 0 };
  if (width <= OVERLAY.narrowScreen) return { x: 0, y: height / 2 / zoom };
  return { x: OVERLAY.right / zoom, y: OVERLAY.bottom / zoom };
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
