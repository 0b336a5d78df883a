import type { Body, Character, Hit } from '@surefoot/core';
import { pointFrom, upX, upY } from './surroundings.ts';

/** Tiles past the wall's face at which the hands rest. */
export const GRIP = 0.05;

/** A platform that a body hangs from: its id, and where the feet belong as seen from its position. */
export interface Ride {
  id: number;
  x: number;
  y: number;
}

/** Feels down the wall that a body has run into, for a top. It is scratch, so characters can share it. */
export class Hand {
  /** Tiles above the feet between which it feels. */
  highest = 0;
  lowest = 0;
  private readonly from = { x: 0, y: 0 };
  private readonly motion = { x: 0, y: 0 };
  private readonly query: { mask?: readonly string[]; ignore?: Body } = { mask: undefined, ignore: undefined };

  /** It builds nothing unless there is a top, as it runs in each tick of a slide down a wall. */
  feel({ body, world: { physics } }: Character): Hit | null {
    const { from, motion, query, highest, lowest } = this;
    const ahead = body.wallSide * (body.width / 2 + GRIP);
    from.x = body.position.x + (upX(body) === 0 ? ahead : upX(body) * highest);
    from.y = body.position.y + (upY(body) === 0 ? ahead : upY(body) * highest);
    motion.x = upX(body) * (lowest - highest);
    motion.y = upY(body) * (lowest - highest);
    query.mask = body.settings.mask;
    query.ignore = body;
    const isMet = physics.rayShare(from, motion, query) <= 1;
    const hit = isMet ? physics.raycast(from, pointFrom(body, ahead, lowest), query) : null;
    query.ignore = undefined;
    return hit;
  }
}

/** Takes a body along with the platform that it hangs from. False if that has gone, or has gone where it cannot follow. */
export function follow({ body, world }: Character, ride: Ride): boolean {
  const { platforms } = world.physics;
  let index = 0;
  while (index < platforms.length && platforms[index].id !== ride.id) index++;
  if (index === platforms.length) return false;
  const { position, previous } = platforms[index];
  const x = position.x + ride.x - body.position.x;
  const y = position.y + ride.y - body.position.y;
  // Any further than the platform's step, and one of the two has been stopped or teleported.
  if (Math.abs(x) > Math.abs(position.x - previous.x) + GRIP) return false;
  if (Math.abs(y) > Math.abs(position.y - previous.y) + GRIP) return false;
  if (x !== 0 || y !== 0) body.moveAndCollide({ x, y });
  return true;
}
