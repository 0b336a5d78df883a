import type { Character, World } from '@surefoot/core';
import { type Camera, CharacterView } from '@surefoot/pixi';
import { Container } from 'pixi.js';
import { PIXELS_PER_TILE, type SheetName, type Sheets } from './assets.ts';
import { prefersStillness } from './motion.ts';

/** Tiles: the height of the body that each sheet was drawn for. */
const DRAWN_FOR: Readonly<Partial<Record<SheetName, number>>> = {
  hero: 1.5,
  companion: 1.5,
  chaser: 1.5,
  walker: 0.75,
};

/** Keeps a view on every character of a world, as they come and go. */
export class Cast extends Container {
  private readonly views = new Map<number, { view: CharacterView; name: SheetName }>();
  private readonly sheets: Sheets;
  private readonly sheetOf: (character: Character) => SheetName | null;

  constructor(sheets: Sheets, sheetOf: (character: Character) => SheetName | null) {
    super({ sortableChildren: true });
    this.sheets = sheets;
    this.sheetOf = sheetOf;
  }

  viewOf(character: Character): CharacterView | undefined {
    return this.views.get(character.id)?.view;
  }

  update(world: World, camera: Camera, alpha: number, seconds: number): void {
    for (const [id, { view, name }] of this.views) {
      const character = world.character(id);
      if (character && this.sheetOf(character) === name) continue;
      view.destroy({ children: true });
      this.views.delete(id);
    }
    for (const character of world.characters) {
      const name = this.sheetOf(character);
      if (name !== null) (this.viewOf(character) ?? this.enter(character, name)).update(camera, alpha, seconds);
    }
  }

  private enter(character: Character, name: SheetName): CharacterView {
    const { height } = character.body.settings;
    const ratio = (DRAWN_FOR[name] ?? height) / height;
    // Art that nearly fits is left at its own size, which keeps its pixels square.
    const pixelsPerTile = PIXELS_PER_TILE * (Math.abs(ratio - 1) < 0.3 ? 1 : ratio);
    const view = this.addChild(
      new CharacterView(character, this.sheets[name], { pixelsPerTile, squash: prefersStillness() ? 0 : undefined }),
    );
    view.zIndex = name === 'hero' ? 1 : 0;
    this.views.set(character.id, { view, name });
    return view;
  }
}
