import type { Vec2 } from '@surefoot/core';
import { createPlayground, element, type SheetName } from '../../playground/index.ts';
import { toggleTile } from '../../playground/toggle-tile.ts';
import { createCast } from './cast.ts';

const SHEETS: Readonly<Record<string, SheetName>> = { beetle: 'walker', wolf: 'chaser' };
const RUNNER_TINT = 0xffd23f;

export async function start(host: HTMLElement): Promise<void> {
  const { world, hero, runner, errands, watchers, spin } = createCast();
  const playground = await createPlayground(host, {
    world,
    hero,
    sheetOf: ({ id, rig }) => (id === hero.id ? 'hero' : (SHEETS[rig.name] ?? 'companion')),
    tilesHigh: 20,
    help: 'Click sends the yellow NPC · Shift-click adds or removes a tile · Arrows move · Z jumps',
    labels: [
      { text: 'Routine', x: 6, y: 17 },
      { text: 'Patrol', x: 19, y: 11.5 },
      { text: 'Chase', x: 36.5, y: 6.5 },
      { text: 'Flee', x: 41.5, y: 12 },
      { text: 'Wakes when you are near', x: 48, y: 16.5 },
      { text: 'Wall jumps', x: 60.5, y: 6 },
    ],
  });

  playground.onClick((point, event) => {
    if (event.shiftKey) toggleTile(world.physics, point);
    else errands.goTo(placeFor(point));
  });

  /** A click on a ladder or in water means that place. Any other means the floor under it, or the top of the tile that it hit. */
  function placeFor({ x, y }: Vec2): Vec2 {
    const { physics } = world;
    const { zones } = physics.overlap({ x, y, width: 0.01, height: 0.01 });
    if (zones.some(({ kind }) => kind !== 'hazard')) return { x, y: y - 0.5 };
    return physics.raycast({ x, y: physics.isSolidAt(x, y) ? y + 1 : y }, { x, y: 0 })?.point ?? { x, y };
  }

  const showsGraph = element('input', { type: 'checkbox' });
  playground.panel.append(
    element('label', {}, showsGraph, ' Show the graph'),
    element('button', { onclick: spin }, 'Make me dizzy'),
  );

  const status = playground.label('', runner.body.position);
  const alarms = watchers.map(({ character }) => playground.label('', character.body.position));
  const above = ({ x, y }: Vec2): Vec2 => ({ x, y: y + 1.9 });
  playground.onFrame(({ alpha }) => {
    const view = playground.viewOf(runner);
    if (view) view.tint = RUNNER_TINT;
    status.text = errands.status === 'idle' ? 'Click to send me' : errands.status;
    status.at = above(runner.body.interpolate(alpha));
    watchers.forEach(({ character, controller }, i) => {
      alarms[i].text = controller.isAlert(character) ? '!' : '';
      alarms[i].at = above(character.body.interpolate(alpha));
    });
    for (const { kind, points, color } of errands.gizmos(runner)) {
      if (kind === 'path' || showsGraph.checked) playground.gizmos.line(points, color);
    }
  });
}
