import { checkVector, type Vec3 } from '../math/vector.ts';
import { collidersOf } from '../solids/colliders.ts';
import { Solid } from '../solids/solid.ts';
import type { SolidOptions } from '../solids/solid-options.ts';
import { Body3D } from './body.ts';
import type { BodyOptions3D } from './body-settings.ts';
import { shapeHull } from './hull.ts';
import { ALL, groupsOf, Layers } from './layers.ts';
import { forgetLostFloor } from './motion/footing.ts';
import { aim } from './motion/manoeuvres.ts';
import type { Scene } from './scene.ts';

export function addBody(scene: Scene, options: BodyOptions3D, at: Vec3, owner: object): Body3D {
  const tuning = scene.tunings.of(options);
  checkVector('The spawn point', at);
  const { world, module } = scene;
  const body = new Body3D(scene, scene.nextId++, tuning, owner);
  body.hull = world.createCollider(module.ColliderDesc.ball(1).setFriction(0));
  scene.bodies = [...scene.bodies, body];
  scene.bodyOf.set(body.hull.handle, body);
  scene.noteLayers();
  resetBody(body, at);
  return body;
}

/** At rest at a point, with the size and direction that it began with. */
export function resetBody(body: Body3D, at: Vec3): void {
  const { radius, height, up, maxFall } = body.settings;
  body.size.radius = radius;
  body.size.height = height;
  body.pace.set(0, 0, 0);
  body.gravityScale = 1;
  body.maxFall = maxFall;
  aim(body, up);
  body.teleport(at);
  shapeHull(body);
}

export function removeBody(scene: Scene, body: Body3D): void {
  if (body.isRemoved) return;
  body.isRemoved = true;
  scene.bodies = scene.bodies.filter((other) => other !== body);
  scene.grid.isStale = true;
  scene.bodyOf.delete(body.hull.handle);
  scene.world.removeCollider(body.hull, true);
  scene.hasRemovals = true;
  scene.noteLayers();
  dropRiders(scene);
}

/** The options must have been checked. */
export function addSolids(scene: Scene, list: readonly SolidOptions[]): Solid[] {
  const { world, module, layers } = scene;
  const trial = Object.assign(new Layers(), layers);
  for (const { layer = 'level' } of list) trial.claim(layer);
  const hasNewLayer = trial.names.length > layers.names.length;
  layers.names = trial.names;
  const { RigidBodyDesc } = module;
  const kinds = {
    fixed: () => RigidBodyDesc.fixed(),
    platform: () => RigidBodyDesc.kinematicPositionBased(),
    dynamic: () => RigidBodyDesc.dynamic().setCcdEnabled(true),
  };
  const added = list.map((options) => {
    const solid = new Solid(scene, scene.nextId++, options);
    const { x, y, z } = solid.position;
    const rigidBody = world.createRigidBody(kinds[solid.kind]().setTranslation(x, y, z).setRotation(solid.rotation));
    const groups = groupsOf(layers.claim(options.layer ?? 'level'), ALL);
    for (const collider of collidersOf(module, options))
      world.createCollider(collider.setCollisionGroups(groups), rigidBody);
    indexSolid(scene, solid, rigidBody.handle);
    return solid;
  });
  scene.setSolids([...scene.solids, ...added]);
  if (hasNewLayer) for (const body of scene.bodies) shapeHull(body);
  scene.refresh();
  return added;
}

/** Ties a solid to its rigid body, and that body's colliders to the solid. */
export function indexSolid(scene: Scene, solid: Solid, handle: number): void {
  Object.assign(solid, { handle });
  const { rigidBody } = solid;
  for (let i = rigidBody.numColliders() - 1; i >= 0; i--) scene.solidOf.set(rigidBody.collider(i).handle, solid);
}

export function removeSolid(scene: Scene, solid: Solid): void {
  if (!scene.solids.includes(solid)) return;
  solid.isRemoved = true;
  scene.setSolids(scene.solids.filter((other) => other !== solid));
  for (const [handle, owner] of scene.solidOf) if (owner === solid) scene.solidOf.delete(handle);
  scene.world.removeRigidBody(solid.rigidBody);
  scene.hasRemovals = true;
  dropRiders(scene);
}

export function dropRiders({ bodies }: Scene): void {
  for (let i = 0; i < bodies.length; i++) forgetLostFloor(bodies[i]);
}
