import type { Bounds } from '@surefoot/core';
import type { Quad } from './quads.ts';
import { overlaps } from './view-window.ts';

/** Tiles along a bucket's side. */
const BUCKET = 16;

/** Finds the quads in an area, at a cost that does not depend on the size of the level. */
export class QuadIndex {
  private readonly quads: readonly Quad[];
  /** By the bucket of each quad's bottom-left corner. */
  private readonly buckets = new Map<number, number[]>();
  private readonly large: number[] = [];

  constructor(quads: readonly Quad[]) {
    this.quads = quads;
    quads.forEach((quad, i) => {
      const { minX, minY, maxX, maxY } = boundsOf(quad);
      const key = keyOf(Math.floor(minX / BUCKET), Math.floor(minY / BUCKET));
      if (maxX - minX > BUCKET || maxY - minY > BUCKET) this.large.push(i);
      else if (!this.buckets.get(key)?.push(i)) this.buckets.set(key, [i]);
    });
  }

  /** In drawing order. */
  find(area: Bounds): Quad[] {
    const near = [this.large];
    for (let y = Math.floor(area.minY / BUCKET) - 1; y * BUCKET < area.maxY; y++) {
      for (let x = Math.floor(area.minX / BUCKET) - 1; x * BUCKET < area.maxX; x++) {
        near.push(this.buckets.get(keyOf(x, y)) ?? []);
      }
    }
    const found = near.flat().filter((i) => overlaps(boundsOf(this.quads[i]), area));
    return found.sort((a, b) => a - b).map((i) => this.quads[i]);
  }
}

/** Buckets that are very far apart may share a key, which costs only a test. */
function keyOf(x: number, y: number): number {
  return (y << 15) + x;
}

export function boundsOf({ x, y, acrossX, acrossY, downX, downY }: Quad): Bounds {
  return {
    minX: x + Math.min(acrossX, 0) + Math.min(downX, 0),
    minY: y + Math.min(acrossY, 0) + Math.min(downY, 0),
    maxX: x + Math.max(acrossX, 0) + Math.max(downX, 0),
    maxY: y + Math.max(acrossY, 0) + Math.max(downY, 0),
  };
}
