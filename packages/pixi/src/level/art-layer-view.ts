import type { ArtLayer, Bounds, Vec2 } from '@surefoot/core';
import type { Camera } from '../camera/camera.ts';
import { boundsOf, QuadIndex } from './quad-index.ts';
import { type Quad, Quads } from './quads.ts';
import { overlaps, ViewWindow } from './view-window.ts';

/** In each direction, so that a repeating picture of one pixel cannot stall a frame. */
const MOST_COPIES = 256;

/** One layer of a level's own art, with its parallax. */
export class ArtLayerView extends Quads {
  readonly window = new ViewWindow();
  readonly index: QuadIndex;
  readonly layer: ArtLayer;
  private readonly repeating: readonly Quad[];

  constructor(layer: ArtLayer, quads: readonly Quad[]) {
    super({ label: layer.name, alpha: layer.opacity, tint: tintOf(layer) });
    const repeats = layer.repeatX || layer.repeatY;
    this.layer = layer;
    this.repeating = repeats ? quads : [];
    this.index = new QuadIndex(repeats ? [] : quads);
  }

  update(camera: Camera, origin: Vec2, isShown: (quad: Quad) => boolean): void {
    const { minX, minY, maxX, maxY } = camera.view;
    const x = camera.snap(((minX + maxX) / 2 - origin.x) * (1 - this.layer.parallax.x));
    const y = camera.snap(((minY + maxY) / 2 - origin.y) * (1 - this.layer.parallax.y));
    this.position.set(x, y);
    if (!this.window.moveTo({ minX: minX - x, minY: minY - y, maxX: maxX - x, maxY: maxY - y })) return;
    const { area } = this.window;
    this.show(
      [...this.repeating.flatMap((quad) => this.copiesIn(area, quad)), ...this.index.find(area)].filter(isShown),
    );
  }

  private copiesIn(area: Bounds, quad: Quad): Quad[] {
    const own = boundsOf(quad);
    const across = this.layer.repeatX ? shifts(own.minX, own.maxX, area.minX, area.maxX) : [0];
    const up = this.layer.repeatY ? shifts(own.minY, own.maxY, area.minY, area.maxY) : [0];
    const copies = up.flatMap((dy) => across.map((dx) => ({ ...quad, x: quad.x + dx, y: quad.y + dy })));
    return copies.filter((copy) => overlaps(boundsOf(copy), area));
  }
}

export function tintOf({ tint }: ArtLayer): number {
  return tint && /^#[\da-f]{6}/i.test(tint) ? Number.parseInt(tint.slice(1, 7), 16) : 0xffffff;
}

/** The shifts by which copies of a span cover a range. */
function shifts(min: number, max: number, from: number, to: number): number[] {
  const size = max - min;
  const first = Math.floor((from - min) / size);
  const length = Math.min(Math.ceil((to - min) / size) - first, MOST_COPIES);
  return Array.from({ length }, (_, i) => (first + i) * size);
}
