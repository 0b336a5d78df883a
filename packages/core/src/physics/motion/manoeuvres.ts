import { checkRange, SurefootError, unknownName } from '../../data/error.ts';
import { copyData } from '../../data/plain-data.ts';
import { checkPoint, LIMITS } from '../../level/limits.ts';
import { copyPoint, type Vec2, vector } from '../../math/vector.ts';
import type { Body } from '../body.ts';
import type { BodyOptions, Tuning, UpDirection } from '../body-settings.ts';
import { Contact, clearContacts, colliderOf, type Hit } from '../collision.ts';
import { type Edge, SHALLOW } from '../edge.ts';
import * as Flag from '../flags.ts';
import { findWayOut } from './escape.ts';
import { FRAMES, localX, localY, toWorld, worldX, worldY } from './frame.ts';
import { clearFloor, type Mover } from './mover.ts';
import { EVERYTHING } from './probe.ts';

/** The mover's last hit as a user sees it. */
export function hitOf(mover: Mover, from: Vec2): Hit {
  const { surface, isOneWay, owner } = mover.hit as Edge;
  const { x, y, normalX, normalY } = mover.describe(new Contact());
  const end = toWorld(mover.frame, mover.x, mover.y);
  const travel = { x: end.x - from.x, y: end.y - from.y };
  return { ...colliderOf(surface, isOneWay, owner), point: { x, y }, normal: { x: normalX, y: normalY }, travel };
}

export function castBody(body: Body, motion: Vec2, from: Vec2, isForReal: boolean): Hit | null {
  const { mover } = body.scene;
  const { frame } = body;
  checkPoint('motion', motion);
  checkPoint('from', from);
  mover.load(body, EVERYTHING);
  mover.x = localX(frame, from.x, from.y);
  mover.y = localY(frame, from.x, from.y);
  mover.dx = localX(frame, motion.x, motion.y);
  mover.dy = localY(frame, motion.x, motion.y);
  const hit = mover.cast() ? hitOf(mover, from) : null;
  if (!isForReal) return hit;
  mover.commit(body);
  // Or its next move would snap it back down.
  if (localY(frame, motion.x, motion.y) > 0) clearFloor(body);
  body.flags |= Flag.DISTURBED;
  return hit;
}

export function teleport(body: Body, point: Vec2): void {
  checkPoint('point', point);
  const { position, previous, scene } = body;
  scene.dropRiders(body);
  copyPoint(position, point);
  copyPoint(previous, point);
  if (body.box !== null) scene.refile(body);
  clearFloor(body);
  body.flags = Flag.UNCHECKED | Flag.LAUNCHED;
  body.airTicks = 0;
  clearContacts(body);
  if (body.riseSpeed <= 0) snapToFloor(body, 0);
  // Neither a landing nor a take-off has happened.
  body.announced = body.flags & Flag.ANNOUNCED;
  if (body.senses !== null) body.senses.inside = body.senses.touched = 0;
}

export function putDown(body: Body, depth: number): boolean {
  const wasOnFloor = body.isOnFloor;
  if (!snapToFloor(body, depth)) return false;
  if (!wasOnFloor) {
    body.landingSpeed = Math.max(-body.riseSpeed, 0);
    // So that its next move is a whole one, which reports the landing.
    body.flags |= Flag.DISTURBED;
  }
  body.riseSpeed = 0;
  return true;
}

/** Looks for a floor within `depth` below a body, and puts it there. */
function snapToFloor(body: Body, depth: number): boolean {
  const { mover } = body.scene;
  mover.load(body, EVERYTHING);
  mover.footing.depth = depth;
  mover.footing.floorLimit = body.tuning.floorLimit;
  if (body.tuning.settings.mode === 'floating' || !mover.footing.find(mover, 0)) return false;
  mover.stand(body);
  mover.mark();
  mover.commit(body);
  return true;
}

export function dropThrough(body: Body, isForReal: boolean): boolean {
  const { mover } = body.scene;
  if (!body.isOnLedge) return false;
  mover.load(body, EVERYTHING);
  // Once it is past the surface a one-way edge lets it go, so there is no timer that could linger.
  const depth = (4 * SHALLOW) / body.floorY;
  mover.y -= depth;
  if (!mover.isClearOfEdges()) return false;
  if (!isForReal) return true;
  const { x, y } = body.platformVelocity;
  mover.commit(body);
  // A platform that is on its way down goes by where the body began the tick.
  (body.previous as Vec2).y -= worldY(body.frame, 0, depth);
  clearFloor(body);
  body.launch(Math.min(localY(body.frame, x, y), 0));
  return true;
}

export function resize(body: Body, width: number, height: number, isForReal: boolean): boolean {
  const { scene, size } = body;
  const { mover } = scene;
  mover.load(body, EVERYTHING);
  mover.half = checkRange('width', width, LIMITS.minBodySize, LIMITS.maxBodySize) / 2;
  mover.height = checkRange('height', height, LIMITS.minBodySize, LIMITS.maxBodySize);
  if ((width > size.x || height > size.y) && !mover.isClearOfEdges()) return false;
  if (!isForReal) return true;
  body.size = vector(width, height);
  body.flags |= body.flags & Flag.STUCK ? Flag.UNCHECKED : Flag.DISTURBED;
  if (body.box !== null) scene.refile(body);
  return true;
}

export function turn(body: Body, up: UpDirection): boolean {
  if (!Object.hasOwn(FRAMES, up)) throw unknownName('Direction', up, 'the plane', Object.keys(FRAMES));
  const { scene, size, position, previous, frame: old } = body;
  const { mover } = scene;
  const frame = FRAMES[up];
  if (frame === old) return true;
  const middleX = position.x + worldX(old, 0, size.y / 2);
  const middleY = position.y + worldY(old, 0, size.y / 2);
  body.frame = frame;
  mover.load(body, EVERYTHING);
  mover.x = localX(frame, middleX, middleY);
  mover.y = localY(frame, middleX, middleY) - size.y / 2;
  const isQuarter = frame.isSideways !== old.isSideways;
  if (isQuarter && !mover.isFree() && !findWayOut(mover, Math.abs(size.y - size.x) / 2 + SHALLOW)) {
    body.frame = old;
    return false;
  }
  mover.forget();
  mover.commit(body);
  copyPoint(previous, position);
  scene.dropRiders(body);
  clearFloor(body);
  body.flags |= Flag.LAUNCHED | Flag.DISTURBED;
  return true;
}

export function configure(body: Body, options: BodyOptions): void {
  const fixed = ['width', 'height', 'up'].find((name) => name in options);
  if (fixed) throw new SurefootError(`configure cannot change ${fixed}. Use ${fixed === 'up' ? 'setUp' : 'resize'}.`);
  retune(body, body.scene.tunings.of({ ...body.tuning.options, ...copyData(options, 'body') }));
}

export function retune(body: Body, tuning: Tuning): void {
  const isSameCompany = tuning.mask === body.tuning.mask && tuning.layers === body.tuning.layers;
  body.tuning = tuning;
  body.maxFall = tuning.settings.maxFall;
  body.flags |= isSameCompany ? Flag.DISTURBED : Flag.UNCHECKED;
  if (tuning.settings.mode === 'floating' || (!isSameCompany && body.support !== null)) clearFloor(body);
  if (!isSameCompany) body.scene.dropRiders(body);
  if (!body.isRemoved) body.scene.enrol(body);
}
