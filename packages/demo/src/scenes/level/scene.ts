import { platformerRig } from '@surefoot/actions';
import { World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { createPlayground } from '../../playground/index.ts';
import { respawnWhenLost } from '../../playground/respawn.ts';
import { type Dropped, onDrop } from './drop.ts';
import { findLevels } from './find-levels.ts';
import { takeOver } from './hand-over.ts';
import { LevelPanel } from './level-panel.ts';
import { LevelPlayer, type LevelSource } from './level-player.ts';
import { followServer } from './live.ts';

const WAITING_ROOM = String.raw`
  ..........................====..........
  ........................................
  ...............@.......................#
  ##cd......ab########\............./#####
  ########################################
  ########################################
  ########################################`;

export async function start(host: HTMLElement): Promise<void> {
  const world = new World({ level: asciiLevel(WAITING_ROOM) });
  const hero = world.spawn(platformerRig({ swim: {} }), world.level.spawn);
  // The keys are named in the panel, since a line at the bottom would hide the floor of many levels.
  const playground = await createPlayground(host, { world, hero, help: '' });
  const player = new LevelPlayer(playground);
  const live = new AbortController();
  let entries: string[] = [];
  let chosenPart = {};

  /** Shows the failure, if there is one, and says whether it went well. */
  async function open(source: LevelSource, among: string[], keepPlaces = false): Promise<boolean> {
    try {
      await player.open(source, keepPlaces);
      entries = among;
      panel.show(player, entries);
      panel.showProblem('');
      return true;
    } catch (error) {
      panel.showProblem((error as Error).message);
      return false;
    }
  }

  async function openFiles(files: Dropped): Promise<void> {
    const found = await findLevels(files);
    if (found.length === 0) panel.showProblem('None of these files is a level: .tmx, .tmj, .json, .ldtk or .txt.');
    // One map that cannot be played should not hide the others in its folder.
    for (const entry of found) if (await open({ entry, files }, found)) return live.abort();
  }

  const panel = new LevelPanel(playground.panel, {
    openFiles,
    openEntry: (entry) => player.source && open({ entry, files: player.source.files }, entries),
    openPart(part) {
      chosenPart = part;
      if (player.source) open({ ...player.source, options: { ...player.source.options, ...part } }, entries);
    },
    respawn: () => playground.hero?.respawn(),
  });
  playground.onFrame(
    () => panel.collision.checked && playground.gizmos.collision(world.physics, playground.camera.view),
  );
  respawnWhenLost(world, hero);
  onDrop(openFiles);

  const query = new URLSearchParams(location.search);
  const handed = query.has('dropped') ? await takeOver() : undefined;
  if (handed) await openFiles(handed);
  if (!query.has('live')) return;
  const onLevel = async (source: LevelSource): Promise<void> => {
    await player.open({ ...source, options: { ...source.options, ...chosenPart } }, true);
    panel.show(player, []);
  };
  await followServer({ onLevel, onProblem: (message) => panel.showProblem(message) }, live.signal);
}
