import {
  type BodyOptions3D,
  type Character3D,
  createWorld3D,
  firstPersonRig,
  geometry3D,
  move3D,
  type World3D,
} from '@surefoot/3d';
import { animation, combat, type WeaponOptions, weapons } from '@surefoot/actions';
import { type Controller, defineAction, defineComponent, defineRig } from '@surefoot/core';
import { at, slab } from '../../three/solids.ts';

/** Each shot is an event in its weapon's 'fire' clip, and each sound of a reload one in 'reload'. */
const ARMS: Record<string, WeaponOptions> = {
  pistol: {
    kind: 'projectile',
    damage: 2,
    speed: 35,
    radius: 0.05,
    range: 60,
    fireRate: 4,
    magazine: 8,
    spare: 48,
    reloadTime: 1.1,
    equipTime: 0.25,
    events: { fire: [{ at: 0.03, name: 'fire' }], reload: [{ at: 0.55, name: 'click' }] },
  },
  rifle: {
    kind: 'hitscan',
    range: 60,
    automatic: true,
    fireRate: 9,
    magazine: 24,
    spare: 120,
    reloadTime: 1.5,
    equipTime: 0.35,
    events: { reload: [0.4, 1.1].map((time) => ({ at: time, name: 'click' })) },
  },
  knife: {
    kind: 'melee',
    damage: 4,
    fireRate: 2.2,
    x: 1.1,
    width: 1.2,
    events: { fire: [{ at: 0.14, name: 'fire' }] },
  },
};

export const FLASHLIGHT = defineAction({
  name: 'flashlight',
  state: { isOn: true },
  onPlay(_: Character3D, { state }) {
    state.isOn = !state.isOn;
  },
});

/** Counts the targets that it has downed, and lets its shots knock crates about. */
export const MARKSMAN = defineComponent<{ downed: number }, Character3D>({
  name: 'marksman',
  state: { downed: 0 },
  keepsState: true,
  onCreate({ events, world }, { state }) {
    events.on('hit', ({ target }) => {
      if (target.stateOf('health').current <= 0) state.downed++;
    });
    events.on('shotEnded', ({ from, point, hit }) => {
      const beyond = at(2 * point.x - from.x, 2 * point.y - from.y, 2 * point.z - from.z);
      const found = hit === 'level' ? world.physics.raycast(from, beyond) : null;
      found?.solid?.applyImpulse(at(found.normal.x * -12, 4, found.normal.z * -12), found.point);
    });
  },
});

const TARGET = defineRig({
  name: 'target',
  body: { radius: 0.45, height: 1.9, mode: 'floating', layers: ['target'] } satisfies BodyOptions3D,
  actions: [move3D({ speed: 2 })],
}).with(
  combat({ health: { max: 4, team: 'targets', invincibility: 0 }, die: { delay: 3, after: 'respawn' } }, geometry3D()),
);

const TO_AND_FRO: Controller<undefined, Character3D> = {
  name: 'to-and-fro',
  control({ actions, body, spawnPoint }) {
    const way = actions.heldValue('move', 'x') || 1;
    actions.play('move', { x: (body.position.x - spawnPoint.x) * way > 3 ? -way : way }, this);
  },
};

const SOLIDS = [
  slab('leaf', at(120, 1, 120), at(0, -1, 0)),
  slab('rock', at(26, 3.5, 1), at(0, 0, -22)),
  ...[-1, 1].map((side) => slab('slate', at(1, 2.2, 26), at(side * 12.5, 0, -8.5))),
  slab('stone', at(3, 1.1, 0.6), at(-6, 0, -6)),
  slab('stone', at(1.2, 3, 1.2), at(-2.5, 0, -13)),
  ...[0, 1, 2, 3].map((i) =>
    slab('stone', at(3, 0.3 * (i + 1), i === 3 ? 4 : 0.6), at(9, 0, i === 3 ? -12.5 : -9 - i * 0.6)),
  ),
  ...[at(3.4, 0, -5), at(4.3, 0, -5), at(3.85, 0.8, -5)].map((base) =>
    slab('wood', at(0.8, 0.8, 0.8), base, { mass: 6 }),
  ),
];

export async function createRange(): Promise<{ world: World3D; hero: Character3D }> {
  const world = await createWorld3D({ solids: SOLIDS });
  const harmless = Object.fromEntries(
    Object.entries(ARMS).map(([name, arm]) => [name, { ...arm, knockBack: 0, lift: 0 }]),
  );
  const rig = firstPersonRig({ move: { speed: 5 }, jump: { height: 1.2 }, sprint: { pace: 1.7 } })
    .with(combat({}, geometry3D()))
    .with(weapons({ weapons: harmless }))
    .with({ actions: [FLASHLIGHT], components: [animation(), MARKSMAN] });
  const hero = world.spawn(rig, at(0, 0, 2));
  for (const place of [at(0, 0, -7), at(-6, 0, -9), at(9, 1.2, -13)]) world.spawn(TARGET, place);
  world.connect(TO_AND_FRO, world.spawn(TARGET, at(3, 0, -16)), world.spawn(TARGET, at(-6, 0, -18)));
  world.events.on('tick', () => hero.body.position.y < -30 && hero.respawn());
  return { world, hero };
}
