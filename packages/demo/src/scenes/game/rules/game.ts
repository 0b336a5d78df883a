import { ChaseController, PathController, PatrolController } from '@surefoot/controllers';
import { type Character, type Level, type Rig, World } from '@surefoot/core';
import { keepUp } from './keep-up.ts';
import { footOf, objectsOf } from './objects.ts';
import { onTouch, progress } from './progress.ts';
import { beetle, fox, goat, wolf } from './rigs.ts';

/** The kind of sensor that each class of object in the level becomes. */
const SENSORS = {
  Coin: 'coin',
  Feather: 'feather',
  Mushroom: 'bounce',
  Checkpoint: 'checkpoint',
  Pit: 'pit',
  Goal: 'goal',
};

/** The whole game but for its player and its looks. It needs no browser. */
export interface Game {
  readonly world: World;
  readonly hero: Character;
  readonly companion: Character;
}

export function createGame(level: Level): Game {
  const world = new World({ level });
  const spawnAll = (type: string, rig: Rig): Character[] =>
    objectsOf(level, type).map((object) => world.spawn(rig, footOf(object)));

  const hero: Character = world.spawn(goat, level.spawn);
  const [companion] = spawnAll('Fox', fox);
  const path = new PathController();
  world.connect(path, companion);
  path.follow(hero, { distance: 2 });
  Object.assign(world.stateOf(keepUp), { leader: hero.id, follower: companion.id });

  world.connect(new PatrolController({ direction: -1, pause: 0.3 }), ...spawnAll('Beetle', beetle));
  world.connect(new ChaseController({ target: hero, range: 8, patrol: { speed: 0.35 } }), ...spawnAll('Wolf', wolf));

  for (const [type, kind] of Object.entries(SENSORS)) {
    for (const { x, y, width, height } of objectsOf(level, type))
      world.physics.addSensor({ kind, x, y, width, height });
  }
  world.stateOf(progress);
  hero.body.events.on('entered', ({ sensor }) => sensor && onTouch(hero, sensor));
  return { world, hero, companion };
}
