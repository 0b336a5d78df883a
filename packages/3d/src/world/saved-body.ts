import type { Quaternion, Rotation } from '../math/rotation.ts';
import { plain, type Vec3, type Vector } from '../math/vector.ts';
import type { Body3D } from '../physics/body.ts';
import type { BodySettings3D } from '../physics/body-settings.ts';
import { type Collision3D, Contact } from '../physics/collision.ts';

const NUMBERS = ['flags', 'announced', 'airTicks', 'gravityScale', 'maxFall', 'landingSpeed', 'platformTurn'] as const;
const VECTORS = ['position', 'previous', 'velocity', 'up', 'platformVelocity'] as const;

interface SavedTouch {
  handle: number;
  point: Vec3;
  normal: Vec3;
}

export interface SavedBody extends Record<(typeof NUMBERS)[number], number>, Record<(typeof VECTORS)[number], Vec3> {
  id: number;
  settings: BodySettings3D;
  radius: number;
  height: number;
  frame: Quaternion;
  hull: number;
  floor: (SavedTouch & { isFace: boolean }) | null;
  contacts: (SavedTouch & { side: Collision3D['side'] })[];
}

export function saveBody(body: Body3D): SavedBody {
  const { id, settings, radius, height, ground } = body;
  const touch = (handle: number, { point, normal }: Omit<SavedTouch, 'handle'>): SavedTouch => ({
    handle,
    point: plain(point),
    normal: plain(normal),
  });
  const saved = {
    id,
    settings,
    radius,
    height,
    frame: { ...body.frame },
    hull: body.hull.handle,
    floor: ground.collider && { ...touch(ground.collider.handle, ground), isFace: ground.isFace },
    contacts: body.contacts.slice(0, body.contactCount).map((one) => ({ ...touch(one.handle, one), side: one.side })),
  } as SavedBody;
  for (const key of NUMBERS) saved[key] = body[key];
  for (const key of VECTORS) saved[key] = plain(body[key]);
  return saved;
}

/** Rapier's world must have been restored first. */
export function loadBody(body: Body3D, saved: SavedBody): void {
  const { ground, scene } = body;
  const { floor } = saved;
  const none = { x: 0, y: 0, z: 0 };
  for (const key of NUMBERS) body[key] = saved[key];
  for (const key of VECTORS) (body[key] as Vector).copy(saved[key]);
  (body.frame as Rotation).copy(saved.frame);
  body.isRemoved = false;
  body.tuning = scene.tunings.of(saved.settings);
  body.size.radius = saved.radius;
  body.size.height = saved.height;
  body.hull = scene.world.getCollider(saved.hull);
  ground.collider = floor && scene.world.getCollider(floor.handle);
  ground.isFace = floor?.isFace ?? false;
  ground.point.copy(floor?.point ?? none);
  ground.normal.copy(floor?.normal ?? none);
  body.contactCount = saved.contacts.length;
  saved.contacts.forEach(({ handle, side, point, normal }, i) => {
    body.contacts[i] = Object.assign(new Contact(), { handle, side });
    body.contacts[i].point.copy(point);
    body.contacts[i].normal.copy(normal);
  });
}
