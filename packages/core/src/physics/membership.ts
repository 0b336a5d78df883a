import type { Level } from '../level/level.ts';
import { checkPoint } from '../level/limits.ts';
import type { PlatformOptions } from '../level/platform-options.ts';
import { meets, type Vec2 } from '../math/vector.ts';
import { Body } from './body.ts';
import type { BodyOptions } from './body-settings.ts';
import * as Flag from './flags.ts';
import { Platform } from './platform.ts';
import type { Scene } from './scene.ts';
import { Sensor, type SensorOptions } from './sensor.ts';
import { Terrain } from './terrain/terrain.ts';

export function addBody(scene: Scene, options: BodyOptions, at: Vec2): Body {
  checkPoint('position', at);
  const body = new Body(scene, scene.nextId, scene.tunings.of(options));
  scene.nextId++;
  scene.bodies.add(body);
  scene.enrol(body);
  body.teleport(at);
  return body;
}

export function removeBody(scene: Scene, body: Body): void {
  if (body.isRemoved || body.scene !== scene) return;
  scene.dropRiders(body);
  scene.unindex(body);
  body.isRemoved = true;
  scene.bodies.noteRemoval();
}

export function addPlatform(scene: Scene, options: PlatformOptions): Platform {
  const platform = new Platform(scene, scene.nextId, options);
  scene.nextId++;
  scene.platforms.add(platform);
  scene.platformGrid.add(platform.box);
  scene.hasBoxes = true;
  return platform;
}

export function removePlatform(scene: Scene, platform: Platform): void {
  if (scene.findOwner(platform.id) !== platform) return;
  scene.dropRiders(platform);
  for (const body of scene.bodies.members) if (meets(body.bounds, platform.box)) body.flags &= ~Flag.CRUSHED;
  scene.disturb(platform.box);
  scene.platformGrid.remove(platform.box);
  platform.isRemoved = true;
  scene.platforms.noteRemoval();
}

export function addSensor(scene: Scene, options: SensorOptions): Sensor {
  const sensor = new Sensor(scene, scene.nextId, options);
  scene.nextId++;
  fileSensor(scene, sensor);
  return sensor;
}

export function fileSensor(scene: Scene, sensor: Sensor): void {
  sensor.isRemoved = false;
  scene.sensors.set(sensor.id, sensor);
  scene.sensorGrid.add(sensor.box);
  scene.hasSensors = true;
}

export function removeSensor(scene: Scene, sensor: Sensor): void {
  if (scene.sensors.get(sensor.id) !== sensor) return;
  scene.sensors.delete(sensor.id);
  scene.sensorGrid.remove(sensor.box);
  sensor.isRemoved = true;
}

export function useTerrain(scene: Scene, level: Level): void {
  scene.terrain = new Terrain(level, scene.layers, scene.kinds);
  scene.hasSensors ||= scene.terrain.hasZones;
}

export function enterLevel(scene: Scene, level: Level): void {
  useTerrain(scene, level);
  for (const platform of scene.platforms.members) removePlatform(scene, platform);
  for (const sensor of scene.sensors.values()) removeSensor(scene, sensor);
  for (const platform of level.platforms) addPlatform(scene, platform);
  for (const body of scene.bodies.members) body.flags |= Flag.UNCHECKED;
}
