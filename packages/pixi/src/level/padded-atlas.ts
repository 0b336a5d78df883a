import type { Rectangle as Area } from '@surefoot/core';
import { CanvasSource, Rectangle, Texture } from 'pixi.js';
import { createCanvas, type Picture } from '../load-picture.ts';

const PAGE = 1024;
/** Pixels of a frame's own edge that are repeated around it. */
const PADDING = 4;

interface Page {
  readonly context: CanvasRenderingContext2D;
  readonly source: CanvasSource;
  x: number;
  y: number;
  rowHeight: number;
}

/**
 * Copies frames out of their tilesets, each with its edge repeated around it. A sample that falls just outside a tile
 * then has the tile's own colour and not its neighbour's, which is what would draw a line between two tiles.
 */
export class PaddedAtlas {
  private readonly sources: CanvasSource[] = [];
  private readonly changed = new Set<CanvasSource>();
  private open: Page | undefined;

  add(picture: Picture, { x, y, width, height }: Area): Texture {
    const [across, down] = [Math.ceil(width), Math.ceil(height)];
    const page = this.pageWithRoom(across + 2 * PADDING, down + 2 * PADDING);
    const { context, source } = page;
    const [left, top] = [page.x + PADDING, page.y + PADDING];
    const pieces = (from: number, size: number, to: number): number[][] => [
      [from, 1, to - PADDING, PADDING],
      [from, size, to, size],
      [from + size - 1, 1, to + size, PADDING],
    ];
    for (const [sx, sw, dx, dw] of pieces(x, across, left)) {
      for (const [sy, sh, dy, dh] of pieces(y, down, top)) context.drawImage(picture, sx, sy, sw, sh, dx, dy, dw, dh);
    }
    page.x += across + 2 * PADDING;
    page.rowHeight = Math.max(page.rowHeight, down + 2 * PADDING);
    this.changed.add(source);
    return new Texture({ source, frame: new Rectangle(left, top, width, height) });
  }

  /** Sends what has been added to the graphics card. */
  upload(): void {
    for (const source of this.changed) source.update();
    this.changed.clear();
  }

  destroy(): void {
    for (const source of this.sources) source.destroy();
  }

  private pageWithRoom(width: number, height: number): Page {
    if (width > PAGE / 2 || height > PAGE / 2) return this.createPage(width, height);
    const { open } = this;
    if (open && open.x + width > PAGE) Object.assign(open, { x: 0, y: open.y + open.rowHeight, rowHeight: 0 });
    this.open = open && open.y + height <= PAGE ? open : this.createPage(PAGE, PAGE);
    return this.open;
  }

  private createPage(width: number, height: number): Page {
    const context = createCanvas(width, height);
    context.imageSmoothingEnabled = false;
    // Enlarged art stays crisp, and reduced art does not sparkle.
    const source = new CanvasSource({ resource: context.canvas, magFilter: 'nearest', minFilter: 'linear' });
    this.sources.push(source);
    return { context, source, x: 0, y: 0, rowHeight: 0 };
  }
}
