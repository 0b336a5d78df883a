import { TOLERANCE } from '../../level/limits.ts';
import type { Bounds } from '../../math/vector.ts';
import { type Edge, ROUNDING, SHALLOW, TIE } from '../edge.ts';

/**
 * An upright box with a motion, tested against one edge at a time on three axes: x, y and the edge's normal.
 *
 * Whether the two meet is decided with the box shrunk by the tolerance, so a box that only grazes a surface or a
 * buried corner never meets it: that is why there are no seams. Where it stops is decided at full size, so it rests
 * exactly on what it hit. Numbers travel in fields, as passing fractions to a function would allocate.
 */
export class SweptBox {
  /** The middle of its feet. */
  x = 0;
  y = 0;
  half = 0;
  height = 0;
  dx = 0;
  dy = 0;
  /** The side from which one-way edges block. */
  frontX = 0;
  frontY = 1;
  /** Set by `clip`: the share of the motion at which the two first touch, and the normal there. */
  touch = 0;
  /** The same for the shrunk box, which meets a face sooner than a corner that is flush with it. */
  enter = 0;
  clipX = 0;
  clipY = 0;

  /** Takes the place and size of an area, standing still. */
  fit(area: Bounds): void {
    this.x = (area.minX + area.maxX) / 2;
    this.y = area.minY;
    this.half = (area.maxX - area.minX) / 2;
    this.height = area.maxY - area.minY;
    this.dx = this.dy = 0;
  }

  /** Whether the box overlaps the edge anywhere on the line of its motion, from its start onward. */
  clip(edge: Edge): boolean {
    const { dx, dy, y, half, height } = this;
    const left = this.x - half;
    const right = this.x + half;
    let enter = -Infinity;
    let exit = Infinity;
    let touch = -Infinity;
    let normalX = 0;
    let normalY = 0;
    if (dx === 0) {
      if (right <= edge.minX + TOLERANCE || left >= edge.maxX - TOLERANCE) return false;
    } else {
      const speed = Math.abs(dx);
      const gap = dx > 0 ? edge.minX - right : left - edge.maxX;
      enter = (gap + TOLERANCE) / speed;
      exit = ((dx > 0 ? edge.maxX - left : right - edge.minX) - TOLERANCE) / speed;
      touch = gap / speed;
      normalX = dx > 0 ? -1 : 1;
    }
    if (dy === 0) {
      if (y + height <= edge.minY + TOLERANCE || y >= edge.maxY - TOLERANCE) return false;
    } else {
      const speed = Math.abs(dy);
      const near = dy > 0 ? edge.minY - (y + height) : y - edge.maxY;
      const nearTime = (near + TOLERANCE) / speed;
      exit = Math.min(exit, ((dy > 0 ? edge.maxY - y : y + height - edge.minY) - TOLERANCE) / speed);
      touch = Math.max(touch, near / speed);
      if (nearTime - TIE / speed > enter) {
        enter = nearTime;
        normalX = 0;
        normalY = dy > 0 ? -1 : 1;
      }
    }
    if (edge.isSloped) {
      const radius = Math.abs(edge.normalX) * half + (edge.normalY * height) / 2;
      const distance = edge.normalX * this.x + edge.normalY * (y + height / 2) - edge.offset;
      const closing = -(edge.normalX * dx + edge.normalY * dy);
      if (closing === 0) {
        if (Math.abs(distance) >= radius - TOLERANCE) return false;
      } else {
        const side = closing > 0 ? 1 : -1;
        const speed = Math.abs(closing);
        const near = side * distance - radius;
        const nearTime = (near + TOLERANCE) / speed;
        exit = Math.min(exit, (side * distance + radius - TOLERANCE) / speed);
        touch = Math.max(touch, near / speed);
        if (nearTime + TIE / speed > enter) {
          enter = nearTime;
          normalX = side * edge.normalX;
          normalY = side * edge.normalY;
        }
      }
    }
    if (!(enter < exit && exit > 0)) return false;
    this.touch = touch;
    this.enter = enter;
    this.clipX = normalX;
    this.clipY = normalY;
    return true;
  }

  /** Whether the box overlaps the edge at any moment of its motion. Ending right on it is not enough. */
  passes(edge: Edge): boolean {
    return this.clip(edge) && (this.touch <= 0 || (1 - this.touch) * (Math.abs(this.dx) + Math.abs(this.dy)) > TIE);
  }

  /** Whether the edge stops the motion. One that the box is well inside lets it go. */
  isStoppedBy(edge: Edge): boolean {
    if (!this.passes(edge) || (this.enter < 0 && !this.pressesOn(edge))) return false;
    return !edge.isOneWay || this.clipX * this.frontX + this.clipY * this.frontY > 0;
  }

  /** For a box that starts out overlapping: whether it is only just in, and going deeper. Sets the normal. */
  private pressesOn(edge: Edge): boolean {
    const { x, y, half, height } = this;
    const left = x + half - edge.minX;
    const right = edge.maxX - (x - half);
    const below = y + height - edge.minY;
    const above = edge.maxY - y;
    const distance = edge.normalX * x + edge.normalY * (y + height / 2) - edge.offset;
    const radius = Math.abs(edge.normalX) * half + (edge.normalY * height) / 2;
    const across = edge.isSloped ? radius - Math.abs(distance) : Infinity;
    const depth = Math.min(left, right, below, above, across);
    const side = distance < 0 ? -1 : 1;
    this.clipX = depth === across ? side * edge.normalX : depth === right ? 1 : depth === left ? -1 : 0;
    this.clipY = depth === across ? side * edge.normalY : this.clipX !== 0 ? 0 : depth === above ? 1 : -1;
    return depth <= SHALLOW && this.dx * this.clipX + this.dy * this.clipY < -ROUNDING;
  }
}
