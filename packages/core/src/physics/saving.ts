import { findById } from '../data/roster.ts';
import type { PlatformOptions } from '../level/platform-options.ts';
import { DEFAULT_SURFACE, type Surface } from '../level/shape.ts';
import { type Bounds, copyPoint, type Vec2, vector } from '../math/vector.ts';
import { Body } from './body.ts';
import type { BodyOptions, UpDirection } from './body-settings.ts';
import { addContact, type Contact, clearContacts, contactsOf } from './collision.ts';
import { fileSensor, removeSensor } from './membership.ts';
import { FRAMES } from './motion/frame.ts';
import { Platform } from './platform.ts';
import type { Scene } from './scene.ts';
import { Senses } from './sensing.ts';
import { Sensor, type SensorOptions } from './sensor.ts';
import type { TileChange } from './terrain/terrain.ts';

interface SavedSensor {
  id: number;
  options: SensorOptions;
  x: number;
  y: number;
}

interface SavedSenses {
  zones: string[];
  inside: string[];
  touched: string[];
  crossedZones: string[];
  /** Whole, as a body may still be in one that has been removed. */
  sensors: SavedSensor[];
  crossedSensors: SavedSensor[];
}

export interface SavedBody {
  id: number;
  options: BodyOptions;
  x: number;
  y: number;
  previousX: number;
  previousY: number;
  velocityX: number;
  velocityY: number;
  width: number;
  height: number;
  up: UpDirection;
  gravityScale: number;
  maxFall: number;
  landingSpeed: number;
  flags: number;
  announced: number;
  /** Since the last tick: 1 if something has moved it, 2 if that was its own move. */
  stirred: number;
  airTicks: number;
  floor: { normalX: number; normalY: number; surface: Surface; owner: number } | null;
  contacts: Omit<Contact, 'earlier'>[];
  senses: SavedSenses | null;
}

interface SavedPlatform {
  id: number;
  options: PlatformOptions;
  position: { x: number; y: number };
  previous: { x: number; y: number };
  target: { x: number; y: number };
  leg: number;
  wait: number;
  isPaused: boolean;
}

export interface SavedScene {
  level: string;
  nextId: number;
  tiles: readonly TileChange[];
  disturbed: Bounds | null;
  platforms: SavedPlatform[];
  sensors: SavedSensor[];
  /** Those without a character. */
  bodies: SavedBody[];
}

export function saveScene(scene: Scene): SavedScene {
  const bodies: SavedBody[] = [];
  for (const body of scene.bodies.members) if (body.owner === null) bodies.push(saveBody(body));
  return {
    level: scene.terrain.level.id,
    nextId: scene.nextId,
    tiles: scene.terrain.changedTiles,
    disturbed: scene.disturbed,
    platforms: scene.platforms.members.map(({ id, options, position, previous, target, leg, wait, isPaused }) => ({
      id,
      options,
      position: { x: position.x, y: position.y },
      previous: { x: previous.x, y: previous.y },
      target: { x: target.x, y: target.y },
      leg,
      wait,
      isPaused,
    })),
    sensors: scene.sensors.size === 0 ? [] : [...scene.sensors.values()].map(saveSensor),
    bodies,
  };
}

export function saveBody(body: Body): SavedBody {
  const { position, previous, velocity, scene, support } = body;
  return {
    id: body.id,
    options: body.tuning.options,
    x: position.x,
    y: position.y,
    previousX: previous.x,
    previousY: previous.y,
    velocityX: velocity.x,
    velocityY: velocity.y,
    width: body.size.x,
    height: body.size.y,
    up: body.frame.up,
    gravityScale: body.gravityScale,
    maxFall: body.maxFall,
    landingSpeed: body.landingSpeed,
    flags: body.flags,
    announced: body.announced,
    stirred: body.movedAt === scene.tick ? 2 : body.begunAt === scene.tick ? 1 : 0,
    airTicks: body.airTicks,
    floor: body.isOnFloor
      ? {
          normalX: body.floorX,
          normalY: body.floorY,
          surface: body.surface,
          owner: support ? support.id : 0,
        }
      : null,
    contacts: body.lastContact === null ? [] : contactsOf(body).map(({ earlier: _, ...contact }) => contact),
    senses: body.senses && saveSenses(scene, body.senses),
  };
}

/** The things that a saved scene refers to, so that those removed since come back as the same objects. */
export interface Cast {
  readonly bodies: readonly Body[];
  readonly platforms: readonly Platform[];
  readonly sensors: readonly Sensor[];
}

/** Puts the scene in a saved state. Its level must be the saved one already. `owned` are the characters' bodies. */
export function loadScene(scene: Scene, saved: SavedScene, owned: readonly [Body, SavedBody][], cast: Cast): void {
  loadTiles(scene, saved.tiles);
  scene.nextId = saved.nextId;
  scene.disturbed = saved.disturbed;
  scene.outbox.clear();
  loadPlatforms(scene, saved.platforms, cast.platforms);
  const sensors = saved.sensors.map((data) => sensorFor(scene, data, findById(cast.sensors, data.id)));
  for (const sensor of scene.sensors.values()) removeSensor(scene, sensor);
  for (const sensor of sensors) fileSensor(scene, sensor);
  const loose = saved.bodies.map((data): [Body, SavedBody] => {
    const known = findById(cast.bodies, data.id);
    return [known?.owner === null ? known : blankBody(scene, data), data];
  });
  const all = loose.length === 0 ? owned : [...owned, ...loose].sort(([a], [b]) => a.id - b.id);
  const former = scene.bodies.members;
  for (const body of former) body.isRemoved = true;
  for (const [body] of all) body.isRemoved = false;
  for (const body of former) if (body.isRemoved) scene.unindex(body);
  scene.bodies.reset(all.map(([body]) => body));
  for (const [body, data] of all) loadBody(body, data);
}

