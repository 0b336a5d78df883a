import { TOLERANCE } from '../../level/limits.ts';
import { copyPoint } from '../../math/vector.ts';
import type { Body } from '../body.ts';
import * as Flag from '../flags.ts';
import { clearFloor } from './mover.ts';
import { PLATFORMS, type Probe } from './probe.ts';

/** Tiles. A body that is buried deeper than this is reported as stuck. */
const FARTHEST = 8;
/** The nearest faces that are tried in pairs, which bounds the work in a very fine level. */
const MOST_FACES = 160;

/** The places where the box just touches one side of an edge: normal · shift = distance. */
interface Face {
  readonly x: number;
  readonly y: number;
  readonly distance: number;
}

/** Frees a body that may have been put inside something. It gains no speed. */
export function recover(body: Body): void {
  const { mover } = body.scene;
  body.flags = (body.flags & ~(Flag.UNCHECKED | Flag.STUCK)) | Flag.DISTURBED;
  // A crush is already reported, and escaping from one could lead through a wall.
  mover.load(body, body.flags & Flag.CRUSHED ? 0 : PLATFORMS);
  if (mover.isFree()) return;
  if (!findWayOut(mover, FARTHEST)) {
    body.flags |= Flag.STUCK;
    clearFloor(body);
    return;
  }
  mover.forget();
  mover.commit(body);
  copyPoint(body.previous, body.position);
}

/**
 * Moves the probe to the nearest free place within `farthest`; upward at a tie. That place touches one face or
 * two, so it is the foot of a perpendicular or a crossing of two faces, and trying those in order finds it.
 */
export function findWayOut(probe: Probe, farthest: number): boolean {
  const { x, y } = probe;
  for (const radius of [farthest / 16, farthest / 4, farthest]) {
    const faces = facesWithin(probe, radius);
    const shifts = faces.map((face) => ({ x: face.x * face.distance, y: face.y * face.distance }));
    faces.forEach((a, i) => {
      for (const b of faces.slice(0, i)) {
        const cross = a.x * b.y - a.y * b.x;
        if (Math.abs(cross) < TOLERANCE) continue;
        shifts.push({
          x: (a.distance * b.y - b.distance * a.y) / cross,
          y: (a.x * b.distance - b.x * a.distance) / cross,
        });
      }
    });
    const ranked = shifts
      .map((shift) => ({ ...shift, length: Math.round(Math.sqrt(shift.x * shift.x + shift.y * shift.y) / TOLERANCE) }))
      .filter(({ length }) => length * TOLERANCE <= radius)
      .sort((a, b) => a.length - b.length || b.y - a.y || b.x - a.x);
    for (const shift of ranked) {
      probe.x = x + shift.x;
      probe.y = y + shift.y;
      if (probe.isFree()) return true;
    }
    probe.x = x;
    probe.y = y;
  }
  return false;
}

function facesWithin(probe: Probe, radius: number): Face[] {
  const { x, y, half, height, near } = probe;
  const faces = new Map<string, Face>();
  const add = (normalX: number, normalY: number, distance: number): void => {
    if (Math.abs(distance) <= radius)
      faces.set(`${normalX} ${normalY} ${distance}`, { x: normalX, y: normalY, distance });
  };
  probe.reachX = probe.reachUp = probe.reachDown = radius;
  probe.gather();
  for (const edge of near.items.slice(0, near.count)) {
    if (edge.isOneWay) continue;
    add(1, 0, edge.minX - half - x);
    add(1, 0, edge.maxX + half - x);
    add(0, 1, edge.minY - height - y);
    add(0, 1, edge.maxY - y);
    if (!edge.isSloped) continue;
    const reach = Math.abs(edge.normalX) * half + (edge.normalY * height) / 2;
    const toLine = edge.offset - edge.normalX * x - edge.normalY * (y + height / 2);
    add(edge.normalX, edge.normalY, toLine + reach);
    add(edge.normalX, edge.normalY, toLine - reach);
  }
  return [...faces.values()].sort((a, b) => Math.abs(a.distance) - Math.abs(b.distance)).slice(0, MOST_FACES);
}
