import type { Character } from '@surefoot/core';
import { type LoadedLevel, type LoadOptions, loadLevel } from '@surefoot/levels';
import type { Playground } from '../../playground/index.ts';

/** Where a level comes from. */
export interface LevelSource {
  readonly entry: string;
  readonly files: ReadonlyMap<string, Blob>;
  readonly options?: LoadOptions;
}

/** Swaps a user's levels into a playground. One that cannot be opened leaves the last in its place. */
export class LevelPlayer {
  level: LoadedLevel | undefined;
  source: LevelSource | undefined;
  /** The level's own, and one for images that the browser could not show. */
  warnings: readonly string[] = [];
  private readonly playground: Playground;
  private latest: LevelSource | undefined;

  constructor(playground: Playground) {
    this.playground = playground;
  }

  /** With `keepPlaces` the hero stays where it is, as after a save. */
  async open(source: LevelSource, keepPlaces = false): Promise<void> {
    this.latest = source;
    const level = await loadLevel(source.entry, { ...source.options, files: source.files });
    if (source !== this.latest) return;
    const { world, levelView } = this.playground;
    const before = keepPlaces ? this.level : undefined;
    world.setLevel(level, { keepPlaces: before !== undefined });
    if (before) keepPlace(this.playground.hero as Character, before, level);
    Object.assign(this, { level, source });
    if (level.report.spawn.object !== undefined) levelView.setObjectVisible(level.report.spawn.object, false);
    const unshown = (await levelView.loaded()).filter((image) => source.files.has(image));
    this.warnings = [
      ...level.warnings,
      ...unshown.map((image) => `${image.replace(/.*\//, '')} is not an image that a browser can show.`),
    ];
  }
}

/** A level's bottom-left corner moves when the map grows, so the place is kept in the editor's own pixels. */
function keepPlace(hero: Character, before: LoadedLevel, after: LoadedLevel): void {
  const { position } = hero.body;
  const place = after.report.format === 'ascii' ? position : after.fromPixels(before.toPixels(position));
  hero.spawnPoint = { ...after.spawn };
  if (Math.hypot(place.x - position.x, place.y - position.y) > 1e-6) hero.body.teleport(place);
}
