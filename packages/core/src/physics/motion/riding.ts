import { TOLERANCE } from '../../level/limits.ts';
import type { Body } from '../body.ts';
import { type Edge, SHALLOW } from '../edge.ts';
import * as Flag from '../flags.ts';
import { localX, localY, worldX, worldY } from './frame.ts';
import { BODIES, EVERYTHING, PLATFORMS } from './probe.ts';
import { shove } from './shove.ts';

/** Before a body that is solid to others moves: it goes along with the one it stands on, and steps out of any it is in. */
export function meetOtherBodies(body: Body): void {
  const { support } = body;
  if (support?.isBody) ride(body, support);
  separate(body);
}

function ride(body: Body, carrier: Body): void {
  const { scene, frame } = body;
  const { push } = scene;
  if (carrier.movedAt !== scene.tick) carrier.moveAndSlide();
  const across = localX(frame, carrier.position.x - carrier.previous.x, carrier.position.y - carrier.previous.y);
  const up = sinking(body, carrier.box as Edge);
  if (across === 0 && up === 0) return;
  push.x = worldX(frame, across, up);
  push.y = worldY(frame, across, up);
  shove(body, PLATFORMS | BODIES);
  // A rider that has met a ceiling stops its carrier too.
  const squeeze = sinking(body, carrier.box as Edge);
  if (squeeze < SHALLOW) return;
  push.x = worldX(frame, 0, -squeeze);
  push.y = worldY(frame, 0, -squeeze);
  shove(carrier, PLATFORMS | BODIES);
  if (carrier.frame === frame) carrier.riseSpeed = Math.min(carrier.riseSpeed, 0);
}

/** How far the body's feet are below the top of a box. */
function sinking({ frame, position }: Body, box: Edge): number {
  const top = Math.max(localY(frame, box.minX, box.minY), localY(frame, box.maxX, box.maxY));
  return top - localY(frame, position.x, position.y);
}

/** The newer of two overlapping bodies gives way. If it could not, the older one tries in the next tick. */
function separate(body: Body): void {
  const { mover, push } = body.scene;
  const wasCrowded = (body.flags & Flag.CROWDED) !== 0;
  body.flags &= ~Flag.CROWDED;
  mover.load(body, BODIES);
  mover.dx = mover.dy = mover.reachX = mover.reachUp = mover.reachDown = 0;
  mover.gather();
  const { near, x, y, half, height, frame } = mover;
  for (let i = 0; i < near.count; i++) {
    const other = near.items[i];
    if (!other.owner?.isBody || !mover.clip(other)) continue;
    body.flags |= Flag.CROWDED;
    if (other.owner.id > body.id && !wasCrowded) continue;
    const right = other.maxX - (x - half);
    const left = x + half - other.minX;
    const up = other.maxY - y;
    const down = body.flags & Flag.ON_FLOOR ? Infinity : y + height - other.minY;
    const least = Math.min(right, left, up, down) + TOLERANCE;
    const across = up <= least || down <= least ? 0 : right <= least ? right : -left;
    const rise = across !== 0 ? 0 : up <= least ? up : -down;
    push.x = worldX(frame, across, rise);
    push.y = worldY(frame, across, rise);
    shove(body, EVERYTHING);
    body.flags |= Flag.DISTURBED;
    return;
  }
}
