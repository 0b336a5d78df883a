import * as RAPIER from '@dimforge/rapier3d-deterministic-compat';
import { SurefootError } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { Camera3D, createWorld3D, thirdPersonRig } from '../index.ts';
import { at, FLOOR, scene, worldOf } from '../testing/scene.ts';

describe('bad input', () => {
  const box = at(1, 1, 1);
  test.each([
    [{ box: at(1, -1, 1) }, 'solids[1]: box.y must be at least 0.001, but is -1.'],
    [{ box: { x: 1, y: 1 } }, 'box.z must be a finite number, but is missing'],
    [{ box, at: at(Number.NaN, 0) }, 'at.x must be a finite number, but is NaN'],
    [{ at: box }, 'exactly one of box, ball and mesh'],
    [{ box, ball: 1 }, 'exactly one of box, ball and mesh'],
    [{ box, position: box }, '"position" is not a known option'],
    [{ box, mass: 1, path: [] }, 'cannot have a path'],
    [{ box, rotation: { x: 0, y: 0, z: 0, w: 0 } }, 'no length'],
    [{ mesh: { vertices: [] } }, 'three numbers for each vertex'],
    [{ mesh: { vertices: [0, 0, 0, 1, 1, 1] } }, 'three vertices for each triangle'],
    [{ mesh: { vertices: [0, 0, 0], indices: [0, 0, 1] } }, 'indices[2] must be a whole number from 0 to 0'],
    [{ mesh: { vertices: [0, Number.NaN, 0], indices: [0, 0, 0] } }, 'vertices[1] must be a number'],
    [null, 'solids[1]'],
  ])('the solid %j is refused', async (solid, message) => {
    const made = createWorld3D({ solids: [FLOOR, solid] });
    await expect(made).rejects.toThrow(SurefootError);
    await expect(made).rejects.toThrow(message);
  });

  test.each([
    [{ solids: FLOOR }, 'solids must be of type array'],
    [{ solid: [] }, '"solid" is not a known option'],
    [{ tickRate: 0 }, 'tickRate must be at least 10'],
    [{ rapier: {} }, 'must be a Rapier 3D module'],
    [{ rapierWorld: {} }, 'must be a World of the Rapier in use'],
    [{ solids: Array.from({ length: 15 }, (_, i) => ({ box, layer: `${i}` })) }, 'one too many'],
  ])('world options are checked: %#', async (options, message) => {
    await expect(createWorld3D(options)).rejects.toThrow(message);
  });

  test.each([
    [{ move: { speed: -1 } }, 'move.speed'],
    [{ jump: { height: Number.NaN } }, 'jump.height'],
    [{ body: { height: 0.5 } }, 'body.height must be at least twice the radius'],
    [{ body: { up: at(0, 0) } }, 'body.up must have a length'],
    [{ view: { maxPitch: 90 } }, 'view.maxPitch'],
    [{ dash: {} }, '"dash" is not a known option'],
  ])('the rig options %j are refused', (options, message) => {
    expect(() => thirdPersonRig(options)).toThrow(message);
  });

  test('a wrong call names its cause and changes nothing', async () => {
    const { world, hero, body } = await scene([FLOOR]);
    const hash = world.hash();
    const nowhere = at(0, Number.NaN);
    expect(() => world.spawn(hero.rig, { x: 0, y: 0 })).toThrow('The spawn point.z must be a number');
    expect(() => body.teleport(nowhere)).toThrow('point.y');
    expect(() => hero.respawn(nowhere)).toThrow('point.y');
    expect(() => body.moveAndCollide(nowhere)).toThrow('motion.y');
    expect(() => body.setUp(at(0, 0))).toThrow('up must have a length');
    expect(() => body.resize(0.1)).toThrow('height');
    expect(() => body.configure({ gravity: -1 })).toThrow('gravity');
    expect(() => world.physics.raycast(nowhere, at(0, 0))).toThrow('from.y');
    expect(() => world.physics.addSolid({ ball: -1 })).toThrow('ball');
    expect(() => world.physics.solids[0].moveTo(at(0, 0))).toThrow('is fixed');
    expect(() => new Camera3D().update(hero, Number.NaN, 0)).toThrow('alpha');
    expect(world.hash()).toBe(hash);
  });

  test('a velocity of NaN is reported once, and the world goes on', async () => {
    const { world, body, run } = await scene([FLOOR]);
    body.velocity.z = Number.NaN;
    expect(() => world.step()).toThrow('velocity.');
    run(5);
    expect(body.isOnFloor).toBe(true);
  });

  test('triangles without area do no harm', async () => {
    const mesh = { vertices: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0.5, -1, 1, 0.5, 0, 1, 0.5, 1] };
    const { hero, body, run } = await scene([FLOOR, { mesh }], at(0, 0.5));
    hero.actions.play('move', { x: 1, y: 0.2 });
    run(90);
    expect(body.position.y).toBeCloseTo(0, 3);
  });
});

