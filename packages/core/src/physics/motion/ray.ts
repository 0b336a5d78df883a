import { TOLERANCE } from '../../level/limits.ts';
import type { Vec2 } from '../../math/vector.ts';
import type { Edge } from '../edge.ts';
import { LONGEST_PIECE, type Probe } from './probe.ts';

/** Leaves the first edge on a line in the probe's `hit` and normal, and its share of the way in `touch`: Infinity for none. */
export function castRay(probe: Probe, from: Vec2, motion: Vec2): void {
  const pieces = Math.ceil((Math.abs(motion.x) + Math.abs(motion.y)) / LONGEST_PIECE);
  probe.hit = null;
  probe.touch = Infinity;
  probe.half = probe.height = 0;
  for (let piece = 0; piece < pieces && probe.touch > piece / pieces; piece++) {
    probe.x = from.x + (motion.x * (piece + 0.5)) / pieces;
    probe.y = from.y + (motion.y * (piece + 0.5)) / pieces;
    probe.reachX = Math.abs(motion.x) / pieces / 2;
    probe.reachUp = probe.reachDown = Math.abs(motion.y) / pieces / 2;
    probe.gather();
    for (let i = 0; i < probe.near.count; i++) {
      const edge = probe.near.items[i];
      // A segment has one line to cross. A box has two that face the ray.
      meetFace(probe, edge, from, motion, false);
      if (edge.owner !== null && !edge.isOneWay) meetFace(probe, edge, from, motion, true);
    }
  }
}

function meetFace(probe: Probe, edge: Edge, from: Vec2, motion: Vec2, isSide: boolean): void {
  const isBox = edge.owner !== null;
  const axisX = isBox ? (isSide ? 1 : 0) : edge.normalX;
  const axisY = isBox ? (isSide ? 0 : 1) : edge.normalY;
  const along = axisX * motion.x + axisY * motion.y;
  const side = along < 0 ? 1 : -1;
  if (along === 0 || side === -edge.outward || (edge.isOneWay && side < 0)) return;
  const boxFace = isSide ? (side > 0 ? edge.maxX : edge.minX) : side > 0 ? edge.maxY : edge.minY;
  const distance = side * (axisX * from.x + axisY * from.y - (isBox ? boxFace : edge.offset));
  const share = Math.max(distance, 0) / Math.abs(along);
  if (distance < -TOLERANCE || share > 1 || share >= probe.touch) return;
  const x = from.x + motion.x * share;
  const y = from.y + motion.y * share;
  if (Math.max(edge.minX - x, x - edge.maxX, edge.minY - y, y - edge.maxY) > TOLERANCE) return;
  probe.hit = edge;
  probe.touch = share;
  probe.normalX = side * axisX;
  probe.normalY = side * axisY;
}
