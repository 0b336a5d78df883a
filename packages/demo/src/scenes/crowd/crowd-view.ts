import type { Character } from '@surefoot/core';
import type { Camera, Sheet } from '@surefoot/pixi';
import { Particle, ParticleContainer, type Texture } from 'pixi.js';
import { PIXELS_PER_TILE } from '../../playground/index.ts';

const STRIDE = { frames: 4, seconds: 0.1 };

/** Draws every member that is in view in one call. */
export class CrowdView extends ParticleContainer {
  private readonly pool: Particle[] = [];
  private readonly frames: Texture[];

  constructor(sheet: Sheet) {
    super({ texture: sheet.textureAt('run', 0), dynamicProperties: { position: true, vertex: true, uvs: true } });
    this.frames = Array.from({ length: STRIDE.frames }, (_, i) => sheet.textureAt('run', (i + 0.5) * STRIDE.seconds));
  }

  draw(members: readonly Character[], camera: Camera, alpha: number): void {
    const { pool, frames, particleChildren } = this;
    const { minX, minY, maxX, maxY } = camera.view;
    const before = particleChildren.length;
    const at = { x: 0, y: 0 };
    let count = 0;
    for (const { body, facing } of members) {
      const { x, y } = body.interpolate(alpha, at);
      if (x < minX - 1 || x > maxX + 1 || y < minY - 1 || y > maxY) continue;
      pool[count] ??= new Particle({ texture: frames[0], anchorX: 0.5, anchorY: 1, scaleY: -1 / PIXELS_PER_TILE });
      const particle = pool[count];
      particle.x = x;
      particle.y = y;
      particle.scaleX = facing / PIXELS_PER_TILE;
      particle.texture = frames[Math.floor(Math.abs(x) * 3) % frames.length];
      particleChildren[count++] = particle;
    }
    particleChildren.length = count;
    if (count !== before) this.update();
  }
}
