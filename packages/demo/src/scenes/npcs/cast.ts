import { platformerRig } from '@surefoot/actions';
import {
  ChaseController,
  DizzyController,
  FleeController,
  PathController,
  PatrolController,
  type Routine,
  RoutineController,
  wakeWhenNear,
} from '@surefoot/controllers';
import { type Character, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { respawnWhenLost } from '../../playground/respawn.ts';

const LEVEL = String.raw`
  #..............................................................#
  #..............................................................#
  #..............................................................#
  #..............................................................#
  #.........................................................#...##
  #..######.........====.......###H#######.....######.......#...##
  #...........###.................H...................====..#...##
  #...............................H.........................#...##
  #===............................H.........................#...##
  #.......................#####...H.........................#...##
  #....######.....######..........H....#########............#...##
  #...............................H.............................##
  #............===................H................===..........##
  #...............................H.............................##
  #.........ab####\...............H.............................##
  #..@....ab#######\..............H......#......................##
  ######################^^^###################~~~~~~##############
  ############################################~~~~~~##############
  #############################################~~~~###############
  ################################################################`;

/** The world of the scene, with the characters and controllers that its view needs. */
export interface Cast {
  readonly world: World;
  readonly hero: Character;
  readonly follower: Character;
  readonly runner: Character;
  readonly errands: PathController;
  readonly watchers: readonly { readonly character: Character; readonly controller: ChaseController }[];
  /** Makes the hero dizzy for a while. */
  spin(): void;
}

export function createCast(): Cast {
  const world = new World({ level: asciiLevel(LEVEL) });
  const { spawn } = world.level;
  // One rig for all three, so they share one graph, and the NPCs can go wherever the hero can.
  const rig = platformerRig({ name: 'climber', swim: {}, wallJump: {}, wallSlide: {} });
  const hero = world.spawn(rig, spawn);
  respawnWhenLost(world, hero);

  const follower = world.spawn(rig, { x: spawn.x - 2, y: spawn.y });
  const follow = new PathController();
  follow.follow(hero);
  world.connect(follow, follower);

  const runner = world.spawn(rig, { x: spawn.x + 3, y: spawn.y });
  const errands = new PathController();
  world.connect(errands, runner);

  const beetle = platformerRig({ name: 'beetle', body: { height: 0.75 }, move: { speed: 3 } });
  world.connect(
    new PatrolController({ pause: 0.4 }),
    world.spawn(beetle, { x: 7, y: 10 }),
    world.spawn(beetle, { x: 18, y: 10 }),
  );
  world.connect(
    wakeWhenNear(new PatrolController(), { target: hero, range: 7 }),
    world.spawn(beetle, { x: 47, y: 15 }),
  );

  const wolf = platformerRig({ name: 'wolf', move: { speed: 5 }, jump: { height: 1.5 }, swim: {} });
  const watchers = [
    {
      character: world.spawn(wolf, { x: 36, y: 4 }),
      controller: new ChaseController({ target: hero, range: 6, patrol: { speed: 0.3 } }),
    },
    {
      character: world.spawn(wolf, { x: 41, y: 10 }),
      controller: new FleeController({ target: hero, range: 5, persistence: 0.5 }),
    },
  ];
  for (const { character, controller } of watchers) world.connect(controller, character);

  const idler = platformerRig({ name: 'idler', move: { speed: 3 }, jump: { height: 1.5 } });
  const home = { x: 6, y: 15 };
  const stroll = (x: number): Routine => ({
    weight: 2,
    when: ({ body }: Character) => (body.position.x - home.x) * x < 1,
    steps: [{ play: 'move', params: { x }, wait: [0.2, 0.4] }],
  });
  const hop: Routine = { steps: [{ play: 'jump', wait: [0.05, 0.3] }] };
  world.connect(new RoutineController({ routines: [stroll(1), stroll(-1), hop] }), world.spawn(idler, home));

  const dizzy = new DizzyController({ strength: 0.9, duration: 4 });
  return { world, hero, follower, runner, errands, watchers, spin: () => world.connect(dizzy, hero) };
}
