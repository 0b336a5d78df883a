import { boxShape, type Level, type Rectangle, type Shape, TILES, type Tile, type Vec2 } from '@surefoot/core';
import { Sheet, type Style } from './sheet.ts';

/** Draws one kind of thing. Pass more to `drawLevel` to lay them over the level. */
export type Drawing = (sheet: Sheet, level: Level) => void;

const KINDS: ReadonlyMap<string, Style> = new Map([
  ['solid', { label: 'solid', color: '#48505e', fill: 0.8 }],
  ['ledge', { label: 'ledge', color: '#e08600', fill: 0.3 }],
  ['ladder', { label: 'ladder', color: '#2a9d4a', fill: 0.35 }],
  ['water', { label: 'water', color: '#2b83e0', fill: 0.35 }],
  ['hazard', { label: 'hazard', color: '#dc2f2f', fill: 0.45 }],
]);
const SENSOR: Style = { label: 'sensor', color: '#0aa5a5', fill: 0.25 };
const PLATFORM: Style = { label: 'moving platform', color: '#8e44d0', fill: 0.6 };
const JOURNEY: Style = { label: 'its path', color: '#8e44d0', fill: 0, isDashed: true };
const OBJECT: Style = { label: 'object', color: '#8a7a55', fill: 0, isDashed: true };
const HERO: Style = { label: 'hero at spawn', color: '#e0189a', fill: 0.8 };

/** Past this many objects, their names would hide the level. */
const MOST_LABELS = 200;

/** The level as an SVG. */
export function drawLevel(level: Level, overlays: readonly Drawing[] = []): string {
  const sheet = new Sheet(level);
  for (const draw of [drawObjects, drawCollision, drawPlatforms, drawSpawn, ...overlays]) draw(sheet, level);
  return sheet.toString();
}

function drawCollision(sheet: Sheet, { tiles, shapes }: Level): void {
  const draw = ({ kind, points, open }: Shape, place: (point: Vec2) => Vec2): void => {
    const style = KINDS.get(kind) ?? SENSOR;
    if (open) sheet.line(points.map(place), style);
    else sheet.polygon(anticlockwise(points).map(place), style);
  };
  // A row of plain squares is one rectangle, which keeps the picture of a large level small.
  const squares = new Set<Tile | null>([TILES.square, TILES.water]);
  tiles.forEach((tile, x, y) => {
    let length = 1;
    if (squares.has(tile)) {
      if (tiles.get(x - 1, y) === tile) return;
      while (tiles.get(x + length, y) === tile) length++;
    }
    for (const shape of tile.shapes) draw(shape, (point) => ({ x: x + point.x * length, y: y + point.y }));
  });
  for (const shape of shapes) draw(shape, (point) => point);
}

function drawPlatforms(sheet: Sheet, { platforms }: Level): void {
  for (const platform of platforms) {
    const { path = [], width, height, repeat } = platform;
    const stops = [platform, ...path, ...(repeat === 'loop' ? [platform] : [])];
    sheet.polygon(corners(platform), PLATFORM);
    sheet.line(
      stops.map(({ x, y }) => ({ x: x + width / 2, y: y + height / 2 })),
      JOURNEY,
    );
  }
}

function drawObjects(sheet: Sheet, { objects }: Level): void {
  const named = objects.filter(({ name, type }) => name || type);
  for (const object of objects) {
    const { x, y, width, height, points } = object;
    const dot = 3 / sheet.scale;
    if (points) sheet.line(points, OBJECT);
    else
      sheet.polygon(
        corners(width + height > 0 ? object : { x: x - dot, y: y - dot, width: 2 * dot, height: 2 * dot }),
        OBJECT,
      );
  }
  for (const { x, y, height, name, type } of named.length <= MOST_LABELS ? named : []) {
    sheet.label({ x, y: y + height }, name || type, OBJECT);
  }
}

function drawSpawn(sheet: Sheet, { spawn }: Level): void {
  sheet.polygon(corners({ x: spawn.x - 0.375, y: spawn.y, width: 0.75, height: 1.5 }), HERO);
}

function corners(rectangle: Rectangle): readonly Vec2[] {
  return boxShape('', rectangle).points;
}

function anticlockwise(points: readonly Vec2[]): readonly Vec2[] {
  const next = (i: number): Vec2 => points[(i + 1) % points.length];
  return points.reduce((sum, a, i) => sum + a.x * next(i).y - a.y * next(i).x, 0) < 0 ? points.toReversed() : points;
}
