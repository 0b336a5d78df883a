import type { Bounds, Vec2 } from '@surefoot/core';
import type { MapDocument } from '../document/map-document.ts';
import { boundsOf, type Placement } from '../document/placement.ts';

/** Converts between the editor's pixels, y down, and units, y up from the level's bottom-left corner. */
export class PixelSpace {
  /** Pixels in a unit. */
  readonly unit: number;
  readonly width: number;
  readonly height: number;
  private readonly left: number;
  private readonly bottom: number;

  constructor({ minX, minY, maxX, maxY }: Bounds, unit: number) {
    this.unit = unit;
    this.width = (maxX - minX) / unit;
    this.height = (maxY - minY) / unit;
    this.left = minX;
    this.bottom = maxY;
  }

  toUnits({ x, y }: Vec2): Vec2 {
    return { x: (x - this.left) / this.unit, y: (this.bottom - y) / this.unit };
  }

  toPixels({ x, y }: Vec2): Vec2 {
    return { x: this.left + x * this.unit, y: this.bottom - y * this.unit };
  }

  /** A placement whose own origin is at the pixel (left, top). */
  place(at: Placement, left: number, top: number): Placement {
    const { unit } = this;
    return {
      x: (left + at.x - this.left) / unit,
      y: (this.bottom - top - at.y) / unit,
      acrossX: at.acrossX / unit,
      acrossY: (0 - at.acrossY) / unit,
      downX: at.downX / unit,
      downY: (0 - at.downY) / unit,
    };
  }
}

/** An infinite map reaches as far as its tiles and objects, in whole cells. */
export function extentOf({ bounds, layers, tileWidth, tileHeight }: MapDocument): Bounds {
  if (bounds) return bounds;
  const corners: Vec2[] = [];
  for (const { cells, objects = [], offset } of layers) {
    for (const { points } of objects) for (const point of points) corners.push(point);
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    cells?.forEach((_, column, row) => {
      left = Math.min(left, column);
      top = Math.min(top, row);
      right = Math.max(right, column + 1);
      bottom = Math.max(bottom, row + 1);
    });
    if (left > right) continue;
    corners.push({ x: offset.x + left * tileWidth, y: offset.y + top * tileHeight });
    corners.push({ x: offset.x + right * tileWidth, y: offset.y + bottom * tileHeight });
  }
  const content = boundsOf(corners.length > 0 ? corners : [{ x: 0, y: 0 }]);
  const minX = Math.floor(content.minX / tileWidth) * tileWidth;
  const minY = Math.floor(content.minY / tileHeight) * tileHeight;
  return {
    minX,
    minY,
    maxX: Math.max(minX + tileWidth, Math.ceil(content.maxX / tileWidth) * tileWidth),
    maxY: Math.max(minY + tileHeight, Math.ceil(content.maxY / tileHeight) * tileHeight),
  };
}