export function blankBody(scene: Scene, saved: SavedBody): Body {
  return new Body(scene, saved.id, scene.tunings.of(saved.options));
}

function loadBody(body: Body, saved: SavedBody): void {
  const { velocity, scene } = body;
  const previous: Vec2 = body.previous;
  const { floor } = saved;
  if (!isSame(body.tuning.options, saved.options)) body.tuning = scene.tunings.of(saved.options);
  copyPoint(body.position, saved);
  previous.x = saved.previousX;
  previous.y = saved.previousY;
  velocity.x = saved.velocityX;
  velocity.y = saved.velocityY;
  if (body.size.x !== saved.width || body.size.y !== saved.height) body.size = vector(saved.width, saved.height);
  body.frame = FRAMES[saved.up];
  body.gravityScale = saved.gravityScale;
  body.maxFall = saved.maxFall;
  body.landingSpeed = saved.landingSpeed;
  body.flags = saved.flags;
  body.announced = saved.announced;
  body.begunAt = saved.stirred > 0 ? scene.tick : -1;
  body.movedAt = saved.stirred > 1 ? scene.tick : -1;
  body.airTicks = saved.airTicks;
  body.floorX = floor ? floor.normalX : 0;
  body.floorY = floor ? floor.normalY : 1;
  body.surface = floor ? floor.surface : DEFAULT_SURFACE;
  body.support = floor ? scene.findOwner(floor.owner) : null;
  clearContacts(body);
  for (const contact of saved.contacts) Object.assign(addContact(body), contact);
  body.senses = saved.senses && loadSenses(scene, saved.senses);
  scene.enrol(body);
}

function loadTiles(scene: Scene, tiles: readonly TileChange[]): void {
  const { terrain } = scene;
  if (isSame(terrain.changedTiles, tiles)) return;
  const kept = new Set(tiles);
  const present = new Set(terrain.changedTiles);
  for (const change of present) {
    if (!kept.has(change)) terrain.setTile(change.x, change.y, terrain.level.tiles.get(change.x, change.y));
  }
  for (const change of tiles) if (!present.has(change)) terrain.setTile(change.x, change.y, change.tile);
  scene.hasSensors ||= terrain.hasZones;
}

function loadPlatforms(scene: Scene, saved: readonly SavedPlatform[], known: readonly Platform[]): void {
  for (const platform of scene.platforms.members) platform.isRemoved = true;
  const platforms = saved.map((data) => {
    let platform = findById(known, data.id);
    if (!platform || !isSame(platform.options, data.options)) platform = new Platform(scene, data.id, data.options);
    platform.place(data.position, data.previous);
    copyPoint(platform.target, data.target);
    platform.leg = data.leg;
    platform.wait = data.wait;
    platform.isPaused = data.isPaused;
    platform.isRemoved = false;
    scene.platformGrid.add(platform.box);
    scene.hasBoxes = true;
    return platform;
  });
  for (const platform of scene.platforms.members) if (platform.isRemoved) scene.platformGrid.remove(platform.box);
  scene.platforms.reset(platforms);
}

function saveSensor({ id, options, box }: Sensor): SavedSensor {
  return { id, options, x: box.minX, y: box.minY };
}

function sensorFor(scene: Scene, saved: SavedSensor, known: Sensor | undefined): Sensor {
  const sensor = known && isSame(known.options, saved.options) ? known : new Sensor(scene, saved.id, saved.options);
  if (sensor !== known) sensor.isRemoved = true;
  sensor.moveTo(saved);
  return sensor;
}

function saveSenses({ kinds }: Scene, senses: Senses): SavedSenses | null {
  const { zones, inside, touched, crossedZones, sensors, crossedSensors } = senses;
  if (!(zones | inside | touched | crossedZones | sensors.length | crossedSensors.length)) return null;
  return {
    zones: kinds.namesOf(zones),
    inside: kinds.namesOf(inside),
    touched: kinds.namesOf(touched),
    crossedZones: kinds.namesOf(crossedZones),
    sensors: sensors.map(saveSensor),
    crossedSensors: crossedSensors.map(saveSensor),
  };
}

function loadSenses(scene: Scene, saved: SavedSenses): Senses {
  const senses = new Senses();
  const find = (data: SavedSensor): Sensor => sensorFor(scene, data, scene.sensors.get(data.id));
  senses.zones = scene.kinds.claimAll(saved.zones);
  senses.inside = scene.kinds.claimAll(saved.inside);
  senses.touched = scene.kinds.claimAll(saved.touched);
  senses.crossedZones = scene.kinds.claimAll(saved.crossedZones);
  senses.sensors = saved.sensors.map(find);
  if (saved.crossedSensors.length > 0) senses.crossedSensors = saved.crossedSensors.map(find);
  return senses;
}

function isSame(a: object, b: object): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
