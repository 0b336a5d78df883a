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
