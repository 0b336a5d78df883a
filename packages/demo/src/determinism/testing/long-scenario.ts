// Every 2D move, combat, platforms and every kind of AI in one room.
import { combat, fighterRig, platformerRig, stompable, topDownRig, weapons } from '@surefoot/actions';
import {
  ChaseController,
  DizzyController,
  FleeController,
  PathController,
  PatrolController,
  RoutineController,
} from '@surefoot/controllers';
import { boxShape, type Controller, Level, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';

/** The hash after `TICKS`. It changes only when the simulation does, which breaks stored replays: do so knowingly. */
export const PINNED = '8c6a96c805dac74f';
export const TICKS = 100_000;

const ROOM = String.raw`
  ################################
  #..............................#
  #..............................#
  #.......===.....##H#...........#
  #.................H............#
  #...##............H......====..#
  #...##............H............#
  #.@.##.......ab#cdH...../#\....#
  ########~~~#########^###########
  ########~~~#####################
  ################################`;

const MOVES = {
  ...{ airJump: {}, wallJump: {}, powerJump: {}, sprint: {}, crouch: {}, fastFall: {} },
  ...{ glide: {}, wallSlide: {}, ledgeGrab: {}, swim: {}, dash: {}, bounce: {} },
};
const BUTTONS = 'jump jump jump dash sprint crouch glide ledge-drop attack fire reload equip unequip'.split(' ');

function buttonMasher(): Controller {
  return {
    name: 'masher',
    control({ actions }, { random }) {
      const button = BUTTONS[Math.floor(random.next() * BUTTONS.length)];
      const roll = random.next();
      if (roll < 0.04) actions.play('move', { x: random.range(-1.5, 1.5), y: random.range(-1, 1.5) }, this);
      else if (roll < 0.1) actions.play(button, {}, this);
      else if (roll < 0.3) actions.stop(button, this);
      else if (roll < 0.301 && actions.has('jump')) actions[actions.has('power-jump') ? 'remove' : 'add']('power-jump');
    },
  };
}

export function longScenario(seed = 7): World {
  const { width, height, tiles, spawn } = asciiLevel(ROOM);
  const ramp = [
    { x: 20.3, y: 5.1 },
    { x: 22.9, y: 6.7 },
    { x: 24.2, y: 6.9 },
  ];
  const shapes = [
    { kind: 'ledge', points: ramp, open: true, surface: { friction: 0.2, conveyor: 1.5 } },
    boxShape('bounce', { x: 29, y: 3, width: 1, height: 0.3 }),
    boxShape('checkpoint', { x: 12, y: 3, width: 1, height: 2 }),
  ];
  const platforms = [
    { x: 6.5, y: 4, width: 2, height: 0.4, oneWay: true, path: [{ x: 12.3, y: 6.1 }], pause: 0.4 },
    { x: 21.5, y: 3.5, width: 1.5, height: 1, path: [{ x: 21.5, y: 8.5 }], speed: 1.7 },
  ];
  const world = new World({ level: new Level({ width, height, tiles, spawn, shapes, platforms }), seed });
  const arms = {
    pistol: { kind: 'projectile', magazine: 3 },
    rifle: { kind: 'hitscan' },
    knife: { kind: 'melee' },
  } as const;
  const fighter = fighterRig({ ...MOVES, body: { mask: ['level', 'character'] } }).with(weapons({ weapons: arms }));
  const enemy = platformerRig({ body: { height: 0.75, layers: ['enemy'] } }).with(
    stompable({ die: { after: 'respawn' } }),
  );
  const friend = platformerRig({ jump: { airJumps: 1 }, swim: {}, body: { layers: ['friend'] } }).with(
    combat({ health: { team: 'player' } }),
  );
  const at = (x: number): { x: number; y: number } => ({ x, y: 8 });
  const heroes = [spawn, at(13), at(27)].map((place) => world.spawn(fighter, place));
  const [hero] = heroes;
  const follower = new PathController();
  world.connect(buttonMasher(), ...heroes, world.spawn(topDownRig({ body: { layers: ['ghost'] } }), at(3)));
  world.connect(new DizzyController(), heroes[1]);
  world.connect(new PatrolController(), world.spawn(enemy, at(14)));
  world.connect(new ChaseController({ target: hero }), world.spawn(enemy, at(28)));
  world.connect(new FleeController({ target: hero }), world.spawn(enemy, at(2)));
  const hop = {
    steps: [
      { play: 'move', params: { x: 1 } },
      { play: 'jump', wait: 0.4 },
      { play: 'move', params: { x: -1 }, wait: 0.4 },
    ],
  };
  world.connect(new RoutineController({ routines: [hop] }), world.spawn(enemy, at(9)));
  world.connect(follower, world.spawn(friend, at(16.5)));
  follower.follow(hero);
  world.events.on('beforeTick', () => {
    if (world.tick % 5000 === 0) world.physics.setTile(22, 3, world.tick % 10_000 ? 'slope-up' : null);
  });
  return world;
}

export function playTo(world: World, tick: number): World {
  while (world.tick < tick) world.step();
  return world;
}
