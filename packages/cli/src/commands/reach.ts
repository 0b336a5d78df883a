import { readFile } from 'node:fs/promises';
import { platformerRig, rigCodec } from '@surefoot/actions';
import { PathGraph } from '@surefoot/controllers';
import {
  boxShape,
  type Level,
  type LevelObject,
  type Rig,
  type Shape,
  SurefootError,
  type Vec2,
  World,
} from '@surefoot/core';
import type { Drawing } from '../svg/draw-level.ts';
import type { Style } from '../svg/sheet.ts';
import { columns } from '../terminal/columns.ts';
import { oneLine } from '../terminal/escape.ts';
import { pointText } from './level-summary.ts';

type Floor = readonly Vec2[];

/** What a rig can and cannot get to from a level's spawn. */
export interface ReachReport {
  readonly rig: string;
  readonly floors: { readonly reached: readonly Floor[]; readonly unreached: readonly Floor[] };
  readonly objects: { readonly reached: readonly LevelObject[]; readonly unreached: readonly LevelObject[] };
}

const REACHED: Style = { label: 'floor in reach', color: '#00c853', fill: 1 };
const UNREACHED: Style = { label: 'out of reach', color: '#ff1744', fill: 0.45 };
/** Tiles. A floor is drawn as a band this high, and an object as no smaller than this. */
const BAND = 0.3;
const MOST_LISTED = 40;

/** The rig in a rig file, or the default one. */
export async function readRig(path: string | undefined): Promise<Rig> {
  if (path === undefined) return platformerRig();
  const bytes = await readFile(path).catch((cause: Error) => {
    throw new SurefootError(`${path} could not be read: ${cause.message}`, { cause });
  });
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return rigCodec().fromFile(new TextDecoder(encoding).decode(bytes));
  } catch (cause) {
    throw cause instanceof SurefootError ? new SurefootError(`${path}: ${cause.message}`, { cause }) : cause;
  }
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

export function describeReach({ rig, floors, objects }: ReachReport, level: Level): string {
  const share = ({ reached, unreached }: { reached: readonly unknown[]; unreached: readonly unknown[] }): string =>
    `${reached.length} of ${reached.length + unreached.length}`;
  const section = (title: string, rows: string[][]): string[] => {
    const more = rows.length > MOST_LISTED ? [`  and ${rows.length - MOST_LISTED} more; --json lists them all`] : [];
    return rows.length > 0 ? ['', title, ...columns(rows.slice(0, MOST_LISTED)), ...more] : [];
  };
  const stretch = (floor: Floor): string[] => [
    pointText(floor[0]),
    floor.length > 1 ? `to ${pointText(floor[floor.length - 1])}` : '',
  ];
  return [
    oneLine(`From the spawn, rig "${rig}" gets to ${share(floors)} floors and ${share(objects)} objects.`),
    ...(floors.reached.length === 0 ? ['It finds no safe floor under the spawn.'] : []),
    ...(level.platforms.length > 0
      ? ['Moving platforms are left out: what only they lead to is listed as out of reach.']
      : []),
    ...section('Floors out of reach', floors.unreached.map(stretch)),
    ...section(
      'Objects out of reach',
      objects.unreached.map((object) => [
        object.name || object.type || `#${object.id}`,
        pointText(object),
        object.layer,
      ]),
    ),
  ].join('\n');
}

export function drawReach({ floors, objects }: ReachReport): Drawing {
  return (sheet) => {
    for (const floor of floors.reached) sheet.polygon(band(floor, BAND / 3), REACHED);
    for (const floor of floors.unreached) sheet.polygon(band(floor, BAND), UNREACHED);
    for (const { x, y, width, height } of objects.unreached)
      sheet.polygon(
        boxShape('', { x, y, width: Math.max(width, BAND), height: Math.max(height, BAND) }).points,
        UNREACHED,
      );
  };
}

function band(floor: Floor, height: number): Vec2[] {
  const [first, last] = [floor[0], floor[floor.length - 1]];
  const line = [{ x: first.x - 0.5, y: first.y }, ...floor, { x: last.x + 0.5, y: last.y }];
  return [...line, ...line.map(({ x, y }) => ({ x, y: y + height })).reverse()];
}
