import type { ArtLayer, Level, LevelArt, Physics, Vec2 } from '@surefoot/core';
import { Container, type DestroyOptions, type Texture } from 'pixi.js';
import type { Camera } from '../camera/camera.ts';
import type { Picture } from '../load-picture.ts';
import { ArtLayerView, tintOf } from './art-layer-view.ts';
import { PaddedAtlas } from './padded-atlas.ts';
import { boundsOf } from './quad-index.ts';
import { type Quad, Quads } from './quads.ts';

/** The art that a level's author drew in the editor. */
export class ArtView extends Container {
  /** The layers that are drawn over the characters. It is for the owner to place. */
  readonly front = new Container();
  private readonly level: Level;
  private readonly atlas = new PaddedAtlas();
  private readonly layers: ArtLayerView[] = [];
  private readonly platformQuads = new Map<number, Quad[]>();
  private readonly platformTints = new Map<number, number>();
  private readonly parallaxOrigin: Vec2;
  private covered = new Set<Quad>();

  /** `pictures` has a gap for each image that could not be loaded. */
  constructor(level: Level, art: LevelArt, pictures: readonly (Picture | undefined)[], foreground: readonly string[]) {
    super();
    this.level = level;
    this.parallaxOrigin = art.parallaxOrigin ?? { x: 0, y: 0 };
    const textures = art.frames.map(({ image, x, y, width, height }) => {
      const picture = pictures[image];
      if (!picture) return undefined;
      return this.atlas.add(picture, { x, y, width: width ?? picture.width, height: height ?? picture.height });
    });
    this.atlas.upload();
    for (const layer of art.layers) {
      const still: Quad[] = [];
      for (const quad of quadsOf(layer, art, textures)) {
        if (quad.platform === undefined) still.push(quad);
        else this.keepForPlatform(quad.platform, { ...quad, opacity: (quad.opacity ?? 1) * layer.opacity }, layer);
      }
      const parent = foreground.some((name) => isNamed(layer, name)) ? this.front : this;
      this.layers.push(parent.addChild(new ArtLayerView(layer, still)));
    }
  }

  /** The picture of one of the level's platforms, from its bottom-left corner. */
  platformPicture(index: number, hiddenObjects: ReadonlySet<number>): Container | undefined {
    const quads = this.platformQuads.get(index);
    if (!quads) return undefined;
    const { x, y } = this.level.platforms[index];
    const picture = new Quads({ tint: this.platformTints.get(index) });
    const shown = quads.filter((quad) => !hiddenObjects.has(quad.object ?? -1));
    picture.show(shown.map((quad) => ({ ...quad, x: quad.x - x, y: quad.y - y })));
    return picture;
  }

  isOnPlatform(object: number): boolean {
    return [...this.platformQuads.values()].some(([quad]) => quad.object === object);
  }

  /** Takes away the foremost picture in each cell that no longer holds the tile that the author put there. */
  coverChanges(changes: Physics['changedTiles']): void {
    const fixed = this.layers.filter(({ layer: { parallax } }) => parallax.x === 1 && parallax.y === 1);
    const pictures = changes.flatMap(({ x, y }) => {
      if (this.level.tiles.get(x, y) === null) return [];
      const inCell = fixed.flatMap(({ index }) => index.find({ minX: x, minY: y, maxX: x + 1, maxY: y + 1 }));
      return inCell.findLast((quad) => quad.object === undefined && isWithinCell(quad, x, y)) ?? [];
    });
    this.covered = new Set(pictures);
    this.invalidate();
  }

  invalidate(): void {
    for (const layer of this.layers) layer.window.invalidate();
  }

  update(camera: Camera, hiddenObjects: ReadonlySet<number>): void {
    const isShown = (quad: Quad): boolean => !this.covered.has(quad) && !hiddenObjects.has(quad.object ?? -1);
    for (const layer of this.layers) layer.update(camera, this.parallaxOrigin, isShown);
  }

  override destroy(_options?: DestroyOptions): void {
    super.destroy({ children: true });
    this.front.destroy({ children: true });
    this.atlas.destroy();
  }

  private keepForPlatform(index: number, quad: Quad, layer: ArtLayer): void {
    if (!this.platformQuads.get(index)?.push(quad)) this.platformQuads.set(index, [quad]);
    this.platformTints.set(index, tintOf(layer));
  }
}

export function isNamed(layer: ArtLayer, name: string): boolean {
  return layer.name.toLowerCase() === name.toLowerCase();
}

function* quadsOf(layer: ArtLayer, art: LevelArt, textures: readonly (Texture | undefined)[]): Iterable<Quad> {
  for (const { frame, x, y, acrossX, acrossY, downX, downY, opacity, platform, object } of layer.sprites()) {
    const texture = textures[frame];
    if (!texture) continue;
    const across = art.frames[frame].width === undefined ? texture.width : 1;
    const down = art.frames[frame].height === undefined ? texture.height : 1;
    yield {
      texture,
      x,
      y,
      acrossX: acrossX * across,
      acrossY: acrossY * across,
      downX: downX * down,
      downY: downY * down,
      opacity,
      platform,
      object,
    };
  }
}

function isWithinCell(quad: Quad, x: number, y: number): boolean {
  const { minX, minY, maxX, maxY } = boundsOf(quad);
  const slack = 1e-6;
  return minX > x - slack && minY > y - slack && maxX < x + 1 + slack && maxY < y + 1 + slack;
}
