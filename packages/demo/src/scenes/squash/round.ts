import {
  type BodyOptions3D,
  type Character3D,
  createWorld3D,
  geometry3D,
  move3D,
  thirdPersonRig,
  view,
  type World3D,
} from '@surefoot/3d';
import { animation, combat, type HealthState, stompable } from '@surefoot/actions';
import { cosDegrees, defineComponent, defineRig, defineSystem, sinDegrees } from '@surefoot/core';
import { at, slab } from '../../three/solids.ts';

/** Metres from the middle to the fence, and to where mobs appear. */
export const FENCE = 9;
const RIM = 17;
/** Seconds after a round in which a jump does not start the next, so that the score can be read. */
const MOURNING = 0.8;

const MOB = defineRig({
  name: 'mob',
  body: {
    radius: 0.5,
    height: 1,
    mode: 'floating',
    layers: ['mob'],
    mask: [],
    groups: ['mob'],
  } satisfies BodyOptions3D,
  actions: [move3D({ speed: 7, turnSpeed: 1e5 })],
  components: [view()],
}).with(stompable({ contact: { width: 0.8, height: 0.8, stomp: { bounce: 1.4, heldBounce: 2.6 } } }, geometry3D()));

/** The rules, with all their state in the world, so that scrubbing and replays hold. */
export const ROUND = defineSystem<{ score: number; best: number; untilMob: number; overFor: number }, World3D>({
  name: 'round',
  state: { score: 0, best: 0, untilMob: 0, overFor: 0 },
  onTick(world, state) {
    const [hero, ...mobs] = world.characters;
    const isOver = hero.stateOf<HealthState>('health').isDead;
    state.overFor = isOver ? state.overFor + world.dt : 0;
    const isAgain = state.overFor > MOURNING && hero.actions.isHeld('jump');
    for (const mob of mobs) {
      const { x, z } = mob.body.position;
      if (isAgain || Math.sqrt(x * x + z * z) > RIM + 1) world.despawn(mob);
    }
    if (isAgain) {
      hero.respawn();
      state.score = 0;
    }
    state.untilMob -= world.dt;
    if (isOver || state.untilMob > 0) return;
    state.untilMob = Math.max(1 - state.score * 0.025, 0.45);
    spawnMob(world);
  },
});

function spawnMob(world: World3D): void {
  const { random } = world;
  const bearing = random.range(0, 360);
  const course = bearing + 180 + random.range(-22, 22);
  const pace = random.range(0.45, 0.85);
  const mob = world.spawn(MOB, at(cosDegrees(bearing) * RIM, 0, sinDegrees(bearing) * RIM));
  mob.actions.play('move', { x: cosDegrees(course) * pace, y: -sinDegrees(course) * pace });
}

const SCORING = defineComponent<object, Character3D>({
  name: 'scoring',
  systems: [ROUND],
  onCreate({ events, world }) {
    events.on('stomped', () => {
      const state = world.stateOf(ROUND);
      state.best = Math.max(state.best, ++state.score);
    });
  },
});

/** A paddock whose fence holds the hero and lets the mobs through. */
export async function createRound(): Promise<{ world: World3D; hero: Character3D }> {
  const fence = [0, 90, 180, 270].map((y) => ({
    box: at(2 * FENCE + 2, 30, 1),
    at: at(sinDegrees(y) * (FENCE + 0.5), 15, cosDegrees(y) * (FENCE + 0.5)),
    rotation: { y },
    layer: 'fence',
  }));
  const grounds = [
    slab('leaf', at(90, 1, 90), at(0, -1.04, 0)),
    slab('grass', at(2 * FENCE, 1, 2 * FENCE), at(0, -1, 0)),
  ];
  const world = await createWorld3D({ solids: [...grounds, ...fence] });
  const rig = thirdPersonRig({
    body: { mask: ['level', 'fence'] },
    move: { speed: 7.5, airControl: 0.8, airBraking: 0.6 },
    jump: { height: 2.2, timeToApex: 0.38 },
    view: { pitch: -42, distance: 19, minDistance: 19, maxDistance: 19 },
    look: { speed: 0 },
    sprint: false,
    crouch: false,
  })
    .with(combat({ health: { max: 1 }, die: { after: 'stay' } }, geometry3D()))
    .with({ components: [animation(), SCORING] });
  world.register(MOB);
  return { world, hero: world.spawn(rig, at(0, 0, 0)) };
}
