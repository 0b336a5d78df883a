import { findById, Roster } from '../data/roster.ts';
import type { Level } from '../level/level.ts';
import { Area, type Bounds, Vector } from '../math/vector.ts';
import { BitNames } from './bit-names.ts';
import type { Body } from './body.ts';
import { Tunings } from './body-settings.ts';
import { BoxGrid } from './box-grid.ts';
import type { Contact } from './collision.ts';
import { Edge, Pool } from './edge.ts';
import { Outbox } from './events.ts';
import * as Flag from './flags.ts';
import { clearFloor, Mover } from './motion/mover.ts';
import { SweptBox } from './motion/swept-box.ts';
import type { Platform } from './platform.ts';
import { Sensing } from './sensing.ts';
import type { Sensor } from './sensor.ts';
import { Terrain } from './terrain/terrain.ts';

/** The insides of one Physics: what is in the world, the indexes over it, and the solver's scratch space. */
export class Scene {
  readonly tickRate: number;
  readonly dt: number;
  /** Only tells one tick from the next, and never goes back. */
  tick = 0;
  nextId = 1;
  terrain: Terrain;
  readonly layers = new BitNames('collision layers');
  readonly kinds = new BitNames('kinds of sensor');
  readonly tunings = new Tunings(this.layers);
  readonly bodies = new Roster<Body>();
  readonly platforms = new Roster<Platform>();
  readonly sensors = new Map<number, Sensor>();
  readonly bodyGrid = new BoxGrid();
  readonly platformGrid = new BoxGrid();
  readonly sensorGrid = new BoxGrid();
  /** Every layer that a body has been on, or has collided with. Where they meet, bodies have to be indexed. */
  bodyLayers = 0;
  bodyMasks = 0;
  tracksBodies = false;
  /** Whether a move has anything but the level to look at. Once true they stay so, which only costs time. */
  hasBoxes = false;
  hasSensors = false;
  /** Where the level or the platforms have changed since the last tick. */
  disturbed: Bounds | null = null;
  /** The farthest that any platform moved in this tick. */
  platformStep = 0;
  spareContact: Contact | null = null;
  readonly outbox = new Outbox();
  readonly sensing = new Sensing(this);
  readonly mover = new Mover(this);
  readonly scout = new SweptBox();
  readonly nearPlatforms = new Pool<Platform>();
  /** A stack of the riders that are being carried, and where their carrier came from. */
  readonly riders = new Pool<Body>();
  readonly carriedFrom = new Vector();
  readonly push = new Vector();
  readonly area = new Area();
  readonly start = new Area();

  constructor(level: Level, tickRate: number) {
    this.tickRate = tickRate;
    this.dt = 1 / tickRate;
    this.layers.claim('level');
    this.terrain = new Terrain(level, this.layers, this.kinds);
    this.hasSensors = this.terrain.hasZones;
  }

  findOwner(id: number): Platform | Body | null {
    return id === 0 ? null : (findById(this.platforms.members, id) ?? findById(this.bodies.members, id) ?? null);
  }

  /** Call when a body joins, or its settings change. */
  enrol(body: Body): void {
    this.bodyLayers |= body.tuning.layers;
    this.bodyMasks |= body.tuning.mask;
    if (this.bodyLayers & this.bodyMasks) this.trackBodies();
    if (this.tracksBodies) this.index(body);
  }

  /** Starts indexing bodies. A world in which nothing looks for them never pays for it. */
  trackBodies(): void {
    if (this.tracksBodies) return;
    this.tracksBodies = this.hasBoxes = true;
    for (const body of this.bodies.members) this.index(body);
  }

  refile(body: Body): void {
    body.boundsInto(body.box as Edge);
    this.bodyGrid.update(body.box as Edge);
  }

  unindex(body: Body): void {
    if (body.box) this.bodyGrid.remove(body.box);
    body.box = null;
  }

  /** Lets go of the bodies that stand on something which is leaving. */
  dropRiders(carrier: Platform | Body): void {
    const riders = carrier.isBody ? this.bodiesNear(carrier) : this.bodies.members;
    for (const body of riders) if (body.support === carrier) clearFloor(body);
  }

  /** Bodies in the area will check their footing and their room in the next tick. */
  disturb({ minX, minY, maxX, maxY }: Bounds): void {
    const old = this.disturbed ?? { minX, minY, maxX, maxY };
    this.disturbed = {
      minX: Math.min(old.minX, minX),
      minY: Math.min(old.minY, minY),
      maxX: Math.max(old.maxX, maxX),
      maxY: Math.max(old.maxY, maxY),
    };
  }

  /** Passes on the pending disturbance to the bodies in it. */
  alertBodies(): void {
    const { disturbed, area } = this;
    if (disturbed === null) return;
    this.disturbed = null;
    for (const body of this.bodies.members) {
      body.boundsInto(area);
      // A stuck body may have been given a way out some distance away.
      const margin = body.flags & Flag.STUCK ? Infinity : 1;
      const apartX = Math.max(area.minX - disturbed.maxX, disturbed.minX - area.maxX);
      const apartY = Math.max(area.minY - disturbed.maxY, disturbed.minY - area.maxY);
      if (apartX < margin && apartY < margin) body.flags |= Flag.UNCHECKED;
    }
  }

  private bodiesNear(body: Body): Body[] {
    if (!(this.bodyLayers & this.bodyMasks)) return [];
    const { minX, minY, maxX, maxY } = body.bounds;
    const step = 1 + Math.abs(body.position.x - body.previous.x) + Math.abs(body.position.y - body.previous.y);
    const { items, count } = this.bodyGrid.search({
      minX: minX - step,
      minY: minY - step,
      maxX: maxX + step,
      maxY: maxY + step,
    });
    return items.slice(0, count).map(({ owner }) => owner as Body);
  }

  private index(body: Body): void {
    const isNew = body.box === null;
    body.box ??= new Edge();
    const { box } = body;
    box.id = body.id;
    box.owner = body;
    box.layers = body.tuning.layers;
    body.boundsInto(box);
    if (isNew) this.bodyGrid.add(box);
    else this.bodyGrid.update(box);
  }
}
