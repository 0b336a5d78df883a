import type { Physics } from '@surefoot/core';
import type { Tileset, TilesetFrame } from '@surefoot/pixi';
import { artUrl, PIXELS_PER_TILE } from './assets.ts';
import { autotile } from './autotile.ts';

const FRAME_SECONDS = 0.2;
const FRAMES = 4;

/** Our tileset, laid over whatever tiles a world holds. */
export class MountainTileset implements Tileset {
  readonly image = artUrl('tiles.png');
  private readonly frames = new Map<string, TilesetFrame>();
  private readonly namesAt: ReturnType<typeof autotile>;
  private phase = 0;
  private hasMovingTiles = false;

  static async load(physics: Physics): Promise<MountainTileset> {
    const text = await (await fetch(artUrl('tiles.tsx'))).text();
    return new MountainTileset(physics, new DOMParser().parseFromString(text, 'text/xml').documentElement);
  }

  private constructor(physics: Physics, tiledFile: Element) {
    const columns = Number(tiledFile.getAttribute('columns'));
    const size = PIXELS_PER_TILE;
    for (const tile of tiledFile.querySelectorAll('tile')) {
      const name = tile.querySelector('property[name="name"]')?.getAttribute('value') ?? '';
      const [x, y] = [(Number(tile.id) % columns) * size, Math.floor(Number(tile.id) / columns) * size];
      this.frames.set(name, { x, y, width: size, height: size, inFront: name.startsWith('water') });
    }
    this.namesAt = autotile({
      get width() {
        return Math.ceil(physics.level.width);
      },
      get height() {
        return Math.ceil(physics.level.height);
      },
      at: (x, y) => physics.tileAt(x, y),
    });
  }

  framesAt(x: number, y: number): TilesetFrame[] | undefined {
    return this.namesAt(x, y)?.flatMap((name) => {
      this.hasMovingTiles ||= this.frames.has(`${name}-frame-2`);
      return this.frames.get(`${name}-frame-${this.phase + 1}`) ?? this.frames.get(name) ?? [];
    });
  }

  /** Moves the water and the belts on. True if what is drawn has to be drawn again. */
  animate(seconds: number): boolean {
    const phase = Math.floor(seconds / FRAME_SECONDS) % FRAMES;
    if (phase === this.phase || !this.hasMovingTiles) return false;
    this.phase = phase;
    this.hasMovingTiles = false;
    return true;
  }
}
