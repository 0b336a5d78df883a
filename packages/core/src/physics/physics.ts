import { EventEmitter } from 'eventemitter3';
import { checkInteger, checkRange, SurefootError, show } from '../data/error.ts';
import { copyData } from '../data/plain-data.ts';
import { Level } from '../level/level.ts';
import { checkPoint } from '../level/limits.ts';
import { checkPlatform, type PlatformOptions } from '../level/platform-options.ts';
import { checkRectangle, type Rectangle } from '../level/shape.ts';
import { checkTile, resolveTile, type Tile, type TileName } from '../level/tile.ts';
import type { Bounds, Vec2 } from '../math/vector.ts';
import type { Body } from './body.ts';
import type { BodyOptions } from './body-settings.ts';
import type { Hit } from './collision.ts';
import type { BodyEvents } from './events.ts';
import { addBody, addPlatform, addSensor, enterLevel, removeBody, removePlatform, removeSensor } from './membership.ts';
import type { Platform } from './platform.ts';
import { boxCast, type Overlap, overlap, type QueryOptions, raycast, rayShare } from './queries.ts';
import { Scene } from './scene.ts';
import type { Sensor, SensorOptions } from './sensor.ts';
import { moveBodies, movePlatforms } from './step.ts';
import type { TileChange } from './terrain/terrain.ts';

const USUAL: QueryOptions = {};

/** The tile physics. A World has one as `world.physics`, and it also works alone, with no actions or characters. */
export class Physics {
  /** @internal */
  readonly scene: Scene;

  constructor({ level, tickRate = 60 }: { readonly level: Level; readonly tickRate?: number }) {
    this.scene = new Scene(checkLevel(level), checkRange('tickRate', tickRate, 10, 1000));
    for (const platform of level.platforms) addPlatform(this.scene, platform);
  }

  get level(): Level {
    return this.scene.terrain.level;
  }

  get bodies(): readonly Body[] {
    return this.scene.bodies.members;
  }

  /** Those of the level first, in its order. */
  get platforms(): readonly Platform[] {
    return this.scene.platforms.members;
  }

  get sensors(): Sensor[] {
    return [...this.scene.sensors.values()];
  }

  /** The cells that differ from the level. It is a new array after each change, so views can compare it with the last. */
  get changedTiles(): readonly TileChange[] {
    return this.scene.terrain.changedTiles;
  }

  /** The events of every body. */
  get events(): EventEmitter<BodyEvents> {
    this.scene.outbox.everyBody ??= new EventEmitter();
    return this.scene.outbox.everyBody;
  }

  /** One tick, for physics that stands alone. A World does this itself. */
  step(): void {
    movePlatforms(this.scene);
    moveBodies(this.scene);
    this.scene.outbox.send();
  }

  /** A body with no character, such as a crate, with the middle of its feet at a point. */
  addBody(options: BodyOptions, at: Vec2): Body {
    return addBody(this.scene, copyData(options, 'body'), at);
  }

  removeBody(body: Body): void {
    if (body.owner) throw new SurefootError(`Body ${body.id} belongs to a character. Use world.despawn.`);
    removeBody(this.scene, body);
  }

  addPlatform(options: PlatformOptions): Platform {
    checkPlatform('platform', options);
    const platform = addPlatform(this.scene, copyData(options, 'platform'));
    this.scene.disturb(platform.box);
    return platform;
  }

  removePlatform(platform: Platform): void {
    removePlatform(this.scene, platform);
  }

  addSensor(options: SensorOptions): Sensor {
    checkRectangle('sensor', options);
    if (typeof options.kind !== 'string') {
      throw new SurefootError(`sensor.kind must be a name such as "coin", but is ${show(options.kind)}.`);
    }
    return addSensor(this.scene, copyData(options, 'sensor'));
  }

  /** Bodies that were in it hear 'exited' in the next tick. */
  removeSensor(sensor: Sensor): void {
    removeSensor(this.scene, sensor);
  }

  /** The tile that a cell holds now. */
  tileAt(x: number, y: number): Tile | null {
    checkPoint('cell', { x, y });
    return this.scene.terrain.tileAt(Math.floor(x), Math.floor(y));
  }

  /** Changes a cell in this world only. A body in the way steps out in the next tick. */
  setTile(x: number, y: number, tile: Tile | TileName | null): void {
    const { scene, level } = this;
    checkInteger('x', x, 0, Math.ceil(level.width) - 1);
    checkInteger('y', y, 0, Math.ceil(level.height) - 1);
    const resolved = tile === null ? null : resolveTile(tile);
    if (resolved !== null) checkTile(resolved);
    scene.terrain.setTile(x, y, resolved);
    scene.hasSensors ||= scene.terrain.hasZones;
    scene.disturb({ minX: x, minY: y, maxX: x + 1, maxY: y + 1 });
  }

  /** Swaps the level, and with it all platforms, sensors and changed tiles. In a World, use `world.setLevel`. */
  setLevel(level: Level): void {
    enterLevel(this.scene, checkLevel(level));
  }

  /** Like `level.isSolidAt`, with this world's changed tiles. */
  isSolidAt(x: number, y: number): boolean {
    checkPoint('point', { x, y });
    return this.scene.terrain.isSolidAt(x, y, -1);
  }

  /** The first thing on the line between two points. Ledges stop only a ray that comes from above. */
  raycast(from: Vec2, to: Vec2, options: QueryOptions = {}): Hit | null {
    return raycast(this.scene, from, to, options);
  }

  /** How much of `motion` a ray gets through, from 0 to 1; Infinity if it meets nothing. Unlike `raycast`, it builds no result. */
  rayShare(from: Vec2, motion: Vec2, options: QueryOptions = USUAL): number {
    return rayShare(this.scene, from, motion, options);
  }

  /** The first thing that a rectangle would hit on its way. */
  boxCast(box: Rectangle, motion: Vec2, options: QueryOptions = {}): Hit | null {
    return boxCast(this.scene, box, motion, options);
  }

  /** Everything that a rectangle overlaps. Touching is not overlapping. */
  overlap(box: Rectangle, options: QueryOptions = {}): Overlap {
    return overlap(this.scene, box, options);
  }

  /** Writes the bodies that meet an area, on any layer, to the start of `into` and gives their number. Allocates nothing. */
  findBodies(area: Bounds, into: Body[]): number {
    this.scene.trackBodies();
    const { items, count } = this.scene.bodyGrid.search(area);
    for (let i = 0; i < count; i++) into[i] = items[i].owner as Body;
    return count;
  }

  /** The bodies whose `groups` hold this name. */
  group(name: string): Body[] {
    return this.bodies.filter((body) => body.settings.groups.includes(name));
  }
}

export function checkLevel(level: Level): Level {
  if (level instanceof Level) return level;
  const hint = typeof (level as Promise<Level> | undefined)?.then === 'function' ? ' Await loadLevel first.' : '';
  throw new SurefootError(`level must come from asciiLevel, loadLevel or new Level, but is ${show(level)}.${hint}`);
}
