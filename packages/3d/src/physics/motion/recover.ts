import type { Capsule, Collider } from '@dimforge/rapier3d-deterministic-compat';
import { type Vec3, Vector } from '../../math/vector.ts';
import type { Body3D } from '../body.ts';
import * as Flag from '../flags.ts';
import { capsuleOf, centreOf, GAP, SKIN, SLACK } from '../hull.ts';
import { shove } from './fly.ts';
import type { Mover } from './mover.ts';

const ATTEMPTS = 4;

interface Overlap {
  readonly collider: Collider;
  readonly depth: number;
  readonly normal: Vec3;
}

/** Moves the body out of what it overlaps, without going through anything else and without gaining speed. */
export function recover(mover: Mover, body: Body3D): void {
  body.flags &= ~(Flag.CRUSHED | Flag.STUCK);
  let overlap = deepestOverlap(mover, body);
  if (overlap === null) return;
  const start = new Vector().copy(body.feet);
  let isPressed = false;
  body.flags |= Flag.UNCHECKED;
  for (let attempt = 0; overlap !== null && attempt < ATTEMPTS; attempt++) {
    const isBody = body.scene.bodyOf.has(overlap.collider.handle);
    isPressed ||= !isBody && body.scene.canMove(overlap.collider);
    mover.ignored = overlap.collider;
    shove(mover, body, new Vector().copy(overlap.normal).scale(overlap.depth + GAP));
    mover.ignored = null;
    if (isBody) return;
    overlap = deepestOverlap(mover, body);
  }
  if (overlap === null || overlap.depth <= SKIN || body.scene.bodyOf.has(overlap.collider.handle)) return;
  body.flags |= isPressed ? Flag.CRUSHED : Flag.STUCK;
  if (!isPressed) body.feet.copy(start);
}

/** What a capsule at `centre` overlaps, of all that the body collides with. */
export function overlapsOf(mover: Mover, body: Body3D, capsule: Capsule, centre: Vec3): Collider[] {
  const found: Collider[] = [];
  const filter = mover.filterFor(body);
  const { frame, queryGroups, hull } = body;
  const note = (collider: Collider): boolean => found.push(collider) > 0;
  const { filterFlags } = mover;
  body.scene.world.intersectionsWithShape(
    centre,
    frame,
    capsule,
    note,
    filterFlags,
    queryGroups,
    hull,
    undefined,
    filter,
  );
  return found;
}

function deepestOverlap(mover: Mover, body: Body3D): Overlap | null {
  const capsule = capsuleOf(body, SLACK);
  const centre = centreOf(body, body.feet, 0, mover.spot);
  let deepest: Overlap | null = null;
  for (const collider of overlapsOf(mover, body, capsule, centre)) {
    // Rapier moves a dynamic body out of the character by itself.
    const contact = collider.parent()?.isDynamic() ? null : collider.contactShape(capsule, centre, body.frame, 0);
    if (contact === null || SLACK - contact.distance <= (deepest?.depth ?? 0)) continue;
    deepest = { collider, depth: SLACK - contact.distance, normal: contact.normal1 };
  }
  return deepest;
}
