import { type Platform, parseOptions } from '@surefoot/core';
import type { Container } from 'pixi.js';
import * as z from 'zod/mini';
import type { Tileset } from './terrain-view.ts';

/** What a LevelView takes besides its world. */
export interface LevelViewOptions {
  /** The names of the art layers that go into `view.foreground`, in any letter case; `['Foreground']` by default. */
  readonly foreground?: readonly string[];
  /** Pictures for the cells that the level's own art does not show. */
  readonly tileset?: Tileset;
  /** The picture for a platform that has no art: in tiles, y up, from its bottom-left corner. */
  readonly drawPlatform?: (platform: Platform) => Container | undefined;
}

export function checkLevelViewOptions(options: LevelViewOptions): void {
  const method = z.custom((value) => typeof value === 'function', 'must be a function');
  const schema = z.strictObject({
    foreground: z.array(z.string()),
    tileset: z.object({ image: z.string(), framesAt: method }),
    drawPlatform: method,
  });
  parseOptions('LevelView', z.partial(schema), options);
}
