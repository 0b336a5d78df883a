import { type Binding, PatrolController } from '@surefoot/controllers';
import { World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { createPlayground, type SheetName } from '../../playground/index.ts';
import { beetleRig, heroRig, sparringRig, wolfController, wolfRig } from './cast.ts';
import { showEffects } from './effects.ts';
import { showReadouts } from './readouts.ts';

const LEVEL = `
  #......................................................................#
  #......................................................................#
  #......................................................................#
  #......................................................................#
  #.........................................................#####........#
  #.........................................................#####........#
  #.........................................................#####........#
  #...........................====..........................#####........#
  #......................................................................#
  #......................................................................#
  #..@............#.....#............#...................................#
  ##################^^#############################################...####
  #################################################################...####
  #################################################################...####
  #################################################################...####`;

const FLOOR = 4;
const SHEETS: Readonly<Record<string, SheetName>> = { hero: 'hero', beetle: 'walker', wolf: 'chaser' };

export async function start(host: HTMLElement): Promise<void> {
  const level = asciiLevel(LEVEL);
  const world = new World({ level });
  const hero = world.spawn(heroRig(), level.spawn);
  world.spawn(sparringRig(), { x: 9, y: FLOOR });
  const beetle = beetleRig();
  world.connect(new PatrolController(), ...[25, 29, 33].map((x) => world.spawn(beetle, { x, y: FLOOR })));
  world.connect(wolfController(), world.spawn(wolfRig(), { x: 47, y: FLOOR }));
  for (const x of [14, 37, 55]) world.physics.addSensor({ kind: 'checkpoint', x, y: FLOOR, width: 1, height: 6 });
  world.physics.addPlatform({ x: 59, y: 7, width: 3, height: 2, path: [{ x: 59, y: FLOOR }], speed: 6, pause: 1 });
  const playground = await createPlayground(host, {
    world,
    hero,
    sheetOf: ({ rig }) => SHEETS[rig.name] ?? 'companion',
    tilesHigh: 11,
    help: 'Arrows move · Z jumps · X dodges · C swings · V fires · R reloads · 1 2 3 choose a weapon · Q puts it away',
    labels: [
      {
        text: 'Combo and hurtboxes\nPress C three times.\nIts ears take double, and its front has a shield.',
        x: 11,
        y: 8.5,
      },
      { text: 'Spikes\nKnock-back, then flashing', x: 19, y: 7 },
      { text: 'Stomp\nHold Z to bounce higher. Their sides hurt.', x: 30, y: 9 },
      { text: 'State machine, conditions and timers', x: 47, y: 9.2 },
      { text: 'A crush kills', x: 60.5, y: 9.2 },
      { text: 'So does a fall', x: 66.5, y: 7 },
    ],
  });
  const slot = (number: number): Binding => ({ request: 'equip', params: { slot: number }, press: [`Digit${number}`] });
  playground.input?.setBindings({ pistol: slot(1), rifle: slot(2), knife: slot(3), unequip: ['KeyQ'] });
  showEffects(playground);
  showReadouts(playground);
}
