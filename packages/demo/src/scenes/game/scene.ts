import { type InputController, PathGraph } from '@surefoot/controllers';
import type { Character } from '@surefoot/core';
import { loadLevel } from '@surefoot/levels';
import { createPlayground, type SheetName } from '../../playground/index.ts';
import { Sound } from '../../sound/index.ts';
import { Screens } from './menus/screens.ts';
import { createGame } from './rules/game.ts';
import { BestRun } from './saves/best-run.ts';
import { Race } from './saves/race.ts';
import { SaveSlot } from './saves/save-slot.ts';
import { addEffects } from './view/effects.ts';
import { showGhost } from './view/ghost-view.ts';
import { Hints, keyboardLayout } from './view/hints.ts';
import { showHud } from './view/hud.ts';
import { showProps } from './view/props.ts';
import { showSigns } from './view/signs.ts';
import { tilesHighFor, Viewpoint } from './view/viewpoint.ts';
import { showWater } from './view/water.ts';
import './game.css';

const SHEETS: Readonly<Record<string, SheetName>> = {
  goat: 'hero',
  fox: 'companion',
  beetle: 'walker',
  wolf: 'chaser',
};
/** Ticks of trials that one frame spends on the companion's graph, so that it is ready before it is needed. */
const GRAPH_WORK = 400;

export async function start(host: HTMLElement): Promise<void> {
  const level = await loadLevel(new URL('levels/summit.tmx', document.baseURI).href);
  const layout = await keyboardLayout();
  const game = createGame(level);
  const { world, hero, companion } = game;
  const race = new Race(world, new BestRun(level, new SaveSlot('best-run')));
  const sound = new Sound();
  const viewpoint = new Viewpoint(hero);

  const playground = await createPlayground(host, {
    world,
    hero,
    help: '',
    sheetOf: ({ rig }: Character) => SHEETS[rig.name] ?? 'hero',
    get tilesHigh() {
      return tilesHighFor(host);
    },
    camera: { deadZone: { width: 1, height: 0 }, smoothing: 0.11 },
    advance(seconds) {
      const alpha = world.advance(seconds);
      viewpoint.update(alpha, seconds);
      return alpha;
    },
  });
  playground.focus = viewpoint.point;
  const input = playground.input as InputController;
  const hints = new Hints(input, layout);
  const screens = new Screens(playground, { input, hints, race, sound });
  showProps(playground, hero);
  showWater(playground);
  showGhost(playground, race);
  showSigns(playground, hero, hints);
  showHud(playground, hero, () => screens.pause());
  addEffects(playground, game, sound);

  const graph = new PathGraph(world, companion.rig);
  playground.onFrame(() => graph.build(GRAPH_WORK));
}
