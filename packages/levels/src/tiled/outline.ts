import { cosDegrees, sinDegrees, type Vec2 } from '@surefoot/core';
import type { Fields } from '../document/fields.ts';
import type { SourceObject } from '../document/map-document.ts';
import { apply, cornersOf, placeIn, turn } from '../document/placement.ts';

type Geometry = Pick<SourceObject, 'points' | 'open' | 'form'>;

/** The outline of an object that is not a tile, turned and moved to `anchor`. */
export function outlineOf(object: Fields, anchor: Vec2): Geometry {
  const { points, open, form } = localOutline(object);
  const turned = turn(object.number('rotation', 0), anchor);
  return { points: points.map((point) => apply(turned, point)), open, form };
}

function localOutline(object: Fields): Geometry {
  for (const key of ['polygon', 'polyline']) {
    const points = object.children(key, 'point').map((point) => ({ x: point.number('x'), y: point.number('y') }));
    if (points.length > 0) return { points, open: key === 'polyline' || points.length < 3, form: 'outline' };
  }
  const [width, height] = [object.number('width', 0), object.number('height', 0)];
  const start = { x: 0, y: 0 };
  if (object.flag('point') || (width === 0 && height === 0)) return { points: [start], open: true, form: 'point' };
  if (width === 0 || height === 0) return { points: [start, { x: width, y: height }], open: true, form: 'outline' };
  const radius = Math.min(width, height) / 2;
  if (object.flag('capsule')) return rounded(width, height, radius, radius);
  if (object.flag('ellipse')) return rounded(width, height, width / 2, height / 2);
  return { points: cornersOf(placeIn(0, 0, width, height)), open: false, form: object.has('text') ? 'text' : 'box' };
}

const SIDES_PER_CORNER = 4;
export const POINTS_PER_ROUND_SHAPE = 4 * (SIDES_PER_CORNER + 1);

/** For each corner of a rounded shape, clockwise from the bottom right, the directions from its centre. */
const CORNERS = /* @__PURE__ */ [0, 1, 2, 3].map((corner) =>
  Array.from({ length: SIDES_PER_CORNER + 1 }, (_, side) => {
    const angle = 90 * (corner + side / SIDES_PER_CORNER);
    return { x: cosDegrees(angle), y: sinDegrees(angle) };
  }),
);

function rounded(width: number, height: number, radiusX: number, radiusY: number): Geometry {
  const points: Vec2[] = [];
  for (const [corner, directions] of CORNERS.entries()) {
    const centreX = corner === 0 || corner === 3 ? width - radiusX : radiusX;
    const centreY = corner < 2 ? height - radiusY : radiusY;
    for (const { x, y } of directions) points.push({ x: centreX + radiusX * x, y: centreY + radiusY * y });
  }
  return { points, open: false, form: 'outline' };
}
