import { checkPoint } from '../level/limits.ts';
import { checkRectangle, DEFAULT_SURFACE, type Rectangle } from '../level/shape.ts';
import type { Bounds, Vec2 } from '../math/vector.ts';
import type { Body } from './body.ts';
import { colliderOf, type Hit } from './collision.ts';
import { Pool } from './edge.ts';
import { UPRIGHT } from './motion/frame.ts';
import { hitOf } from './motion/manoeuvres.ts';
import type { Mover } from './motion/mover.ts';
import { EVERYTHING } from './motion/probe.ts';
import { castRay } from './motion/ray.ts';
import type { Platform } from './platform.ts';
import type { Scene } from './scene.ts';
import { passesZone } from './sensing.ts';
import type { Sensor } from './sensor.ts';
import type { Zone } from './terrain/outline.ts';

const LEVEL = [DEFAULT_SURFACE.layer];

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
  const motion = { x: to.x - from.x, y: to.y - from.y };
  const probe = aim(scene, options);
  castRay(probe, from, motion);
  if (probe.hit === null) return null;
  const travel = { x: motion.x * probe.touch, y: motion.y * probe.touch };
  const point = { x: from.x + travel.x, y: from.y + travel.y };
  const { surface, isOneWay, owner } = probe.hit;
  return {
    ...colliderOf(surface, isOneWay, owner),
    point,
    normal: { x: probe.normalX + 0, y: probe.normalY + 0 },
    travel,
  };
}

export function rayShare(scene: Scene, from: Vec2, motion: Vec2, options: QueryOptions): number {
  checkPoint('from', from);
  checkPoint('motion', motion);
  castRay(aim(scene, options), from, motion);
  return scene.mover.touch;
}

export function boxCast(scene: Scene, box: Rectangle, motion: Vec2, options: QueryOptions): Hit | null {
  checkPoint('motion', motion);
  const probe = aim(scene, options);
  probe.fit(areaOf(box));
  const from = { x: probe.x, y: probe.y };
  probe.dx = motion.x;
  probe.dy = motion.y;
  return probe.cast() ? hitOf(probe, from) : null;
}

export function overlap(scene: Scene, box: Rectangle, options: QueryOptions): Overlap {
  const area = areaOf(box);
  const probe = aim(scene, options);
  probe.fit(area);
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

function aim(scene: Scene, { mask = LEVEL, ignore }: QueryOptions): Mover {
  const { mover } = scene;
  mover.frame = UPRIGHT;
  mover.frontX = 0;
  mover.frontY = 1;
  mover.body = ignore ?? null;
  mover.mask = 0;
  for (let i = 0; i < mask.length; i++) mover.mask |= scene.layers.find(mask[i]);
  mover.layers = 0;
  mover.meets = EVERYTHING;
  mover.forget();
  if (mover.mask & scene.bodyLayers) scene.trackBodies();
  return mover;
}

function areaOf(box: Rectangle): Bounds {
  checkRectangle('box', box);
  return { minX: box.x, minY: box.y, maxX: box.x + box.width, maxY: box.y + box.height };
}

function listOf<T>({ items, count }: Pool<T>): T[] {
  return items.slice(0, count);
}
