import { TOLERANCE } from '../../level/limits.ts';
import type { Body } from '../body.ts';
import { SHALLOW } from '../edge.ts';
import * as Flag from '../flags.ts';
import type { Platform } from '../platform.ts';
import { localX, localY } from './frame.ts';
import { STILL_PLATFORMS } from './probe.ts';
import { shove } from './shove.ts';

/** Rounds of pushing before a body that still has no room counts as crushed. */
const MOST_ROUNDS = 4;

/**
 * Settles one body with the platforms, all of which have already moved: it is carried by the one it stands on, then
 * pushed by each that would have passed into it. The test is on relative motion, so no speed is too high.
 */
export function meetPlatforms(body: Body): void {
  const { scene, support, position } = body;
  const { push, start } = scene;
  body.boundsInto(start);
  const wasCrushed = (body.flags & Flag.CRUSHED) !== 0;
  body.flags &= ~Flag.CRUSHED;
  if (findPlatforms(body) === 0) return;
  if (body.flags & Flag.STUCK) {
    body.flags |= Flag.UNCHECKED;
    return;
  }
  const { x, y } = position;
  if (support !== null && !support.isBody && support.isMoving) {
    push.x = support.position.x - support.previous.x;
    push.y = support.position.y - support.previous.y;
    shove(body, STILL_PLATFORMS);
  }
  for (let round = 0; round <= MOST_ROUNDS && pushOnce(body, round); round++) findPlatforms(body);
  if (wasCrushed && isInsidePlatform(body)) body.flags |= Flag.CRUSHED;
  // One that was moved may have lost its floor, so it must not be taken to be at rest.
  if (body.support === null && (position.x !== x || position.y !== y)) body.flags |= Flag.DISTURBED;
}

/** Leaves the platforms that could have met the body in this tick in `nearPlatforms`. */
function findPlatforms(body: Body): number {
  const { area, start, platformStep, platformGrid } = body.scene;
  const margin = 2 * platformStep + SHALLOW;
  body.boundsInto(area);
  area.minX = Math.min(area.minX, start.minX) - margin;
  area.minY = Math.min(area.minY, start.minY) - margin;
  area.maxX = Math.max(area.maxX, start.maxX) + margin;
  area.maxY = Math.max(area.maxY, start.maxY) + margin;
  const { items, count } = platformGrid.search(area);
  const { nearPlatforms } = body.scene;
  nearPlatforms.count = 0;
  for (let i = 0; i < count; i++) if (items[i].layers & body.tuning.mask) nearPlatforms.add(items[i].owner as Platform);
  return nearPlatforms.count;
}

/** Returns whether any platform had to push. In the last round, one that still has to is crushing. */
function pushOnce(body: Body, round: number): boolean {
  const { scout, start, area, push, nearPlatforms } = body.scene;
  let hasPushed = false;
  for (let i = 0; i < nearPlatforms.count; i++) {
    const platform = nearPlatforms.items[i];
    const { box } = platform;
    // A one-way platform gets one try. After that it gives way, and the body drops through it.
    if (!platform.isMoving || (box.isOneWay && round > 0)) continue;
    const stepX = platform.position.x - platform.previous.x;
    const stepY = platform.position.y - platform.previous.y;
    body.boundsInto(area);
    scout.fit(start);
    scout.x += stepX;
    scout.y += stepY;
    scout.dx = area.minX - start.minX - stepX;
    scout.dy = area.minY - start.minY - stepY;
    if (!scout.isStoppedBy(box)) continue;
    const { clipX, clipY } = scout;
    push.x = clipX === 0 ? 0 : clipX > 0 ? box.maxX - area.minX : box.minX - area.maxX;
    push.y = clipY === 0 ? 0 : clipY > 0 ? box.maxY - area.minY : box.minY - area.maxY;
    if (Math.abs(push.x + push.y) < TOLERANCE / 2) continue;
    hasPushed = true;
    if (round === MOST_ROUNDS) body.flags |= Flag.CRUSHED;
    else {
      shove(body, STILL_PLATFORMS);
      react(body, platform);
    }
  }
  return hasPushed;
}

/** Takes out the velocity that goes into a platform which has just pushed, and lands the body if it is on top. */
function react(body: Body, platform: Platform): void {
  const { frame, scene } = body;
  const { clipX, clipY } = scene.scout;
  const up = localY(frame, clipX, clipY);
  if (body.runSpeed * localX(frame, clipX, clipY) < 0) body.runSpeed = 0;
  if (up < 0 || body.tuning.settings.mode === 'floating') {
    if (body.riseSpeed * up < 0) body.riseSpeed = 0;
    return;
  }
  const { position, previous, box } = platform;
  const closing = localY(frame, position.x - previous.x, position.y - previous.y) * scene.tickRate - body.riseSpeed;
  const isOnFloor = (body.flags & Flag.ON_FLOOR) !== 0;
  if (up === 0 || (closing < -TOLERANCE && !isOnFloor)) return;
  if (!isOnFloor) {
    body.landingSpeed = Math.max(closing, 0);
    body.riseSpeed = 0;
  }
  const { footing } = scene.mover;
  footing.edge = box;
  footing.normalX = 0;
  footing.normalY = 1;
  scene.mover.stand(body);
}

function isInsidePlatform(body: Body): boolean {
  const { scout, area, nearPlatforms } = body.scene;
  body.boundsInto(area);
  scout.fit(area);
  for (let i = 0; i < nearPlatforms.count; i++) {
    const { box } = nearPlatforms.items[i];
    if (!box.isOneWay && scout.clip(box)) return true;
  }
  return false;
}
