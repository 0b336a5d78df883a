import { type Bounds, clamp, type Shape, type Vec2, type World } from '@surefoot/core';
import { boxOutline } from './body-shape.ts';
import type { Pen } from './pen.ts';

/** Cells across and down that are drawn at most, about the middle of the view. */
const MOST_CELLS = 128;
const KIND_COLORS = new Map([
  ['solid', '#cfd8ea'],
  ['ledge', '#ffd166'],
  ['ladder', '#e0a060'],
  ['water', '#5cb8ff'],
  ['hazard', '#ff6b6b'],
  ['platform', '#6ff0e0'],
]);
const OTHER_KIND = '#d3a6ff';

/** Draws what the physics knows of an area: tiles, free shapes, platforms and sensors. */
export function drawLevelShapes(pen: Pen, { level, physics }: World, area: Bounds): void {
  const outlines = new Map<string, Vec2[][]>();
  const add = (kind: string, points: Vec2[]): void => {
    if (!outlines.get(kind)?.push(points)) outlines.set(kind, [points]);
  };
  const place = ({ kind, points, open }: Shape, x: number, y: number): void => {
    const placed = points.map((point) => ({ x: point.x + x, y: point.y + y }));
    add(kind, open ? placed : [...placed, placed[0]]);
  };
  const [left, right] = cellsBetween(area.minX, area.maxX, level.width);
  const [bottom, top] = cellsBetween(area.minY, area.maxY, level.height);
  for (let y = bottom; y < top; y++) {
    for (let x = left; x < right; x++) for (const shape of physics.tileAt(x, y)?.shapes ?? []) place(shape, x, y);
  }
  for (const shape of level.shapesIn(area)) place(shape, 0, 0);
  for (const { position, options } of physics.platforms) {
    const { x, y } = position;
    add('platform', boxOutline({ minX: x, minY: y, maxX: x + options.width, maxY: y + options.height }));
  }
  for (const { kind, bounds } of physics.sensors) add(kind, boxOutline(bounds));
  for (const [kind, lines] of outlines) {
    pen.lines(lines, { color: KIND_COLORS.get(kind) ?? OTHER_KIND, width: kind === 'ledge' ? 2 : 1, hasRim: false });
  }
}

function cellsBetween(low: number, high: number, size: number): number[] {
  const spare = Math.max(high - low - MOST_CELLS, 0) / 2;
  return [Math.floor(low + spare), Math.ceil(high - spare)].map((cell) => clamp(cell, 0, Math.ceil(size)));
}