describe("a Rapier world of the user's", () => {
  async function borrowed(more = {}) {
    await worldOf({});
    const rapierWorld = new RAPIER.World(at(0, -9.81));
    const floor = rapierWorld.createCollider(RAPIER.ColliderDesc.cylinder(0.5, 20).setTranslation(0, -0.5, 0));
    return { rapierWorld, floor, ...(await scene([], at(0, 0), {}, { rapier: RAPIER, rapierWorld, ...more })) };
  }

  test('its colliders are solid, its sensors are not, and a floor that it removes is gone', async () => {
    const { rapierWorld, floor, hero, body, run } = await borrowed();
    rapierWorld.createCollider(RAPIER.ColliderDesc.cuboid(0.5, 2, 2).setTranslation(2, 1, 0).setSensor(true));
    rapierWorld.createCollider(RAPIER.ColliderDesc.cuboid(0.5, 2, 2).setTranslation(5, 1, 0));
    hero.actions.play('move', { x: 1 });
    run(90);
    expect(body.position.x).toBeCloseTo(4.15, 2);
    expect(body.floor).toEqual({ solid: null, body: null, handle: floor.handle });
    rapierWorld.removeCollider(floor, true);
    run(30);
    expect(body.position.y).toBeLessThan(-1);
  });

  test('its kinematic bodies carry, also after a restore, and it is stepped once a tick', async () => {
    let steps = 0;
    const stepRapier = (rapier) => {
      steps++;
      rapier.step();
    };
    const { rapierWorld, world, body, run } = await borrowed({ stepRapier });
    const lift = rapierWorld.createRigidBody(RAPIER.RigidBodyDesc.kinematicVelocityBased().setLinvel(1, 1, 0));
    rapierWorld.createCollider(RAPIER.ColliderDesc.cuboid(2, 0.1, 2).setTranslation(0, -0.1, 0), lift);
    run(30);
    world.restore(world.snapshot());
    run(30);
    expect(body.position.y).toBeCloseTo(1, 2);
    expect(rapierWorld.getRigidBody(lift.handle).translation().y).toBeCloseTo(1, 3);
    expect(steps).toBe(61);
  });

  test('dispose takes out only what was put in', async () => {
    const { rapierWorld, world } = await borrowed();
    world.physics.addSolid(FLOOR);
    world.dispose();
    expect([rapierWorld.colliders.len(), rapierWorld.bodies.len()]).toEqual([1, 0]);
    rapierWorld.step();
    rapierWorld.free();
  });
});

test('dispose frees Rapier, may be repeated, and later use says so', async () => {
  const { world, hero, body } = await scene([FLOOR]);
  const { rapier } = world.physics;
  world.dispose();
  world.dispose();
  expect(rapier.colliders).toBeUndefined();
  expect(hero.isRemoved).toBe(true);
  for (const use of [
    () => world.step(),
    () => world.snapshot(),
    () => world.spawn(hero.rig, at(0, 0)),
    () => body.testMove(at(1, 0)),
  ])
    expect(use).toThrow('This 3D world has been disposed of.');
});

test('worlds that are made at the same moment live side by side', async () => {
  const worlds = await Promise.all([0, 5].map((y) => scene([{ ...FLOOR, at: at(0, y - 0.5) }], at(0, 9))));
  for (const { run } of worlds) run(90);
  expect(worlds.map(({ body }) => body.position.y)).toEqual([expect.closeTo(0), expect.closeTo(5)]);
});
