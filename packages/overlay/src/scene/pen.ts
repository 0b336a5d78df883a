import type { Vec2 } from '@surefoot/core';
import type { OverlayView, WorldPoint } from '../options.ts';

/** A dark rim under each line and word, so that they show on any art. */
const RIM = '#0b0e15b0';

export interface Stroke {
  readonly color: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly isClosed?: boolean;
  readonly fill?: string;
  readonly hasRim?: boolean;
}

/** Draws points of the world on a canvas. Widths and radii are CSS pixels. */
export class Pen {
  private readonly context: CanvasRenderingContext2D;
  private readonly view: OverlayView;

  constructor(context: CanvasRenderingContext2D, view: OverlayView) {
    this.context = context;
    this.view = view;
    context.lineJoin = context.lineCap = 'round';
    context.font = '600 11px system-ui, sans-serif';
    context.textAlign = 'center';
  }

  /** Many polylines in one stroke. A point behind the camera breaks its line. */
  lines(polylines: Iterable<readonly WorldPoint[]>, stroke: Stroke): void {
    const { context } = this;
    context.beginPath();
    for (const points of polylines) {
      let drawn = 0;
      for (const point of points) {
        const at = this.view.toScreen(point);
        if (!at) drawn = 0;
        else if (drawn++ === 0) context.moveTo(at.x, at.y);
        else context.lineTo(at.x, at.y);
      }
      if (stroke.isClosed && drawn === points.length) context.closePath();
    }
    this.finish(stroke);
  }

  arrow(from: WorldPoint, direction: WorldPoint, scale: number, color: string): void {
    const tip = offset(from, direction, scale);
    const [tail, head] = [from, tip].map((point) => this.project(point));
    if (!tail || !head || Math.hypot(head.x - tail.x, head.y - tail.y) < 3) return;
    const { context } = this;
    const angle = Math.atan2(tail.y - head.y, tail.x - head.x);
    context.beginPath();
    for (const end of [tail, ...[-0.5, 0.5].map((turn) => polar(head, angle + turn, 6))]) {
      context.moveTo(head.x, head.y);
      context.lineTo(end.x, end.y);
    }
    this.finish({ color, width: 2 });
  }

  dot(point: WorldPoint, color: string, radius = 3): void {
    const at = this.view.toScreen(point);
    if (!at) return;
    this.context.beginPath();
    this.context.arc(at.x, at.y, radius, 0, 2 * Math.PI);
    this.finish({ color, width: 1, fill: color });
  }

  /** Words just above a point. */
  label(point: WorldPoint, text: string, color: string): void {
    const at = this.view.toScreen(point);
    if (!at) return;
    Object.assign(this.context, { strokeStyle: RIM, lineWidth: 4, fillStyle: color });
    this.context.strokeText(text, at.x, at.y - 7);
    this.context.fillText(text, at.x, at.y - 7);
  }

  /** A copy, as a view may hand out the same object each time. */
  private project(point: WorldPoint): Vec2 | null {
    const at = this.view.toScreen(point);
    return at && { x: at.x, y: at.y };
  }

  private finish({ color, width = 2, dash = [], fill, hasRim = true }: Stroke): void {
    const { context } = this;
    context.setLineDash([...dash]);
    if (hasRim) Object.assign(context, { strokeStyle: RIM, lineWidth: width + 2 }).stroke();
    if (fill) Object.assign(context, { fillStyle: fill }).fill();
    Object.assign(context, { strokeStyle: color, lineWidth: width }).stroke();
    context.setLineDash([]);
  }
}

export function offset(from: WorldPoint, by: WorldPoint, scale = 1): WorldPoint {
  const flat = { x: from.x + by.x * scale, y: from.y + by.y * scale };
  return from.z === undefined ? flat : { ...flat, z: from.z + (by.z ?? 0) * scale };
}

function polar({ x, y }: Vec2, angle: number, length: number): Vec2 {
  return { x: x + Math.cos(angle) * length, y: y + Math.sin(angle) * length };
}
