import type { PlatformOptions, Shape, Vec2 } from '@surefoot/core';
import { Graphics } from 'pixi.js';

const COLORS = {
  rock: 0x65414f,
  rim: 0xb5826c,
  grass: 0x69b85e,
  ice: 0xd9f7ff,
  belt: 0xffd04d,
  spring: 0xdf8b9c,
  wood: 0xe0a96d,
};
const ZONES = new Map([
  ['water', { color: 0x3f8fd6, alpha: 0.6 }],
  ['hazard', { color: 0xe8484f, alpha: 0.7 }],
  ['ladder', { color: COLORS.wood, alpha: 0.15 }],
]);
const OTHER_ZONE = { color: 0xffd04d, alpha: 0.25 };
/** Tiles: the thickness of a floor's top, and of the other edges. */
const TOP = 0.18;
const RIM = 0.07;
/** An edge is tested for air about once a tile, up to this many times. */
const MOST_PIECES = 128;

/** Draws a shape that has no art, shifted by `at`. `isSolidAt` tells which of its edges are buried. */
export function drawShape(pen: Graphics, shape: Shape, at: Vec2, isSolidAt: (x: number, y: number) => boolean): void {
  const points = shape.points.map(({ x, y }) => ({ x: x + at.x, y: y + at.y }));
  const isLedge = shape.kind === 'ledge';
  if (shape.kind !== 'solid' && !isLedge) drawZone(pen, shape, points);
  else if (shape.open) {
    const color = topColor(shape, isLedge ? COLORS.wood : COLORS.rim);
    for (let i = 1; i < points.length; i++) {
      const [a, b] = points[i].x < points[i - 1].x ? [points[i - 1], points[i]] : [points[i], points[i - 1]];
      drawBand(pen, a, b, TOP, color);
    }
  } else {
    pen.poly(points).fill(isLedge ? { color: COLORS.wood, alpha: 0.3 } : COLORS.rock);
    const ring = isAnticlockwise(points) ? points : points.toReversed();
    const bare = ring.flatMap((a, i) => bareParts(a, ring[(i + 1) % ring.length], isSolidAt));
    const isTop = ([a, b]: Vec2[]): boolean => a.x - b.x > Math.abs(b.y - a.y) * 0.8;
    for (const [a, b] of isLedge ? [] : bare.filter((edge) => !isTop(edge))) drawBand(pen, a, b, RIM, COLORS.rim);
    for (const [a, b] of bare.filter(isTop))
      drawBand(pen, a, b, TOP, topColor(shape, isLedge ? COLORS.wood : COLORS.grass));
  }
}

/** A platform that has no art, from its bottom-left corner. */
export function plainPlatform({ width, height, oneWay }: PlatformOptions): Graphics {
  const top = Math.min(TOP, height);
  const pen = new Graphics().rect(0, 0, width, height).fill({ color: COLORS.rim, alpha: oneWay ? 0.3 : 1 });
  return pen.rect(0, height - top, width, top).fill(COLORS.wood);
}

function drawZone(pen: Graphics, { kind, open }: Shape, points: Vec2[]): void {
  const style = ZONES.get(kind) ?? OTHER_ZONE;
  if (open) pen.poly(points, false).stroke({ color: style.color, width: RIM });
  else pen.poly(points).fill(style);
  if (kind !== 'ladder') return;
  const [left, right] = range(points.map(({ x }) => x));
  const [bottom, top] = range(points.map(({ y }) => y));
  pen.rect(left + TOP, bottom, RIM, top - bottom).rect(right - TOP - RIM, bottom, RIM, top - bottom);
  for (let y = bottom + 0.25; y < top; y += 0.5) pen.rect(left + TOP, y, right - left - 2 * TOP, RIM);
  pen.fill(COLORS.wood);
}

/** The stretches of an edge that meet the air. */
function bareParts(a: Vec2, b: Vec2, isSolidAt: (x: number, y: number) => boolean): Vec2[][] {
  const outside = aside(a, b, -0.01);
  const pieces = Math.min(Math.ceil(Math.hypot(b.x - a.x, b.y - a.y)), MOST_PIECES);
  const at = (piece: number): Vec2 => ({
    x: a.x + ((b.x - a.x) * piece) / pieces,
    y: a.y + ((b.y - a.y) * piece) / pieces,
  });
  const parts: Vec2[][] = [];
  for (let i = 0; outside && i < pieces; i++) {
    const { x, y } = at(i + 0.5);
    if (!isSolidAt(x + outside.x, y + outside.y)) parts.push([at(i), at(i + 1)]);
  }
  return parts;
}

function range(values: number[]): number[] {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function topColor({ surface = {} }: Shape, usual: number): number {
  if (surface.bounce) return COLORS.spring;
  if (surface.conveyor) return COLORS.belt;
  return (surface.friction ?? 1) < 1 ? COLORS.ice : usual;
}

/** A strip on the left of the way from `a` to `b`, which is inside an anticlockwise shape. */
function drawBand(pen: Graphics, a: Vec2, b: Vec2, width: number, color: number): void {
  const inward = aside(a, b, width);
  if (!inward) return;
  pen.poly([a, b, { x: b.x + inward.x, y: b.y + inward.y }, { x: a.x + inward.x, y: a.y + inward.y }]).fill(color);
}

function aside(a: Vec2, b: Vec2, distance: number): Vec2 | null {
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  return length > 0 ? { x: ((a.y - b.y) / length) * distance, y: ((b.x - a.x) / length) * distance } : null;
}

function isAnticlockwise(points: readonly Vec2[]): boolean {
  const next = (i: number): Vec2 => points[(i + 1) % points.length];
  return points.reduce((area, { x, y }, i) => area + x * next(i).y - next(i).x * y, 0) > 0;
}
