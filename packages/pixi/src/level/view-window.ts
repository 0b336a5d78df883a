import type { Bounds } from '@surefoot/core';

/** Tiles. What is drawn is built again only when the view crosses a line of this grid. */
const STEP = 8;

/** The whole cells around the view that have been drawn. */
export class ViewWindow {
  area: Bounds = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  private isStale = true;

  /** Makes the next `moveTo` ask for a drawing. */
  invalidate(): void {
    this.isStale = true;
  }

  /** Whether `area` needs drawing. */
  moveTo(view: Bounds): boolean {
    const area = {
      minX: Math.floor(view.minX / STEP) * STEP,
      minY: Math.floor(view.minY / STEP) * STEP,
      maxX: Math.ceil(view.maxX / STEP) * STEP,
      maxY: Math.ceil(view.maxY / STEP) * STEP,
    };
    const { minX, minY, maxX, maxY } = this.area;
    const isSame = area.minX === minX && area.minY === minY && area.maxX === maxX && area.maxY === maxY;
    const needsDrawing = this.isStale || !isSame;
    this.area = area;
    this.isStale = false;
    return needsDrawing;
  }
}

export function overlaps(a: Bounds, b: Bounds): boolean {
  return a.minX < b.maxX && a.maxX > b.minX && a.minY < b.maxY && a.maxY > b.minY;
}
