import type { Level, Rectangle } from '@surefoot/core';
import { Graphics } from 'pixi.js';
import { PIXELS_PER_TILE, type Playground } from '../../../playground/index.ts';
import { objectsOf } from '../rules/objects.ts';

const DEEP = { color: 0x3f8fd6, alpha: 0.38 };
const FOAM = 0xd9f7ff;
const PIXEL = 1 / PIXELS_PER_TILE;
/** Tiles: the width of one step of a wave, and how far under the water's top the troughs lie. */
const STEP = 2 * PIXEL;
const TROUGH = 4 * PIXEL;

/** Draws the level's water in front of whoever swims in it, with waves that keep the world's time. */
export function showWater(playground: Playground): void {
  const { world, front, camera } = playground;
  for (const lake of objectsOf(world.level, 'Water')) {
    front.addChild(drawDepths(world.level, lake));
    const waves = front.addChild(new Graphics());
    playground.onFrame(() => {
      const { minX, maxX } = camera.view;
      waves.visible = maxX > lake.x && minX < lake.x + lake.width;
      if (waves.visible) drawWaves(waves.clear(), world.level, lake, world.tick * world.dt);
    });
  }
}

function drawDepths(level: Level, { x, y, width, height }: Rectangle): Graphics {
  const pen = new Graphics();
  for (let column = x; column < x + width; column++) {
    for (let row = y; row < y + height; row++) {
      if (!level.isSolidAt(column + 0.5, row + 0.5)) pen.rect(column, row, 1, Math.min(y + height - TROUGH - row, 1));
    }
  }
  return pen.fill(DEEP);
}

function drawWaves(pen: Graphics, level: Level, { x, y, width, height }: Rectangle, seconds: number): void {
  const base = y + height - TROUGH;
  const crests = Array.from({ length: width / STEP }, (_, i) => x + i * STEP)
    .filter((at) => !level.isSolidAt(at + PIXEL, base))
    .map((at) => ({ at, rise: Math.round(2 + 0.8 * Math.sin(at * 3 + seconds * 3) + 0.6 * Math.sin(at - seconds)) }));
  for (const { at, rise } of crests) pen.rect(at, base, STEP, rise * PIXEL);
  pen.fill(DEEP);
  for (const { at, rise } of crests) pen.rect(at, base + rise * PIXEL, STEP, PIXEL);
  pen.fill(FOAM);
}
