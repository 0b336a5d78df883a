import type { Platform } from '@surefoot/core';
import { Container } from 'pixi.js';
import type { Camera } from '../camera/camera.ts';
import { overlaps } from './view-window.ts';

/** Keeps a picture on each moving platform that is in view. */
export class PlatformsView extends Container {
  private readonly pictures = new Map<Platform, Container>();
  private readonly pictureOf: (platform: Platform) => Container;

  constructor(pictureOf: (platform: Platform) => Container) {
    super();
    this.pictureOf = pictureOf;
  }

  update(platforms: readonly Platform[], camera: Camera, alpha: number): void {
    const { view } = camera;
    const unseen = new Set(this.pictures.keys());
    for (const platform of platforms) {
      const { position, previous, options } = platform;
      const x = previous.x + (position.x - previous.x) * alpha;
      const y = previous.y + (position.y - previous.y) * alpha;
      // A picture may reach past its platform, as a chain or a flame does.
      const margin = 4;
      const reach = {
        minX: x - margin,
        minY: y - margin,
        maxX: x + options.width + margin,
        maxY: y + options.height + margin,
      };
      if (!overlaps(reach, view)) continue;
      const picture =
        this.pictures.get(platform) ?? this.addChild(new Container({ children: [this.pictureOf(platform)] }));
      picture.position.set(camera.snap(x), camera.snap(y));
      this.pictures.set(platform, picture);
      unseen.delete(platform);
    }
    this.forget(unseen);
  }

  forget(platforms: Iterable<Platform> = this.pictures.keys()): void {
    for (const platform of platforms) {
      this.pictures.get(platform)?.destroy({ children: true });
      this.pictures.delete(platform);
    }
  }
}
