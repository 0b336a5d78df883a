import { CharacterView } from '@surefoot/pixi';
import { PIXELS_PER_TILE, type Playground } from '../../../playground/index.ts';
import type { Race } from '../saves/race.ts';

/** Draws the best run's hero where it was at this moment of its own race. */
export function showGhost(playground: Playground, race: Race): void {
  const { world, camera, sheets, back } = playground;
  let view: CharacterView | undefined;
  playground.onFrame(({ alpha, seconds }) => {
    const isRacing = race.hasStarted && !race.isOver;
    if (isRacing) race.best.follow(world.tick);
    const ghost = isRacing ? race.best.ghost : undefined;
    if (view?.character !== ghost?.hero) {
      view?.destroy({ children: true });
      view = ghost && back.addChild(new CharacterView(ghost.hero, sheets.hero, { pixelsPerTile: PIXELS_PER_TILE }));
      if (view) Object.assign(view, { label: 'ghost', alpha: 0.55, tint: 0x82dbee });
    }
    if (!ghost || !view) return;
    view.visible = world.tick <= ghost.ticks;
    view.update(camera, alpha, world.isPaused ? 0 : seconds * world.timeScale);
  });
}
