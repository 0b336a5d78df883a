import { type LevelObject, LIMITS, type PlatformOptions, type Rectangle, type Shape, type Vec2 } from '@surefoot/core';
import type { SourceLayer, SourceObject } from '../document/map-document.ts';
import { boundsOf } from '../document/placement.ts';
import { counted, quote } from '../document/wording.ts';
import { isBareShape } from '../meaning/last-resort.ts';
import type { LayerPlan, Member } from '../meaning/layer-plan.ts';
import { isSolid, UNMARKED } from '../meaning/verdict.ts';
import { isBland } from '../meaning/words.ts';
import { type ObjectFinder, platformOf } from './moving-platform.ts';
import { isInRange, kindOf, stampShapes, surfaceFor } from './shapes.ts';
import type { Site } from './site.ts';
import type { Terrain } from './terrain.ts';

export interface PlacedObjects {
  readonly objects: LevelObject[];
  readonly platforms: PlatformOptions[];
  /** Where each object is in those two lists. */
  readonly links: Map<SourceObject, { object: number; platform?: number }>;
}

/** Lists every object for the game, and adds the collision of those that have any. */
export function placeObjects(plans: readonly LayerPlan[], terrain: Terrain, site: Site): PlacedObjects {
  const placed: PlacedObjects = { objects: [], platforms: [], links: new Map() };
  const find = finderAmong(plans);
  for (const plan of plans) {
    const { layer, members } = plan;
    for (const member of layer.objects ? members : []) {
      const object = member.item as SourceObject;
      const link = { object: placed.objects.push(levelObject(object, layer, site)) - 1 };
      placed.links.set(object, link);
      const { meaning } = member.verdict;
      if (meaning === 'none' || meaning === 'spawn') continue;
      if (object.form === 'point' || (meaning === 'moving-platform' && object.open)) {
        if (meaning !== 'moving-platform' && member.verdict === member.own) {
          site.warn(
            `Layer ${quote(layer.name)} has points marked as ${meaning}. A point has no size, so it is only an object.`,
          );
        }
        member.verdict = { ...UNMARKED, rule: 'has no area' };
        continue;
      }
      const shapes = shapesOf(member, layer, site);
      const box = meaning === 'moving-platform' && rectangleOf(shapes.flatMap(({ points }) => points));
      if (box && isPlatformSize(box)) {
        const platform = platformOf(object, box, layer, find, site);
        placed.links.set(object, { ...link, platform: placed.platforms.push(platform) - 1 });
      } else for (const shape of shapes) terrain.addShape(shape, layer);
    }
    warnOfBareShapes(plan, site);
  }
  return placed;
}

/** An id wins over a name. Most levels never ask, so the table is made at the first question. */
function finderAmong(plans: readonly LayerPlan[]): ObjectFinder {
  let byKey: Map<string, SourceObject> | undefined;
  return (key) => {
    if (!byKey) {
      const all = plans.flatMap(({ layer }) => layer.objects ?? []);
      byKey = new Map([...all.map((it) => [it.name, it] as const), ...all.map((it) => [it.id, it] as const)]);
    }
    return key === '' ? undefined : byKey.get(key);
  };
}

function isPlatformSize(box: Rectangle): boolean {
  return (
    isInRange(box) && [box.width, box.height].every((side) => side >= LIMITS.minBodySize && side <= LIMITS.levelSize)
  );
}

function shapesOf({ item, verdict }: Member, layer: SourceLayer, site: Site): Shape[] {
  const object = item as SourceObject;
  const around = [...layer.groups, layer, object];
  const kind = kindOf(verdict);
  const shapes =
    object.stamp?.tile.tileset === undefined
      ? [{ kind, points: object.points, ...(object.open && { open: true }), ...surfaceFor(kind, around, site) }]
      : stampShapes(object.stamp, verdict, around, site);
  if (verdict.meaning === 'slope' && object.form === 'box' && !object.stamp?.tile.outlines.length) {
    const { points } = object;
    if (points[0].y === points[1].y) {
      site.warn(
        `Layer ${quote(layer.name)} has slopes drawn as boxes, which were read as boxes. Draw them as polygons.`,
      );
    }
  }
  return shapes.map((shape) => ({ ...shape, points: shape.points.map((point) => site.space.toUnits(point)) }));
}

function rectangleOf(points: readonly Vec2[]): Rectangle {
  const { minX, minY, maxX, maxY } = boundsOf(points);
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
}

function levelObject(object: SourceObject, layer: SourceLayer, { space }: Site): LevelObject {
  const { id, name, type, properties, form } = object;
  const points = object.points.map((point) => space.toUnits(point));
  const isTurned = points.length > 1 && points[0].x !== points[1].x && points[0].y !== points[1].y;
  const { x, y, width, height } = rectangleOf(points);
  const placed = { id, name, type, layer: layer.name, x, y, width, height, properties };
  return form === 'outline' || isTurned ? Object.assign(placed, { points }) : placed;
}

/** In a layer named for what it holds, such as "Slimes", a shape needs no mark of its own. */
function warnOfBareShapes({ layer, members }: LayerPlan, site: Site): void {
  const bare = members.filter(isBareShape);
  const isBesideSolids = members.some(({ verdict }) => isSolid(verdict));
  if (bare.length === 0 || !site.judge.guesses || !(isBesideSolids || isBland(layer.name))) return;
  site.warn(
    `Layer ${quote(layer.name)} has ${counted(bare.length, 'unmarked shape')} that nothing collides with. ` +
      `To make them solid, use the option layers: { ${quote(layer.name)}: "solid" }.`,
  );
}
