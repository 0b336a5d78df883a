import { checkRange, parseOptions, SurefootError } from '@surefoot/core';
import type { Rotation } from '../../math/rotation.ts';
import { checkVector, dot, lengthOf, plain, type Vec3, Vector } from '../../math/vector.ts';
import type { Body3D } from '../body.ts';
import { type BodyOptions3D, bodySchema3D, TALLEST } from '../body-settings.ts';
import type { Hit3D } from '../collision.ts';
import * as Flag from '../flags.ts';
import { CLEARANCE, capsuleOf, centreOf, placeHull, SKIN, SLACK, shapeHull } from '../hull.ts';
import { clearFloor, findFooting, LEVEL, stand } from './footing.ts';
import { liftFor, obeyLocks, SHORTEST } from './mover.ts';
import { overlapsOf } from './recover.ts';

/** A plain cast and not the controller, which would have to move the collider and so change the world's hash. */
export function castBody(body: Body3D, by: Vec3, from: Vec3, isReal: boolean): Hit3D | null {
  const { scene, frame, hull } = body;
  const { mover, world } = scene;
  const motion = obeyLocks(body, new Vector().copy(checkVector('motion', by)));
  checkVector('from', from);
  if (body.isRemoved || lengthOf(motion) < SHORTEST) return null;
  const lift = liftFor(body, motion);
  const filter = mover.filterFor(body);
  const found = world.castShape(
    centreOf(body, from, lift, new Vector()),
    frame,
    motion,
    capsuleOf(body, SKIN),
    SKIN,
    1,
    false,
    mover.filterFlags,
    body.queryGroups,
    hull,
    undefined,
    filter,
  );
  if (found) {
    mover.noteHit(body, found.collider, found.witness1, found.normal1);
    motion.scale(found.time_of_impact);
    const shortfall = mover.shortfall(body, new Vector().copy(from).add(motion), lift);
    obeyLocks(body, motion.add(mover.hit.normal, shortfall));
  }
  if (isReal) {
    body.beginTick();
    body.feet.add(motion);
    body.flags |= Flag.UNCHECKED;
    if (dot(motion, body.ground.normal) > LEVEL) clearFloor(body);
    placeHull(body);
  }
  if (!found) return null;
  const { point, normal } = mover.hit;
  return {
    ...scene.colliderOf(found.collider.handle),
    point: plain(point),
    normal: plain(normal),
    travel: plain(motion),
  };
}

export function teleport(body: Body3D, point: Vec3): void {
  checkVector('point', point);
  if (body.isRemoved) return;
  body.feet.copy(point);
  (body.previous as Vector).copy(point);
  clearFloor(body);
  body.contactCount = 0;
  body.flags = (body.flags & (Flag.MOVED | Flag.BEGUN)) | Flag.UNCHECKED | Flag.LAUNCHED;
  placeHull(body);
}

export function snapToFloor(body: Body3D, distance: number): boolean {
  if (body.isRemoved || body.settings.mode === 'floating') return false;
  const { mover } = body.scene;
  const rise = findFooting(mover, body, distance);
  if (!(-rise <= distance + LEVEL)) return false;
  body.beginTick();
  if (!body.isOnFloor) body.landingSpeed = Math.max(-body.riseSpeed, 0);
  stand(mover, body, rise);
  placeHull(body);
  return true;
}

export function resize(body: Body3D, height: number, isReal: boolean): boolean {
  const { radius, up, size } = body;
  checkRange('height', height, 2 * radius, TALLEST);
  if (body.isRemoved) return false;
  if (height > size.height) {
    // Only the room above its present head is in question.
    const growth = height - size.height;
    const head = capsuleOf(body, SLACK, radius, 2 * radius + growth + CLEARANCE);
    const centre = new Vector().copy(body.feet).add(up, size.height - radius + growth / 2);
    if (overlapsOf(body.scene.mover, body, head, centre).length > 0) return false;
  }
  if (isReal && height !== size.height) {
    size.height = height;
    shapeHull(body);
  }
  return true;
}

export function turn(body: Body3D, up: Vec3): void {
  if (lengthOf(checkVector('up', up)) === 0) throw new SurefootError('up must have a length, but is 0, 0, 0.');
  if (body.isRemoved) return;
  body.feet.add(body.up, body.height / 2);
  (body.previous as Vector).add(body.up, body.height / 2);
  const wasOnFloor = body.isOnFloor;
  aim(body, up);
  body.feet.add(body.up, -body.height / 2);
  (body.previous as Vector).add(body.up, -body.height / 2);
  // A small turn, as on a round planet, keeps the floor.
  if (wasOnFloor && dot(body.ground.normal, body.up) >= body.tuning.floorLimit) body.riseSpeed = 0;
  else clearFloor(body);
  body.flags |= Flag.UNCHECKED;
  shapeHull(body);
}

export function aim(body: Body3D, up: Vec3): void {
  (body.frame as Rotation).setUp((body.up as Vector).copy(up).normalise());
}

export function configure(body: Body3D, options: BodyOptions3D): void {
  const fixed = ['radius', 'height', 'up'].find((name) => name in options);
  const cure = fixed === 'up' ? 'setUp' : fixed === 'height' ? 'resize' : 'character.setRig';
  if (fixed) throw new SurefootError(`configure cannot change ${fixed}. Use ${cure}.`);
  retune(body, { ...body.settings, ...options });
}

export function retune(body: Body3D, options: BodyOptions3D): void {
  const { scene } = body;
  const tuning = scene.tunings.of(parseOptions('Body', bodySchema3D(), options));
  if (body.isRemoved) return;
  if (body.maxFall === body.settings.maxFall) body.maxFall = tuning.settings.maxFall;
  body.tuning = tuning;
  body.flags |= Flag.UNCHECKED;
  scene.noteLayers();
  shapeHull(body);
}
