import { contains } from '../level/shape.ts';
import { Area, Vector } from '../math/vector.ts';
import type { Body } from './body.ts';
import { Pool, SHALLOW } from './edge.ts';
import { worldX, worldY } from './motion/frame.ts';
import type { Probe } from './motion/probe.ts';
import { SweptBox } from './motion/swept-box.ts';
import type { Scene } from './scene.ts';
import type { Sensor } from './sensor.ts';
import type { Zone } from './terrain/outline.ts';

const NONE: readonly Sensor[] = [];

/** What one body is in and has passed through. Bits stand for kinds. Only a body that has met something has one. */
export class Senses {
  /** The level's zones and the sensors that it was in at the end of the last tick. */
  zones = 0;
  sensors = NONE;
  /** The kinds of both: those it is in, and those it touched at any time in the last tick. */
  inside = 0;
  touched = 0;
  /** What it has crossed since. */
  crossedZones = 0;
  crossedSensors = NONE;
}

/** Sweeps bodies along their real paths through zones and sensors, and turns the difference into events. */
export class Sensing {
  readonly point = new Vector();
  private readonly scene: Scene;
  private readonly box = new SweptBox();
  private readonly area = new Area();
  private readonly zones = new Pool<Zone>();
  private readonly sensors = new Pool<Sensor>();

  constructor(scene: Scene) {
    this.scene = scene;
  }

  /** Notes what lies along a probe's trail. The body is already at its end. */
  follow(body: Body, { trail, frame }: Probe): void {
    const { box, area } = this;
    const points = trail.items;
    for (let i = 2; i < trail.count; i += 2) {
      const x = worldX(frame, points[i - 2], points[i - 1]);
      const y = worldY(frame, points[i - 2], points[i - 1]);
      body.boundsInto(area);
      box.fit(area);
      box.x += x - body.position.x;
      box.y += y - body.position.y;
      box.dx = worldX(frame, points[i], points[i + 1]) - x;
      box.dy = worldY(frame, points[i], points[i + 1]) - y;
      this.noteCrossings(body);
    }
  }

  /** The same for one straight step, which the body has just made. */
  followStep(body: Body, step: SweptBox): void {
    const { box, area } = this;
    body.boundsInto(area);
    box.fit(area);
    box.x -= step.dx;
    box.y -= step.dy;
    box.dx = step.dx;
    box.dy = step.dy;
    this.noteCrossings(body);
  }

  /** Ends a body's tick: works out what it is in now, and posts what has changed. */
  settle(body: Body): void {
    const { sensors } = this;
    body.boundsInto(this.area);
    this.box.fit(this.area);
    const zones = this.look(body);
    if (body.senses === null && zones === 0 && sensors.count === 0) return;
    body.senses ??= new Senses();
    const { senses } = body;
    const before = senses.sensors;
    let isSame = sensors.count === before.length && senses.crossedSensors === NONE;
    let inside = zones;
    for (let i = 0; i < sensors.count; i++) {
      isSame &&= sensors.items[i] === before[i];
      inside |= sensors.items[i].bit;
    }
    const met = zones | senses.crossedZones;
    senses.touched = met | inside;
    this.postZones(body, 'entered', met & ~senses.zones);
    if (!isSame) this.postSensors(body, senses);
    this.postZones(body, 'exited', (met | senses.zones) & ~zones);
    senses.zones = zones;
    senses.inside = inside;
    senses.crossedZones = 0;
  }

  /** Takes back a body's entry into a sensor, or into the level's zones of a kind. */
  forget(body: Body, sensor: Sensor | null, kind: string): void {
    const { senses } = body;
    if (senses === null) return;
    if (sensor) senses.sensors = senses.sensors.filter((other) => other !== sensor);
    else senses.zones &= ~this.scene.kinds.find(kind);
  }

  /** Whether `point` is in a zone of a kind, or in such a sensor that would notice the body. */
  holdsPoint(body: Body, kind: string): boolean {
    const { box, point, sensors } = this;
    const bit = this.scene.kinds.find(kind);
    if (bit === 0) return false;
    // Just large enough to count, so that a point on the joint of two tiles is in both.
    box.x = point.x;
    box.y = point.y - SHALLOW;
    box.half = SHALLOW;
    box.height = 2 * SHALLOW;
    box.dx = box.dy = 0;
    let bits = this.look(body);
    for (let i = 0; i < sensors.count; i++) bits |= sensors.items[i].bit;
    return (bits & bit) !== 0;
  }

  private noteCrossings(body: Body): void {
    const { sensors } = this;
    const zones = this.look(body);
    if (zones === 0 && sensors.count === 0) return;
    body.senses ??= new Senses();
    const { senses } = body;
    senses.crossedZones |= zones;
    for (let i = 0; i < sensors.count; i++) {
      const sensor = sensors.items[i];
      if (!senses.sensors.includes(sensor) && !senses.crossedSensors.includes(sensor)) {
        senses.crossedSensors = [...senses.crossedSensors, sensor];
      }
    }
  }

  /** Gives the kinds of the zones that `box` passes, and leaves the sensors that it passes in `sensors`. */
  private look(body: Body): number {
    const { box, area, zones, sensors, scene } = this;
    area.minX = box.x - box.half + Math.min(box.dx, 0);
    area.maxX = box.x + box.half + Math.max(box.dx, 0);
    area.minY = box.y + Math.min(box.dy, 0);
    area.maxY = box.y + box.height + Math.max(box.dy, 0);
    zones.count = sensors.count = 0;
    const { terrain } = scene;
    if (terrain.hasZones && !terrain.cells.isUnsensed(area)) terrain.findZones(area, zones);
    let bits = 0;
    for (let i = 0; i < zones.count; i++) {
      const zone = zones.items[i];
      if (!(bits & zone.bit) && passesZone(box, zone)) bits |= zone.bit;
    }
    if (scene.sensorGrid.size === 0) return bits;
    const { items, count } = scene.sensorGrid.search(area);
    for (let i = 0; i < count; i++) {
      const isNoticed = items[i].layers === -1 || items[i].layers & body.tuning.layers;
      if (isNoticed && box.passes(items[i])) sensors.add(scene.sensors.get(items[i].id) as Sensor);
    }
    return bits;
  }

  private postZones(body: Body, name: 'entered' | 'exited', bits: number): void {
    const { outbox, kinds } = this.scene;
    if (bits === 0 || !outbox.wants(body, name)) return;
    for (const kind of kinds.namesOf(bits)) outbox.post(name, { body, kind, sensor: null });
  }

  private postSensors(body: Body, senses: Senses): void {
    const { outbox } = this.scene;
    const now = this.sensors.items.slice(0, this.sensors.count);
    const met = [...new Set([...senses.sensors, ...senses.crossedSensors, ...now])];
    for (const sensor of met) {
      const event = { body, kind: sensor.kind, sensor };
      if (!senses.sensors.includes(sensor)) outbox.post('entered', event);
      if (!now.includes(sensor)) outbox.post('exited', event);
    }
    for (const sensor of senses.crossedSensors) senses.touched |= sensor.bit;
    senses.sensors = now;
    senses.crossedSensors = NONE;
  }
}

export function passesZone(box: SweptBox, { edges, shape }: Zone): boolean {
  for (let i = 0; i < edges.length; i++) if (box.passes(edges[i])) return true;
  return edges.length > 1 && contains(shape, box.x, box.y + box.height / 2);
}
