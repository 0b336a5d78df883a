import { platformerRig } from '@surefoot/actions';
import { PatrolController } from '@surefoot/controllers';
import { World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { createPlayground } from '../../playground/index.ts';
import { respawnWhenLost } from '../../playground/respawn.ts';

const LEVEL = String.raw`
  #..............................................................#
  #..............................................................#
  #..............................................................#
  #..............................................................#
  #...................................#####H##...................#
  #............................====....###.H.....===.............#
  #........................................H..................####
  #.......................###..............H...........===.....###
  #.................====...#...............H.....................#
  #........................................H..................===#
  #...====.................................H.....................#
  #........../###cd........................H..................===#
  #..@....../######cd.......ab#####\.......H.....................#
  #################################################~~~~~~###^^####
  #################################################~~~~~~#########
  ##################################################~~~~##########
  ################################################################
  ################################################################`;

export async function start(host: HTMLElement): Promise<void> {
  const level = asciiLevel(LEVEL);
  const world = new World({ level });
  const hero = world.spawn(platformerRig({ swim: {} }), level.spawn);
  const npc = world.spawn(platformerRig(), { x: 13, y: 7 });
  world.connect(new PatrolController({ speed: 0.4 }), npc);
  respawnWhenLost(world, hero);
  await createPlayground(host, { world, hero, overlay: 'open' });
}
