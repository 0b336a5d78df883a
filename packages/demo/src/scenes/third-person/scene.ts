import { createWorld3D, thirdPersonRig } from '@surefoot/3d';
import { animation } from '@surefoot/actions';
import { goat } from '../../three/goat.ts';
import { Stage } from '../../three/stage.ts';
import { COURSE } from './course.ts';

const HELP =
  'WASD walks · Space jumps · Shift sprints · Q crouches · right drag orbits · the wheel zooms into first person';

export async function start(host: HTMLElement): Promise<void> {
  const world = await createWorld3D({ solids: COURSE });
  const rig = thirdPersonRig({ view: { distance: 6 } }).with({ components: [animation()] });
  const hero = world.spawn(rig, { x: 0, y: 0, z: 1 });
  world.events.on('tick', () => hero.body.position.y < -30 && hero.respawn());
  const buttons = { jump: 'Jump', crouch: 'Duck' };
  new Stage(host, { world, hero, help: HELP, clearing: 27, buttons, figureOf: () => goat() }).start();
}
