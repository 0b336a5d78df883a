import type { Platform, Vec2 } from '@surefoot/core';
import type { Sheet } from '@surefoot/pixi';
import { Container, Sprite } from 'pixi.js';
import { PIXELS_PER_TILE } from './assets.ts';

/** A picture from the props sheet, standing on its position. Set `clip` to change it; `destroy()` takes it away. */
export class Prop extends Container {
  clip: string;
  private readonly sheet: Sheet;
  private readonly sprite = this.addChild(new Sprite({ anchor: { x: 0.5, y: 1 } }));
  private playing = '';
  private seconds = 0;

  constructor(sheet: Sheet, clip: string, at: Vec2) {
    super({ position: at });
    this.sheet = sheet;
    this.clip = clip;
    this.sprite.scale.set(1 / PIXELS_PER_TILE, -1 / PIXELS_PER_TILE);
    this.update(0);
  }

  update(elapsed: number): void {
    this.seconds = this.playing === this.clip ? this.seconds + elapsed : 0;
    this.playing = this.clip;
    this.sprite.texture = this.sheet.textureAt(this.clip, this.seconds);
  }
}

/** Planks for a thin platform, and a stack of crates for a thick one. */
export function platformPicture(sheet: Sheet, { options: { width, height } }: Platform): Container {
  const picture = new Container();
  const columns = Math.max(Math.round(width), 1);
  const rows = Math.max(Math.round(height), 1);
  const isThin = height < 0.75;
  for (let i = 0; i < columns * rows; i++) {
    const [column, row] = [i % columns, Math.floor(i / columns)];
    const plank = `platform-${columns === 1 ? 'middle' : column === 0 ? 'left' : column === columns - 1 ? 'right' : 'middle'}`;
    const at = { x: ((column + 0.5) * width) / columns, y: isThin ? height - 1 : (row * height) / rows };
    picture
      .addChild(new Prop(sheet, isThin ? plank : 'crate', at))
      .scale.set(width / columns, isThin ? 1 : height / rows);
  }
  return picture;
}
