import { animation, combat, stompable, weapons } from '@surefoot/actions';
import { defineRig } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { firstPersonRig, geometry3D, move3D, thirdPersonRig } from '../index.ts';
import { at, block, FLOOR, worldOf } from '../testing/scene.ts';

const run = (world, ticks: number) => {
  for (let tick = 0; tick < ticks; tick++) world.step();
};
const healthOf = (character) => character.stateOf('health').current;

describe('stomping', () => {
  const mobRig = defineRig({ name: 'mob', body: { radius: 0.5, height: 1 }, actions: [move3D()] }).with(
    stompable({}, geometry3D()),
  );
  const heroRig = thirdPersonRig().with(combat({ health: { max: 3 } }, geometry3D()));

  test.each([3, 60])('a fall from %d m onto a mob squashes it and bounces', async (height) => {
    const world = await worldOf({ solids: [FLOOR] });
    const [hero, mob] = [world.spawn(heroRig, at(0.2, height, 0.2)), world.spawn(mobRig, at(0, 0))];
    while (healthOf(mob) > 0 && !hero.body.isOnFloor) world.step();
    expect([healthOf(mob), healthOf(hero)]).toEqual([0, 3]);
    run(world, 5);
    expect(hero.body.velocity.y).toBeGreaterThan(3);
  });

  test('a touch from the side hurts, and throws it back', async () => {
    const world = await worldOf({ solids: [FLOOR] });
    const [hero, mob] = [world.spawn(heroRig, at(0, 0)), world.spawn(mobRig, at(0, 0, 3))];
    mob.actions.play('move', { y: 0.5 });
    run(world, 50);
    expect([healthOf(mob), healthOf(hero)]).toEqual([1, 2]);
    expect(hero.body.position.z).toBeLessThan(-0.2);
  });
});

describe('weapons', () => {
  const arms = { pistol: { kind: 'projectile' }, rifle: { kind: 'hitscan' }, knife: { kind: 'melee' } } as const;
  const targetRig = defineRig({ name: 'target', body: { mode: 'floating' } }).with(
    combat({ health: { max: 3, team: 'targets' } }, geometry3D()),
  );

  async function shoot(equipped: string, view: object, place, solids = [FLOOR]) {
    const world = await worldOf({ solids });
    const rig = firstPersonRig({ view })
      .with(combat({}, geometry3D()))
      .with(weapons({ weapons: arms, equipped }));
    const [hero, target] = [world.spawn(rig, at(0, 0)), world.spawn(targetRig, place)];
    hero.actions.play('fire');
    run(world, 60);
    return healthOf(target) < 3;
  }

  test.each(['pistol', 'rifle'])('the %s hits what the view points at, unless a wall is between', async (weapon) => {
    const view = { yaw: -90, pitch: 30 };
    expect(await shoot(weapon, view, at(10, 6.5))).toBe(true);
    expect(await shoot(weapon, view, at(10, 0))).toBe(false);
    expect(await shoot(weapon, view, at(10, 6.5), [FLOOR, block(5, 5.01, 0, 9)])).toBe(false);
  });

  test('the knife reaches only what is close ahead', async () => {
    expect(await shoot('knife', {}, at(0, 0, -1))).toBe(true);
    expect(await shoot('knife', {}, at(0, 0, 1.5))).toBe(false);
    expect(await shoot('knife', {}, at(0, 0, -4))).toBe(false);
  });
});

test('the animation states follow a walk along z and a jump', async () => {
  const world = await worldOf({ solids: [FLOOR] });
  const hero = world.spawn(thirdPersonRig().with({ components: [animation()] }), at(0, 0));
  const clips: string[] = [];
  world.events.on(
    'tick',
    () => clips.at(-1) === hero.stateOf('animation').clip || clips.push(hero.stateOf('animation').clip),
  );
  run(world, 5);
  hero.actions.play('move', { y: 1 });
  run(world, 10);
  hero.actions.play('jump');
  run(world, 60);
  expect(clips).toEqual(['idle', 'run', 'jump', 'fall', 'run']);
});

describe('among solids', () => {
  const target = thirdPersonRig().with(combat({}, geometry3D()));
  const armed = (kind, body = {}) =>
    firstPersonRig({ body })
      .with(combat({}, geometry3D()))
      .with(weapons({ weapons: { arm: { kind } } }));

  test.each([
    [3, 3],
    [0.5, 2],
  ])('a knife across a wall %d m high leaves a health of %d', async (height, health) => {
    const world = await worldOf({ solids: [FLOOR, { box: at(9, height, 0.2), at: at(0, height / 2, -0.6) }] });
    const [hero, other] = [world.spawn(armed('melee'), at(0, 0)), world.spawn(target, at(0, 0, -1.2))];
    hero.actions.play('fire');
    run(world, 10);
    expect(healthOf(other)).toBe(health);
  });

  test('a turret that is part of the level does not shoot itself', async () => {
    const world = await worldOf({ solids: [FLOOR] });
    const turret = world.spawn(armed('hitscan', { layers: ['level'] }), at(0, 0));
    const other = world.spawn(target, at(0, 0, -5));
    turret.actions.play('fire');
    run(world, 2);
    expect(healthOf(other)).toBe(2);
  });

  test('a turn of the wheel does not spoil the aim in first person', async () => {
    const world = await worldOf({ solids: [FLOOR] });
    const hero = world.spawn(armed('hitscan'), at(0, 0));
    const rises = [];
    hero.events.on('fired', ({ direction }) => rises.push(direction.y));
    hero.stateOf('view').pitch = 30;
    hero.actions.play('zoom', { y: -6 });
    hero.actions.play('fire');
    run(world, 1);
    expect(rises).toEqual([expect.closeTo(0.5)]);
  });

  test('combat without the 3D geometry is refused at the spawn', async () => {
    const world = await worldOf({ solids: [FLOOR] });
    expect(() => world.spawn(thirdPersonRig().with(combat()), at(0, 0))).toThrow(/combat\(options, geometry3D\(\)\)/);
    expect(world.characters).toEqual([]);
  });
});

test('everyone whose body meets a box is found, also after moves, despawns and a rewind', async () => {
  const world = await worldOf({ solids: [], seed: 3 });
  const spread = (size) => (world.random.next() - 0.5) * size;
  const place = () => at(spread(60), spread(20), spread(60));
  for (let i = 0; i < 150; i++) {
    const radius = i % 50 === 0 ? 4 : 0.35;
    world.spawn(defineRig({ body: { mode: 'floating', radius, height: 3 * radius } }), place());
  }
  const geometry = geometry3D();
  const start = world.checkpoint();
  let met = 0;
  for (let round = 0; round < 200; round++) {
    if (round % 3 === 0) world.characters[round % 50].body.teleport(place());
    if (round % 7 === 0) world.despawn(world.characters[round % 40]);
    if (round === 100) world.rewind(start);
    const [min, size] = [place(), round % 10 === 0 ? 500 : 8];
    const max = at(min.x + size, min.y + size, min.z + size);
    const found = [];
    geometry.findNear(world, min, max, found);
    const meeting = world.characters.filter(({ body: { position, radius, height } }) =>
      ['x', 'y', 'z'].every(
        (axis) =>
          position[axis] + (axis === 'y' ? height : radius) >= min[axis] &&
          position[axis] - (axis === 'y' ? 0 : radius) <= max[axis],
      ),
    );
    met += meeting.length;
    expect(meeting.filter((one) => !found.includes(one)).length).toBe(0);
    expect(found.some(({ isRemoved }) => isRemoved)).toBe(false);
  }
  expect(met).toBeGreaterThan(200);
});
