import type { Bounds, Physics, Rectangle } from '@surefoot/core';
import { Container, type DestroyOptions, Graphics, type Texture } from 'pixi.js';
import type { Picture } from '../load-picture.ts';
import { PaddedAtlas } from './padded-atlas.ts';
import { drawShape } from './plain-shapes.ts';
import { type Quad, Quads } from './quads.ts';

/** A part of a tileset's image, in pixels from its top-left corner. It is drawn over one cell. */
export interface TilesetFrame extends Rectangle {
  /** True puts it in the view's `foreground`, as for water. */
  readonly inFront?: boolean;
}

/** Your pictures for a level that has none of its own, such as an ASCII level. */
export interface Tileset {
  /** The image's URL. */
  readonly image: string;
  /** What to draw in a cell, back to front. Undefined leaves it to the plain shapes. Empty cells are asked too. */
  framesAt(x: number, y: number): readonly TilesetFrame[] | undefined;
}

/** Draws the collision itself: from a tileset where that has a picture, and otherwise as plain shapes. */
export class TerrainView extends Container {
  readonly front = new Quads();
  private readonly pen = this.addChild(new Graphics());
  private readonly back = this.addChild(new Quads());
  private readonly atlas = new PaddedAtlas();
  private readonly textures = new Map<string, Texture>();
  private readonly physics: Physics;
  tileset: { readonly set: Tileset; readonly picture: Picture } | undefined;

  constructor(physics: Physics) {
    super();
    this.physics = physics;
  }

  /** Every cell and free shape in an area. */
  drawAll(area: Bounds): void {
    const { level } = this.physics;
    const cells: { x: number; y: number }[] = [];
    for (let y = Math.max(area.minY, 0); y < Math.min(area.maxY, level.height); y++) {
      for (let x = Math.max(area.minX, 0); x < Math.min(area.maxX, level.width); x++) cells.push({ x, y });
    }
    this.drawCells(cells);
    for (const shape of level.shapesIn(area)) drawShape(this.pen, shape, { x: 0, y: 0 }, this.isSolidAt);
  }

  /** Only the cells that differ from the level, for when its own art shows the rest. */
  drawChanges({ minX, minY, maxX, maxY }: Bounds): void {
    this.drawCells(this.physics.changedTiles.filter(({ x, y }) => x >= minX && x < maxX && y >= minY && y < maxY));
  }

  override destroy(_options?: DestroyOptions): void {
    super.destroy({ children: true });
    this.front.destroy();
    this.atlas.destroy();
  }

  private readonly isSolidAt = (x: number, y: number): boolean => this.physics.isSolidAt(x, y);

  private drawCells(cells: readonly { x: number; y: number }[]): void {
    const back: Quad[] = [];
    const front: Quad[] = [];
    this.pen.clear();
    for (const cell of cells) {
      const { x, y } = cell;
      const frames = this.tileset?.set.framesAt(x, y);
      for (const frame of frames ?? []) {
        const quad = { texture: this.textureOf(frame), x, y: y + 1, acrossX: 1, acrossY: 0, downX: 0, downY: -1 };
        (frame.inFront ? front : back).push(quad);
      }
      if (frames) continue;
      for (const shape of this.physics.tileAt(x, y)?.shapes ?? []) drawShape(this.pen, shape, cell, this.isSolidAt);
    }
    this.atlas.upload();
    this.back.show(back);
    this.front.show(front);
  }

  private textureOf(frame: TilesetFrame): Texture {
    const key = `${frame.x} ${frame.y} ${frame.width} ${frame.height}`;
    const texture = this.textures.get(key) ?? this.atlas.add(this.tileset?.picture as Picture, frame);
    this.textures.set(key, texture);
    return texture;
  }
}
