import { PathGraph } from '@surefoot/controllers';
import { type Level, type LevelObject, type Rig, type Shape, type Vec2, World } from '@surefoot/core';

/** The places of the feet along a stretch that can be walked, from left to right. */
export type Floor = readonly Vec2[];

/** What a rig can and cannot get to from a level's spawn. */
export interface ReachReport {
  readonly rig: string;
  readonly floors: { readonly reached: readonly Floor[]; readonly unreached: readonly Floor[] };
  readonly objects: { readonly reached: readonly LevelObject[]; readonly unreached: readonly LevelObject[] };
}

export function findReach(level: Level, rig: Rig): ReachReport {
  const reach = new PathGraph(new World({ level }), rig).reachFrom(level.spawn);
  // The outside of a level's roof is nothing that its designer needs to hear about.
  const floors = reach.floors.filter(({ points, isReached }) => isReached || points[0].y < level.height);
  const pointsOf = (wanted: boolean): Floor[] =>
    floors.filter(({ isReached }) => isReached === wanted).map(({ points }) => points);
  const things = level.objects.filter((object) => !isTerrain(level, object));
  const touched = new Set(things.filter((object) => reach.touches(object)));
  return {
    rig: rig.name,
    floors: { reached: pointsOf(true), unreached: pointsOf(false) },
    objects: { reached: [...touched], unreached: things.filter((object) => !touched.has(object)) },
  };
}

/** Whether an object is the outline of some ground, a hazard or a platform, and so no thing to get to. */
function isTerrain(level: Level, { x, y, width, height }: LevelObject): boolean {
  const isSame = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;
  const spans = (values: number[], from: number, size: number): boolean =>
    isSame(Math.min(...values), from) && isSame(Math.max(...values), from + size);
  const isOutline = ({ kind, points }: Shape): boolean =>
    ['solid', 'ledge', 'hazard'].includes(kind) &&
    spans(
      points.map((point) => point.x),
      x,
      width,
    ) &&
    spans(
      points.map((point) => point.y),
      y,
      height,
    );
  return (
    level.platforms.some((platform) => isSame(platform.x, x) && isSame(platform.y, y)) ||
    level.shapesIn({ minX: x, minY: y, maxX: x + width, maxY: y + height }).some(isOutline)
  );
}
