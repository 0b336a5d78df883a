import { DEFAULT_SURFACE, type Surface } from '../level/shape.ts';
import type { Vec2 } from '../math/vector.ts';
import type { Body } from './body.ts';
import type { Platform } from './platform.ts';

/** What was hit. With neither a platform nor a body, it is the level. */
export interface Collider {
  readonly surface: Surface;
  readonly isOneWay: boolean;
  readonly platform: Platform | null;
  readonly body: Body | null;
}

/** Where a ray, a box or a body met something. */
export interface Hit extends Collider {
  readonly point: Vec2;
  /** Away from what was hit. */
  readonly normal: Vec2;
  /** How far the ray or box got. */
  readonly travel: Vec2;
}

/** One of a body's collisions in its last move. */
export interface Collision extends Collider {
  readonly point: Vec2;
  readonly normal: Vec2;
  readonly side: 'floor' | 'wall' | 'ceiling';
}

/** A collision as a body keeps it until its next move. It is then used again, by any body. */
export class Contact {
  x = 0;
  y = 0;
  normalX = 0;
  normalY = 0;
  side: Collision['side'] = 'wall';
  isOneWay = false;
  /** The id of the platform or body; 0 for the level. */
  owner = 0;
  surface: Surface = DEFAULT_SURFACE;
  /** The body's collision before this one; or the next spare. */
  earlier: Contact | null = null;
}

export function addContact(body: Body): Contact {
  const { scene } = body;
  const contact = scene.spareContact ?? new Contact();
  scene.spareContact = contact.earlier;
  contact.earlier = body.lastContact;
  body.lastContact = contact;
  return contact;
}

export function clearContacts(body: Body): void {
  for (let contact = body.lastContact; contact !== null; contact = body.lastContact) {
    body.lastContact = contact.earlier;
    contact.earlier = body.scene.spareContact;
    body.scene.spareContact = contact;
  }
}

/** Oldest first. */
export function contactsOf(body: Body): Contact[] {
  const contacts: Contact[] = [];
  for (let contact = body.lastContact; contact !== null; contact = contact.earlier) contacts.unshift(contact);
  return contacts;
}

export function colliderOf(surface: Surface, isOneWay: boolean, owner: Platform | Body | null): Collider {
  return { surface, isOneWay, platform: owner?.isBody === false ? owner : null, body: owner?.isBody ? owner : null };
}
