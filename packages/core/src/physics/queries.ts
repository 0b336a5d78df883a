import { checkPoint, TOLERANCE } from '../level/limits.ts';
import { checkRectangle, DEFAULT_SURFACE, type Rectangle } from '../level/shape.ts';
import type { Bounds, Vec2 } from '../math/vector.ts';
import type { Body } from './body.ts';
import { colliderOf, type Hit } from './collision.ts';
import { type Edge, Pool } from './edge.ts';
import { UPRIGHT } from './motion/frame.ts';
import { hitOf } from './motion/manoeuvres.ts';
import type { Mover } from './motion/mover.ts';
import { EVERYTHING, LONGEST_PIECE } from './motion/probe.ts';
import type { Platform } from './platform.ts';
import type { Scene } from './scene.ts';
import { passesZone } from './sensing.ts';
import type { Sensor } from './sensor.ts';
import type { Zone } from './terrain/outline.ts';

/** What a query looks for. */
export interface QueryOptions {
  /** Layers to meet: ['level'] by default. Add 'character' to meet characters. */
  readonly mask?: readonly string[];
  /** A body to leave out, such as the one that is looking. */
  readonly ignore?: Body;
}

/** Everything in a rectangle. */
export interface Overlap {
  /** Whether any of it is in something solid of the level. Ledges are not. */
  readonly isSolid: boolean;
  readonly bodies: Body[];
  readonly platforms: Platform[];
  /** Sensors, and the level's own ladders, water and hazards, for which `sensor` is null. */
  readonly zones: { readonly kind: string; readonly bounds: Bounds; readonly sensor: Sensor | null }[];
}

export function raycast(scene: Scene, from: Vec2, to: Vec2, options: QueryOptions): Hit | null {
  checkPoint('from', from);
  checkPoint('to', to);
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const pieces = Math.ceil((Math.abs(dx) + Math.abs(dy)) / LONGEST_PIECE);
  const probe = aim(scene, { minX: 0, minY: 0, maxX: 0, maxY: 0 }, options);
  probe.reachX = Math.abs(dx) / pieces / 2;
  probe.reachUp = probe.reachDown = Math.abs(dy) / pieces / 2;
  let first: (Vec2 & { time: number; edge: Edge }) | null = null;
  for (let piece = 0; piece < pieces && !(first && first.time <= piece / pieces); piece++) {
    probe.x = from.x + (dx * (piece + 0.5)) / pieces;
    probe.y = from.y + (dy * (piece + 0.5)) / pieces;
    probe.gather();
    for (let i = 0; i < probe.near.count; i++) {
      const edge = probe.near.items[i];
      for (const { x, y, offset } of facesOf(edge)) {
        const closing = -(x * dx + y * dy);
        const distance = x * from.x + y * from.y - offset;
        const time = Math.max(distance / closing, 0);
        if (closing <= 0 || distance < -TOLERANCE || time > 1 || (first && time >= first.time)) continue;
        if (holds(edge, from.x + dx * time, from.y + dy * time)) first = { x: x + 0, y: y + 0, time, edge };
      }
    }
  }
  if (!first) return null;
  const travel = { x: dx * first.time, y: dy * first.time };
  const point = { x: from.x + travel.x, y: from.y + travel.y };
  const { surface, isOneWay, owner } = first.edge;
  return { ...colliderOf(surface, isOneWay, owner), point, normal: { x: first.x, y: first.y }, travel };
}

export function boxCast(scene: Scene, box: Rectangle, motion: Vec2, options: QueryOptions): Hit | null {
  checkPoint('motion', motion);
  const probe = aim(scene, areaOf(box), options);
  const from = { x: probe.x, y: probe.y };
  probe.dx = motion.x;
  probe.dy = motion.y;
  return probe.cast() ? hitOf(probe, from) : null;
}

export function overlap(scene: Scene, box: Rectangle, options: QueryOptions): Overlap {
  const area = areaOf(box);
  const probe = aim(scene, area, options);
  probe.reachX = probe.reachUp = probe.reachDown = 0;
  probe.gather();
  const owners = listOf(probe.near).flatMap((edge) => (edge.owner && probe.clip(edge) ? [edge.owner] : []));
  const levelZones = new Pool<Zone>();
  scene.terrain.findZones(area, levelZones);
  const zones: Overlap['zones'] = [...new Set(listOf(levelZones))]
    .filter((zone) => passesZone(probe, zone))
    .map(({ shape, minX, minY, maxX, maxY }) => ({
      kind: shape.kind,
      bounds: { minX, minY, maxX, maxY },
      sensor: null,
    }));
  for (const found of listOf(scene.sensorGrid.search(area))) {
    const sensor = scene.sensors.get(found.id) as Sensor;
    if (probe.clip(found)) zones.push({ kind: sensor.kind, bounds: sensor.bounds, sensor });
  }
  probe.meets = 0;
  probe.forget();
  const bodies = owners.filter((owner) => owner.isBody);
  return { isSolid: !probe.isFree(), bodies, platforms: owners.filter((owner) => !owner.isBody), zones };
}

function aim(scene: Scene, area: Bounds, { mask = [DEFAULT_SURFACE.layer], ignore }: QueryOptions): Mover {
  const { mover } = scene;
  mover.fit(area);
  mover.frame = UPRIGHT;
  mover.frontX = 0;
  mover.frontY = 1;
  mover.body = ignore ?? null;
  mover.mask = mask.reduce((bits, name) => bits | scene.layers.find(name), 0);
  mover.layers = 0;
  mover.meets = EVERYTHING;
  mover.forget();
  if (mover.mask & scene.bodyLayers) scene.trackBodies();
  return mover;
}

/** The sides of an edge or box that stop a ray, each as the line normal · point = offset. */
function facesOf(edge: Edge): (Vec2 & { offset: number })[] {
  if (edge.owner === null) {
    const sides = edge.outward === 0 ? [1, -1] : [edge.outward];
    return sides.map((side) => ({ x: side * edge.normalX, y: side * edge.normalY, offset: side * edge.offset }));
  }
  const top = { x: 0, y: 1, offset: edge.maxY };
  if (edge.isOneWay) return [top];
  return [
    top,
    { x: 0, y: -1, offset: -edge.minY },
    { x: 1, y: 0, offset: edge.maxX },
    { x: -1, y: 0, offset: -edge.minX },
  ];
}

function holds(area: Bounds, x: number, y: number): boolean {
  return Math.max(area.minX - x, x - area.maxX, area.minY - y, y - area.maxY) <= TOLERANCE;
}

function areaOf(box: Rectangle): Bounds {
  checkRectangle('box', box);
  return { minX: box.x, minY: box.y, maxX: box.x + box.width, maxY: box.y + box.height };
}

function listOf<T>({ items, count }: Pool<T>): T[] {
  return items.slice(0, count);
}
