import type { Body, Bounds, Physics, Vec2 } from '@surefoot/core';
import { type ColorSource, Graphics } from 'pixi.js';

const COLORS = {
  body: 0x82dbee,
  contact: 0xe8484f,
  velocity: 0xffd04d,
  solid: 0xff3df0,
  ledge: 0xf58a3c,
  zone: 0x3dfff0,
};
/** A velocity is drawn as the way that it would go in this many seconds. */
const VELOCITY_SECONDS = 0.1;

/** Thin lines in tiles, y up, that show what the physics sees. Call `clear()` and draw again each frame. */
export class Gizmos extends Graphics {
  /** A line through points. */
  line(points: readonly Vec2[], color: ColorSource = 0xffffff, isClosed = false): this {
    return points.length < 2 ? this : this.poly([...points], isClosed).stroke({ color, pixelLine: true });
  }

  /** The outline of an area. */
  box({ minX, minY, maxX, maxY }: Bounds, color: ColorSource = 0xffffff): this {
    return this.rect(minX, minY, maxX - minX, maxY - minY).stroke({ color, pixelLine: true });
  }

  /** A vector, drawn from a point. */
  arrow(from: Vec2, by: Vec2, color: ColorSource = 0xffffff): this {
    const length = Math.hypot(by.x, by.y);
    if (length === 0) return this;
    const tip = { x: from.x + by.x, y: from.y + by.y };
    const head = Math.min(0.15 / length, 0.5);
    const barb = (side: number): Vec2 => ({
      x: tip.x - (by.x + side * by.y) * head,
      y: tip.y - (by.y - side * by.x) * head,
    });
    return this.line([from, tip], color).line([barb(0.6), tip, barb(-0.6)], color);
  }

  /** A body's box, its velocity and its contacts with their normals. */
  body(body: Body, alpha = 1): this {
    const drawn = body.interpolate(alpha);
    const [dx, dy] = [drawn.x - body.position.x, drawn.y - body.position.y];
    const { minX, minY, maxX, maxY } = body.bounds;
    this.box({ minX: minX + dx, minY: minY + dy, maxX: maxX + dx, maxY: maxY + dy }, COLORS.body);
    const middle = { x: (minX + maxX) / 2 + dx, y: (minY + maxY) / 2 + dy };
    this.arrow(middle, scaled(body.velocity, VELOCITY_SECONDS), COLORS.velocity);
    this.arrow(drawn, scaled(body.floorNormal, 0.5), COLORS.contact);
    for (const { point, normal } of body.collisions) this.arrow(point, scaled(normal, 0.5), COLORS.contact);
    return this;
  }

  /** The outline of every tile, shape, platform and sensor in an area, such as `camera.view`. */
  collision(physics: Physics, area: Bounds): this {
    const { level } = physics;
    const colorOf = (kind: string): number => (kind === 'solid' || kind === 'ledge' ? COLORS[kind] : COLORS.zone);
    for (let y = Math.max(Math.floor(area.minY), 0); y < Math.min(area.maxY, level.height); y++) {
      for (let x = Math.max(Math.floor(area.minX), 0); x < Math.min(area.maxX, level.width); x++) {
        for (const { kind, points, open } of physics.tileAt(x, y)?.shapes ?? []) {
          this.line(
            points.map((point) => ({ x: point.x + x, y: point.y + y })),
            colorOf(kind),
            !open,
          );
        }
      }
    }
    for (const { kind, points, open } of level.shapesIn(area)) this.line(points, colorOf(kind), !open);
    for (const { position, options } of physics.platforms) {
      const { x, y } = position;
      this.box(
        { minX: x, minY: y, maxX: x + options.width, maxY: y + options.height },
        colorOf(options.oneWay ? 'ledge' : 'solid'),
      );
    }
    for (const sensor of physics.sensors) this.box(sensor.bounds, COLORS.zone);
    return this;
  }
}

function scaled({ x, y }: Vec2, by: number): Vec2 {
  return { x: x * by, y: y * by };
}
