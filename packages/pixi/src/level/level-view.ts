import { type ArtImage, type Level, type Physics, type Platform, SurefootError } from '@surefoot/core';
import { Container, type DestroyOptions } from 'pixi.js';
import type { Camera } from '../camera/camera.ts';
import { loadPicture, type Picture } from '../load-picture.ts';
import { ArtView } from './art-view.ts';
import { checkLevelViewOptions, type LevelViewOptions } from './level-view-options.ts';
import { plainPlatform } from './plain-shapes.ts';
import { PlatformsView } from './platforms-view.ts';
import { TerrainView } from './terrain-view.ts';
import { ViewWindow } from './view-window.ts';
import { warnOfImages, warnOfLayers } from './warnings.ts';

/**
 * Draws the part of a world's level that is in view: with the level's own art, or else with your tileset or plain
 * shapes. It follows changed tiles, platforms and level swaps. Add it to a container that `camera.applyTo` moves.
 */
export class LevelView extends Container {
  /** The foreground layers, and a tileset's frames that are `inFront`. Add it to the characters' container, after them. */
  readonly foreground = new Container();
  readonly #physics: Physics;
  readonly #options: LevelViewOptions;
  readonly #terrain: TerrainView;
  readonly #platforms = new PlatformsView((platform) => this.#platformPicture(platform));
  readonly #window = new ViewWindow();
  readonly #hiddenObjects = new Set<number>();
  #art: ArtView | undefined;
  #level: Level | undefined;
  #changes: Physics['changedTiles'] | undefined;
  #loading: Promise<string[]> = Promise.resolve([]);
  #isLoading = false;
  #isArtComplete = false;

  constructor(world: { readonly physics: Physics }, options: LevelViewOptions = {}) {
    super();
    if (!world?.physics) throw new SurefootError('LevelView needs a world, as in new LevelView(new World({ level })).');
    checkLevelViewOptions(options);
    this.#physics = world.physics;
    this.#options = options;
    this.#terrain = new TerrainView(world.physics);
    this.foreground.addChild(this.#terrain.front);
    this.addChild(this.#terrain, this.#platforms, this.foreground);
    this.#followLevel();
  }

  /** Waits for the images of the world's level, and gives the sources of those that could not be loaded. */
  loaded(): Promise<string[]> {
    this.#followLevel();
    return this.#loading;
  }

  /** Call it once a frame, after the camera has moved, with the fraction that `world.advance` returned. */
  update(camera: Camera, alpha = 1): void {
    this.#followLevel();
    // What was drawn stays until the new images are here, so that a reload does not flash.
    if (this.#isLoading) return;
    const { changedTiles, platforms } = this.#physics;
    if (changedTiles !== this.#changes) {
      this.#changes = changedTiles;
      this.#art?.coverChanges(changedTiles);
      this.#window.invalidate();
    }
    this.#art?.update(camera, this.#hiddenObjects);
    this.#platforms.update(platforms, camera, alpha);
    if (!this.#window.moveTo(camera.view)) return;
    if (this.#isArtComplete) this.#terrain.drawChanges(this.#window.area);
    else this.#terrain.drawAll(this.#window.area);
  }

  /** Asks the tileset for its frames again at the next update, as for water that ripples. */
  refresh(): void {
    this.#window.invalidate();
  }

  /** Hides or shows the picture of `level.objects[index]`, such as a coin that was taken, until the level is swapped. */
  setObjectVisible(index: number, isVisible: boolean): void {
    this.#followLevel();
    if (isVisible) this.#hiddenObjects.delete(index);
    else this.#hiddenObjects.add(index);
    this.#art?.invalidate();
    if (this.#art?.isOnPlatform(index)) this.#platforms.forget();
  }

  /** Frees its pictures and textures, and its `foreground`. */
  override destroy(_options?: DestroyOptions): void {
    this.#platforms.forget();
    super.destroy({ children: true });
    this.foreground.destroy();
  }

  #followLevel(): void {
    if (this.#physics.level === this.#level) return;
    this.#level = this.#physics.level;
    this.#hiddenObjects.clear();
    this.#isLoading = true;
    this.#loading = this.#load(this.#level);
  }

  async #load(level: Level): Promise<string[]> {
    const { tileset } = this.#options;
    const images = level.art?.images ?? [];
    const tryLoading = (image: ArtImage): Promise<Picture | undefined> => loadPicture(image).catch(() => undefined);
    if (tileset && !this.#terrain.tileset) {
      const picture = await tryLoading({ source: tileset.image });
      if (picture) this.#terrain.tileset = { set: tileset, picture };
    }
    // With nothing to wait for, the new level is shown in the very frame of the swap.
    const pictures = images.length > 0 ? await Promise.all(images.map(tryLoading)) : [];
    const failed = images.filter((_, i) => !pictures[i]).map(({ source }) => source);
    if (tileset && !this.#terrain.tileset) failed.push(tileset.image);
    if (level !== this.#level || this.destroyed) return failed;
    this.#show(level, pictures);
    warnOfImages(failed);
    warnOfLayers(this.#options.foreground ?? [], level.art);
    return failed;
  }

  #show(level: Level, pictures: readonly (Picture | undefined)[]): void {
    const { art } = level;
    this.#platforms.forget();
    this.#art?.destroy();
    this.#art =
      art && this.addChildAt(new ArtView(level, art, pictures, this.#options.foreground ?? ['Foreground']), 0);
    if (this.#art) this.foreground.addChild(this.#art.front);
    // With an image missing, some floors may have no picture, so all of the collision is drawn as well.
    this.#isArtComplete =
      art !== undefined && art.layers.length > 0 && !art.lacksTerrain && art.images.every((_, i) => pictures[i]);
    this.#changes = undefined;
    this.#isLoading = false;
  }

  #platformPicture(platform: Platform): Container {
    const { x, y, width, height } = platform.options;
    // A restore makes new platforms from copies of their options, so the level's own are known by where they start.
    const index = this.#physics.level.platforms.findIndex(
      (own) => own.x === x && own.y === y && own.width === width && own.height === height,
    );
    return (
      this.#art?.platformPicture(index, this.#hiddenObjects) ??
      this.#options.drawPlatform?.(platform) ??
      plainPlatform(platform.options)
    );
  }
}
