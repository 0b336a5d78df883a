import { platformerRig } from '@surefoot/actions';
import { PatrolController } from '@surefoot/controllers';
import {
  type Body,
  type BodyOptions,
  type Character,
  Level,
  type LevelOptions,
  type Shape,
  type ShapeKind,
  type Vec2,
  type World,
} from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import type { Gizmos } from '@surefoot/pixi';

const HEIGHT = 17;
const SMALL = { width: 0.75, height: 0.75 };

/** One screen of exhibits. It keeps no state of its own, and finds its bodies by group, so that rewinding works. */
export interface Room {
  readonly title: string;
  readonly level: Level;
  /** Each is a text, and the point that it stands on. */
  readonly labels: readonly (readonly [string, number, number])[];
  /** A body's first group is its caption. */
  populate(world: World): void;
  tick?(world: World, hero: Character): void;
  draw?(gizmos: Gizmos, world: World, hero: Character): void;
  click?(world: World, point: Vec2): void;
}

/** A level from the drawing of its lowest rows. */
export function roomLevel(drawing: string, more: Pick<LevelOptions, 'shapes' | 'platforms'> = {}): Level {
  const { width, tiles, spawn } = asciiLevel(drawing);
  return new Level({ width, height: HEIGHT, tiles, spawn, ...more });
}

export function polygon(kind: ShapeKind, ...points: (readonly [number, number])[]): Shape {
  return { kind, points: points.map(([x, y]) => ({ x, y })), open: points.length === 2 };
}

/** A body with no character. */
export function addCrate(world: World, caption: string, at: Vec2, body: BodyOptions = {}): Body {
  return world.physics.addBody({ ...SMALL, groups: [caption], ...body }, at);
}

/** A small character that walks to and fro. */
export function addWalker(world: World, caption: string, at: Vec2, body: BodyOptions = {}): Character {
  const walker = world.spawn(platformerRig({ body: { ...SMALL, groups: [caption], ...body }, move: { speed: 3 } }), at);
  world.connect(new PatrolController(), walker);
  return walker;
}

/** True on one tick in each period. */
export function every(world: World, seconds: number): boolean {
  return world.tick % Math.round(seconds * world.tickRate) === 0;
}

/** Puts the bodies of a group at a point, so that their exhibit begins again. */
export function restart(world: World, group: string, at: Vec2, velocity: Vec2 = { x: 0, y: 0 }): void {
  for (const body of world.physics.group(group)) {
    body.teleport(at);
    Object.assign(body.velocity, velocity);
  }
}
