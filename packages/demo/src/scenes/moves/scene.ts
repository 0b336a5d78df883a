import { type Character, type Vec2, World } from '@surefoot/core';
import { createPlayground, element, type Playground } from '../../playground/index.ts';
import { feather } from './feather.ts';
import { layOut } from './places.ts';
import { rigs } from './rigs.ts';

const HELP = 'Arrows move · Z jumps · X dashes · Shift sprints · Down crouches · G glides · ` shows the overlay';
/** Ticks of the hero's path that stay on screen. */
const TRAIL = 120;

export async function start(host: HTMLElement): Promise<void> {
  const { level, places, pads, feathers } = layOut();
  const choices = rigs();
  const world = new World({ level });
  world.register(...Object.values(choices));
  const hero = world.spawn(Object.values(choices)[0], level.spawn);
  for (const { x, y } of pads) world.physics.addSensor({ kind: 'bounce', x: x - 0.4, y, width: 0.8, height: 0.4 });
  for (const { x, y } of feathers) world.physics.addSensor({ kind: 'feather', x: x - 0.4, y, width: 0.8, height: 1 });
  world.stateOf(feather);
  const labels = places.map(({ name, hint, start }) => ({
    text: `${name}\n${hint}`,
    x: start.x + 3,
    y: start.y - 1.9,
  }));
  const playground = await createPlayground(host, { world, hero, labels, help: HELP });
  const current = (): Character => playground.hero ?? hero;

  const playing = element('p');
  playground.panel.append(
    chooser('Rig', Object.keys(choices), (index) => {
      current().setRig(Object.values(choices)[index]);
      current().respawn(places.findLast(({ start }) => start.x <= current().body.position.x + 1)?.start);
    }),
    chooser(
      'Go to',
      places.map(({ name }) => name),
      (index) => current().respawn(places[index].start),
    ),
    playing,
  );

  const springs = pads.map((at) => playground.prop('bounce-rest', at));
  const plumes = feathers.map((at) => playground.prop('feather', at));
  playground.onFrame(() => {
    const { actions } = current();
    playing.textContent = `Playing: ${actions.playing.join(', ') || 'nothing'}`;
    for (const spring of springs) spring.clip = actions.isPlaying('bounce') ? 'bounce-sprung' : 'bounce-rest';
    for (const plume of plumes) plume.alpha = actions.has('power-jump') ? 0.3 : 1;
  });
  drawTrail(playground, hero);
}

function chooser(title: string, names: readonly string[], choose: (index: number) => void): HTMLElement {
  const select = element('select', {}, ...names.map((name) => element('option', {}, name)));
  select.addEventListener('change', () => choose(select.selectedIndex));
  return element('label', {}, `${title} `, select);
}

/** Shows the shape of each move, which is most of its feel. */
function drawTrail(playground: Playground, hero: Character): void {
  let points: Vec2[] = [];
  const clear = (): void => {
    points = [];
  };
  hero.events.on('respawned', clear);
  playground.world.events.on('restored', clear);
  playground.world.events.on('tick', () => {
    if (points.push({ ...(playground.hero ?? hero).body.previous }) > TRAIL) points.shift();
  });
  playground.onFrame(() => playground.gizmos.line(points, 0xffd479));
}
