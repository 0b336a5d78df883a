import { hashData, type Level, type Physics, type Rectangle, type Rig, type World } from '@surefoot/core';
import type { Gizmo } from './gizmos.ts';
import type { PathScript } from './script.ts';
import { Survey } from './survey.ts';

type TileChanges = Physics['changedTiles'];

/** A survey that is kept in step with a world's changed tiles and hazard sensors. */
export class Mirror {
  readonly survey: Survey;
  /** A digest of what the survey follows from. A route that was planned under another is stale. */
  stamp = '';
  /** The same without the changes, which are mended and not built again. */
  readonly key: string;
  readonly level: Level;
  /** The graph as it was last drawn, since that is asked for in every frame. */
  drawing: { readonly key: string; readonly gizmos: Gizmo[] } | null = null;
  #tiles: TileChanges = [];
  #hazards: readonly Rectangle[] = [];

  constructor({ level, tickRate }: World, rig: Rig, scripts: readonly PathScript[]) {
    this.level = level;
    this.key = hashData([level.id, rig.id, JSON.stringify(scripts)]);
    this.survey = new Survey(level, rig, tickRate, scripts);
  }

  update(physics: Physics): void {
    const tiles = physics.changedTiles;
    const hazards: Rectangle[] = [];
    for (const sensor of physics.sensors) {
      if (sensor.kind !== 'hazard') continue;
      const { minX, minY, maxX, maxY } = sensor.bounds;
      hazards.push({ x: minX, y: minY, width: maxX - minX, height: maxY - minY });
    }
    const moved = hazards.length + this.#hazards.length > 0 ? difference(this.#hazards, hazards) : [];
    if (tiles === this.#tiles && moved.length === 0) return;
    const cells = difference(this.#tiles, tiles);
    this.survey.scratch.edit(({ physics: copy }) => {
      for (const { x, y } of cells) copy.setTile(x, y, physics.tileAt(x, y));
      for (const sensor of copy.sensors) copy.removeSensor(sensor);
      for (const hazard of hazards) copy.addSensor({ ...hazard, kind: 'hazard' });
    });
    for (const { x, y, width, height } of [...cells.map((cell) => ({ ...cell, width: 1, height: 1 })), ...moved])
      this.survey.spots.forget({ minX: x, minY: y, maxX: x + width, maxY: y + height });
    this.#tiles = tiles;
    this.#hazards = hazards;
    this.stamp = hashData([this.key, JSON.parse(JSON.stringify(tiles)), hazards]);
  }
}

// Derived data only: nothing in it can be told from a fresh copy, and it goes when its world does.
const MIRRORS = /* @__PURE__ */ new WeakMap<World, Map<string, Mirror>>();
/** Graphs that a world keeps. Tuning a rig makes a new one at each notch. */
const MOST_KEPT = 32;

/** The one mirror that a world has for this rig and these scripts, up to date. */
export function mirrorOf(world: World, rig: Rig, scripts: readonly PathScript[]): Mirror {
  const mirrors = MIRRORS.get(world) ?? new Map<string, Mirror>();
  MIRRORS.set(world, mirrors);
  const key = scripts.length === 0 ? rig.id : rig.id + JSON.stringify(scripts);
  let mirror = mirrors.get(key);
  if (mirror?.level !== world.level) mirror = new Mirror(world, rig, scripts);
  mirrors.delete(key);
  mirrors.set(key, mirror);
  if (mirrors.size > MOST_KEPT) mirrors.delete(mirrors.keys().next().value as string);
  mirror.update(world.physics);
  return mirror;
}

/** What is in one list and not in the other. */
function difference<T>(a: readonly T[], b: readonly T[]): T[] {
  const same = new Set(a.length > 0 ? b : []);
  const common = new Set(a.filter((item) => same.has(item)));
  const [left, right] = [a, b].map(
    (list) => new Map(list.filter((item) => !common.has(item)).map((item) => [JSON.stringify(item), item])),
  );
  return [...[...left].filter(([key]) => !right.has(key)), ...[...right].filter(([key]) => !left.has(key))].map(
    ([, item]) => item,
  );
}
