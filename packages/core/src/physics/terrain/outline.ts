import { TOLERANCE } from '../../level/limits.ts';
import { contains, resolveSurface, type Shape, signedArea } from '../../level/shape.ts';
import { type Bounds, boundsOf, copyBounds, meets, type Vec2 } from '../../math/vector.ts';
import type { BitNames } from '../bit-names.ts';
import { Edge, segment } from '../edge.ts';

/** A part of the level that senses bodies: water, a ladder, a hazard. */
export interface Zone extends Bounds {
  readonly shape: Shape;
  readonly bit: number;
  /** One box for a rectangle; otherwise its outline. */
  readonly edges: readonly Edge[];
}

export function blocks({ kind }: Shape): boolean {
  return kind === 'solid' || kind === 'ledge';
}

export function translated(shape: Shape, dx: number, dy: number): Shape {
  return { ...shape, points: shape.points.map(({ x, y }) => ({ x: x + dx, y: y + dy })) };
}

/** The edges of a solid or a ledge. Of a ledge, only those that face up. */
export function edgesOf(shape: Shape, layers: BitNames): Edge[] {
  const surface = resolveSurface('surface', shape.surface);
  const isOneWay = shape.kind === 'ledge';
  const edges = outlineOf(shape).filter((edge) => !isOneWay || (edge.normalY > 0 && edge.outward >= 0));
  for (const edge of edges) {
    edge.isOneWay = isOneWay;
    if (isOneWay) edge.outward = 1;
    edge.surface = surface;
    edge.layers = layers.claim(surface.layer);
  }
  return edges;
}

export function zoneOf(shape: Shape, kinds: BitNames): Zone {
  const bounds = boundsOf(shape.points);
  const outline = outlineOf(shape);
  const box = new Edge();
  copyBounds(box, bounds);
  const isRectangle = shape.points.length === 4 && !shape.open && outline.every((edge) => !edge.isSloped);
  const { minX, minY, maxX, maxY } = bounds;
  return { minX, minY, maxX, maxY, shape, bit: kinds.claim(shape.kind), edges: isRectangle ? [box] : outline };
}

/** The top of a ladder, which can be stood on. */
export function ladderTop({ minX, maxX, maxY }: Bounds, layers: BitNames): Edge[] {
  const points = [
    { x: minX, y: maxY },
    { x: maxX, y: maxY },
  ];
  return edgesOf({ kind: 'ledge', points, open: true }, layers);
}

/** Whether another ladder carries on above this one. */
export function goesOn(ladder: Bounds, others: readonly Shape[]): boolean {
  const x = (ladder.minX + ladder.maxX) / 2;
  return others.some((shape) => shape.kind === 'ladder' && contains(shape, x, ladder.maxY + TOLERANCE));
}

/** Whether an edge meets the square with this bottom-left corner and side. */
export function crosses(edge: Edge, x: number, y: number, side: number): boolean {
  const distance = edge.normalX * (x + side / 2) + edge.normalY * (y + side / 2) - edge.offset;
  const reach = ((Math.abs(edge.normalX) + edge.normalY) * side) / 2 + TOLERANCE;
  return meets(edge, { minX: x, minY: y, maxX: x + side, maxY: y + side }) && Math.abs(distance) <= reach;
}

/** Drops the edges that two solids share, each being the other's neighbour from end to end. */
export function withoutInnerEdges(edges: readonly Edge[]): Edge[] {
  const keyOf = (edge: Edge, side: number): string =>
    `${edge.minX} ${edge.minY} ${edge.maxX} ${edge.maxY} ${Math.sign(edge.normalX)} ${edge.layers} ${side}`;
  const hasInside = (edge: Edge): boolean => edge.outward !== 0 && !edge.isOneWay;
  const keys = new Set(edges.filter(hasInside).map((edge) => keyOf(edge, edge.outward)));
  return edges.filter((edge) => !hasInside(edge) || !keys.has(keyOf(edge, -edge.outward)));
}

/** Joins edges that continue each other in a straight line. Changes the edges that it keeps. */
export function joined(edges: Edge[]): Edge[] {
  const runs: Edge[] = [];
  for (const edge of edges.sort((a, b) => a.minX - b.minX || a.minY - b.minY)) {
    const run = runs.find((other) => continues(other, edge));
    if (!run) runs.push(edge);
    else {
      run.minY = Math.min(run.minY, edge.minY);
      run.maxY = Math.max(run.maxY, edge.maxY);
      run.maxX = edge.maxX;
    }
  }
  return runs;
}

function continues(run: Edge, edge: Edge): boolean {
  return (
    run.normalX === edge.normalX &&
    run.normalY === edge.normalY &&
    run.outward === edge.outward &&
    run.isOneWay === edge.isOneWay &&
    run.maxX === edge.minX &&
    (edge.normalX > 0 && edge.isSloped ? run.minY === edge.maxY : run.maxY === edge.minY) &&
    (run.surface === edge.surface || JSON.stringify(run.surface) === JSON.stringify(edge.surface))
  );
}

function outlineOf({ points, open }: Shape): Edge[] {
  const area = open ? 0 : signedArea(points);
  const ring: readonly Vec2[] = area < 0 ? [...points].reverse() : points;
  const edges: Edge[] = [];
  for (let i = open ? 1 : 0; i < ring.length; i++) {
    const from = ring.at(i - 1) as Vec2;
    const to = ring[i];
    if (Math.abs(to.x - from.x) + Math.abs(to.y - from.y) > TOLERANCE) edges.push(segment(from, to, area !== 0));
  }
  return edges;
}
