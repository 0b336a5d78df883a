import { TOLERANCE } from '../../level/limits.ts';
import { type Edge, SHALLOW, TIE } from '../edge.ts';
import type { Probe } from './probe.ts';

/** Finds the floor under a probe, and how far that floor goes on unchanged. */
export class Footing {
  /** How far down to look, and the least upward part of a normal that counts as a floor. */
  depth = 0;
  floorLimit = 0;
  edge: Edge | null = null;
  normalX = 0;
  normalY = 1;
  /** Horizontal distance ahead to the next crest, dip or end. */
  reach = 0;

  /**
   * Puts the probe on the floor that it would next walk on in `direction` (-1 or 1), or stands on (0).
   * False, with the probe unmoved, when the nearest thing below is too far or too steep.
   */
  find(probe: Probe, direction: number): boolean {
    probe.reachX = probe.reachUp = 0;
    probe.reachDown = this.depth;
    probe.gather();
    const { near, x, y } = probe;
    const left = x - probe.half;
    const right = x + probe.half;
    // An edge that only touches counts on the side that the probe is heading for, and not on the other.
    const leftEnd = left + (direction < 0 ? -1 : 1) * TOLERANCE;
    const rightEnd = right + (direction > 0 ? 1 : -1) * TOLERANCE;
    const lowest = y - this.depth - TOLERANCE;
    let steepHeight = -Infinity;
    let floorHeight = -Infinity;
    let bestClimb = 0;
    let bestOffset = 0;
    let isInVee = false;
    let best: Edge | null = null;
    for (let i = 0; i < near.count; i++) {
      const edge = near.items[i];
      if (rightEnd <= edge.minX || leftEnd >= edge.maxX) continue;
      let height = edge.maxY;
      let normalX = 0;
      let normalY = 1;
      let reach = direction > 0 ? edge.maxX - left : right - edge.minX;
      if (edge.isSloped) {
        // The box rests on a slope by its uphill corner, until that corner passes the slope's top end.
        const uphill = edge.normalX < 0 ? 1 : -1;
        const corner = uphill > 0 ? right : left;
        const toTop = uphill > 0 ? edge.maxX - right : left - edge.minX;
        if (toTop > (direction === -uphill ? -1 : 1) * TOLERANCE) {
          normalX = edge.normalX;
          normalY = edge.normalY;
          height = Math.max(edge.minY, Math.min((edge.offset - normalX * corner) / normalY, height));
          if (direction === uphill) reach = toTop;
        } else if (direction === -uphill) reach = -toTop;
      }
      // Depths are taken along the normal, as on a steep face a hair's breadth sideways is a long way up.
      if ((height - y) * normalY > SHALLOW || height < lowest) continue;
      if (edge.isOneWay && normalX * probe.frontX + normalY * probe.frontY <= 0) continue;
      if (normalY < this.floorLimit) {
        steepHeight = Math.max(steepHeight, height - TOLERANCE / normalY);
        continue;
      }
      if (height < floorHeight - SHALLOW) continue;
      // Among floors at one height: the one that rises most ahead, then the one most under the feet, then the level
      // before a platform, then the longest. None of these depends on the order of the edges.
      const climb = direction === 0 ? normalY : -normalX * direction;
      const offset = Math.max(edge.minX - x, x - edge.maxX, 0);
      let lead = best === null || height > floorHeight + SHALLOW ? 1 : climb - bestClimb;
      if (lead >= TIE) isInVee = false;
      else if (lead > -TIE && normalX * this.normalX < 0) isInVee = true;
      if (Math.abs(lead) < TIE) lead = bestOffset - offset;
      if (Math.abs(lead) < TIE) lead = ((best as Edge).owner?.id ?? 0) - (edge.owner?.id ?? 0);
      if (lead === 0) lead = reach - this.reach;
      floorHeight = Math.max(floorHeight, height);
      if (lead <= 0) continue;
      best = edge;
      bestClimb = climb;
      bestOffset = offset;
      this.normalX = normalX;
      this.normalY = normalY;
      this.reach = reach;
    }
    if (best === null || steepHeight > floorHeight) return false;
    this.edge = best;
    if (isInVee) {
      this.normalX = 0;
      this.normalY = 1;
    }
    // On a slope the height comes out a bit differently each time, which must not move a body at rest.
    if (this.normalX === 0 || Math.abs(floorHeight - y) > TIE) probe.y = floorHeight;
    return true;
  }
}
