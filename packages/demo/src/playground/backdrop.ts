import type { Level } from '@surefoot/core';
import type { Camera } from '@surefoot/pixi';
import { artUrl } from './assets.ts';
import { element } from './element.ts';
import { prefersStillness } from './motion.ts';

const PICTURE = { width: 640, height: 288 };
const ZENITH = '#2c2452';
/** Back to front. `drift` is the share of the camera's movement that a layer shows. */
const LAYERS = [
  { file: 'sky.png', drift: 0.02 },
  { file: 'peaks.png', drift: 0.1 },
  { file: 'pines.png', drift: 0.25 },
];

/** The sky and the far mountains. They lie behind the canvas, where the browser only has to slide them. */
export class Backdrop {
  readonly element = element('div', { className: 'labels' });
  private readonly isStill = prefersStillness();
  private readonly layers = LAYERS.map(({ file }) => {
    const layer = this.element.appendChild(element('div', { className: 'backdrop' }));
    layer.style.backgroundImage = `url("${artUrl(file)}")`;
    return layer;
  });
  /** Hides the sky under the level, which shows where the view is raised above the touch controls. */
  private readonly bedrock = this.element.appendChild(element('div', { className: 'bedrock' }));

  update(camera: Camera, level: Level, screen: { width: number; height: number }): void {
    const color = level.art?.backgroundColor;
    this.element.style.backgroundColor = color ?? ZENITH;
    this.bedrock.style.height = `${Math.max(Math.round(-camera.view.minY * camera.zoom), 0)}px`;
    const scale = Math.max(Math.ceil(screen.height / PICTURE.height - 0.15), 1);
    const width = PICTURE.width * scale;
    const travelled = this.isStill ? 0 : Math.max(camera.view.minX, 0) * camera.zoom;
    this.layers.forEach((layer, i) => {
      layer.hidden = color !== undefined;
      layer.style.width = `${screen.width + width}px`;
      layer.style.height = `${PICTURE.height * scale}px`;
      layer.style.translate = `${-Math.round((travelled * LAYERS[i].drift) % width)}px`;
    });
  }
}
