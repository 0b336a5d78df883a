import { TOLERANCE } from '../../level/limits.ts';
import type { Bounds, Vec2 } from '../../math/vector.ts';
import type { Body } from '../body.ts';
import { type Edge, SHALLOW } from '../edge.ts';
import * as Flag from '../flags.ts';
import { localX, localY, worldX, worldY } from './frame.ts';
import { BODIES, BUT_CARRIER, EVERYTHING, PLATFORMS } from './probe.ts';
import { shove } from './shove.ts';

/** Whether a body has another to reckon with before and after its move: as its carrier, its rider, or in its place. */
export function hasCompany(body: Body): boolean {
  if (body.flags & Flag.CROWDED) return true;
  if (!body.scene.tracksBodies) return false;
  if (body.support?.isBody) return true;
  // A platform may have moved it away from its riders.
  return mayMeetBodies(body) && isSolidBodyIn(surroundings(body, body.previous), body);
}

/** Whether an area meets another body that is solid to this one. */
export function isSolidBodyIn(area: Bounds, body: Body): boolean {
  const { scene, tuning } = body;
  if (!mayMeetBodies(body)) return false;
  const { items, count } = scene.bodyGrid.search(area);
  for (let i = 0; i < count; i++) {
    const other = items[i].owner as Body;
    if (other !== body && (other.tuning.layers & tuning.mask) | (other.tuning.mask & tuning.layers)) return true;
  }
  return false;
}

/** Before a body that is solid to others moves: the one it stands on goes first, and it steps out of any it is in. */
export function meetOtherBodies(body: Body): void {
  const { support, scene } = body;
  const isRider = support?.isBody === true && support.frame === body.frame;
  if (isRider && support.movedAt !== scene.tick) support.moveAndSlide();
  // What a carrier has done to it has been passed on to its own riders already.
  const from = isRider ? body.position : body.previous;
  scene.carriedFrom.x = from.x;
  scene.carriedFrom.y = from.y;
  separate(body);
}

/** Takes along the bodies that stand on one which has just moved from `scene.carriedFrom`, before any other takes the room. */
export function carryRiders(carrier: Body, isCarried: boolean): void {
  const { scene, frame, position } = carrier;
  const { push, carriedFrom, riders } = scene;
  const dx = position.x - carriedFrom.x;
  const dy = position.y - carriedFrom.y;
  if (dx === 0 && dy === 0) return;
  const found = scene.bodyGrid.search(surroundings(carrier, carriedFrom));
  const first = riders.count;
  for (let i = 0; i < found.count; i++) {
    const other = found.items[i].owner as Body;
    if (other.support === carrier && other.frame === frame) riders.add(other);
  }
  const box = carrier.box as Edge;
  for (let i = first; i < riders.count; i++) {
    const rider = riders.items[i];
    const { x, y } = rider.position;
    push.x = worldX(frame, localX(frame, dx, dy), sinking(rider, box));
    push.y = worldY(frame, localX(frame, dx, dy), sinking(rider, box));
    shove(rider, PLATFORMS | BODIES);
    carriedFrom.x = x;
    carriedFrom.y = y;
    carryRiders(rider, true);
    // A rider that has met a ceiling stops its carrier too: straight down, or else back down the slope or step.
    for (let back = 0; back <= 1 && sinking(rider, box) > SHALLOW; back++) {
      push.x = worldX(frame, -back * localX(frame, dx, dy), -sinking(rider, box));
      push.y = worldY(frame, -back * localX(frame, dx, dy), -sinking(rider, box));
      shove(carrier, PLATFORMS | BODIES | (isCarried ? BUT_CARRIER : 0));
      carrier.riseSpeed = Math.min(carrier.riseSpeed, 0);
    }
  }
  riders.count = first;
}

function mayMeetBodies({ scene, tuning }: Body): boolean {
  return ((tuning.mask & scene.bodyLayers) | (tuning.layers & scene.bodyMasks)) !== 0;
}

/** The scene's `area`, set to hold all that touched a body here or at the place that it has come from. */
function surroundings(body: Body, from: Vec2): Bounds {
  const margin = Math.abs(body.position.x - from.x) + Math.abs(body.position.y - from.y) + SHALLOW;
  const area = body.boundsInto(body.scene.area);
  area.minX -= margin;
  area.minY -= margin;
  area.maxX += margin;
  area.maxY += margin;
  return area;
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
