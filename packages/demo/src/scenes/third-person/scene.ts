import { createWorld3D, thirdPersonRig } from '@surefoot/3d';
import { animation } from '@surefoot/actions';
import { type Routine, RoutineController } from '@surefoot/controllers';
import { goat } from '../../three/goat.ts';
import { Stage } from '../../three/stage.ts';
import { COURSE } from './course.ts';

const HELP =
  'WASD walks · Space jumps · Shift sprints · Q crouches · right drag orbits · the wheel zooms into first person';

const HOP: Routine = { steps: [{ play: 'jump', wait: 0.6 }] };

/** There and back, so that it stays in sight. */
function stroll(way: number): Routine {
  return {
    steps: [way, -way].map((sign) => ({ play: 'move', params: { x: sign * 0.3, y: 0.1 * sign * way }, wait: 1.5 })),
  };
}

export async function start(host: HTMLElement): Promise<void> {
  const world = await createWorld3D({ solids: COURSE });
  const rig = thirdPersonRig({ view: { distance: 6 } }).with({ components: [animation()] });
  const hero = world.spawn(rig, { x: 0, y: 0, z: 1 });
  world.connect(
    new RoutineController({ routines: [stroll(1), stroll(-1), HOP] }),
    world.spawn(rig, { x: -8, y: 0, z: -2 }),
  );
  world.events.on('tick', () => hero.body.position.y < -30 && hero.respawn());
  const buttons = { jump: 'Jump', crouch: 'Duck' };
  new Stage(host, {
    world,
    hero,
    help: HELP,
    clearing: 27,
    buttons,
    figureOf: ({ id }) => goat(id === hero.id ? 'scarf' : 'water'),
  }).start();
}
