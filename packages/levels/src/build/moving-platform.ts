import { LIMITS, type PlatformOptions, type Rectangle, type Vec2 } from '@surefoot/core';
import { isRecord } from '../document/fields.ts';
import type { SourceLayer, SourceObject } from '../document/map-document.ts';
import { quote } from '../document/wording.ts';
import { VOCABULARY } from '../meaning/conventions.ts';
import { guessFromName, guessFromProperties } from '../meaning/guess.ts';
import { findProperty, isAmong, numberOf, truthOf, wordsOf } from '../meaning/words.ts';
import { isInRange, surfaceFor } from './shapes.ts';
import type { Site } from './site.ts';

type Motion = Pick<PlatformOptions, 'path' | 'repeat' | 'speed'>;

/** Finds an object by its id or its name. */
export type ObjectFinder = (key: string) => SourceObject | undefined;

/** Levels that give a speed in pixels a frame were made for this rate. */
const FRAMES_PER_SECOND = 60;
/** Units a second. A platform this slow was surely given its speed in some other unit. */
const CRAWL = 0.2;

export function platformOf(
  object: SourceObject,
  box: Rectangle,
  layer: SourceLayer,
  find: ObjectFinder,
  site: Site,
): PlatformOptions {
  const name = object.name || object.type || layer.name;
  const label = `Moving platform ${quote(name)}${object.id && ` (${quote(`#${object.id}`)})`}`;
  const properties = site.judge.propertiesOf(object);
  const motion = alongRoute(object, box, find, site) ?? withinBoundaries(object, box, label, site);
  const isUsable = motion?.path?.every(isInRange) === true;
  if (!isUsable) site.warn(`${label} stands still. Give it a property "path" that refers to a point or a polyline.`);
  const given = numberOf(findProperty(properties, 'speed')?.value);
  let speed = given === undefined ? motion?.speed : Math.abs(given) / site.space.unit;
  if (speed !== undefined && (speed > LIMITS.speed || (speed > 0 && speed < CRAWL))) {
    site.warn(`${label} has a speed that makes no sense in pixels a second, so it moves at the default speed.`);
    speed = undefined;
  }
  const pause = numberOf(findProperty(properties, 'pause')?.value);
  const isOneWay =
    guessFromName(
      wordsOf(object.type || object.name)
        .slice(0, 2)
        .join(' '),
      'layer',
      '',
    )?.meaning === 'ledge' || properties.some((property) => guessFromProperties([property], '')?.meaning === 'ledge');
  const loops = properties.some(({ word, value }) => word === 'loop' && truthOf(value));
  return {
    name,
    ...box,
    ...(isUsable && { path: motion?.path, repeat: loops ? 'loop' : (motion?.repeat ?? 'ping-pong') }),
    ...(speed !== undefined && { speed }),
    ...(pause !== undefined && pause >= 0 && pause <= 3600 && { pause }),
    ...(isOneWay && { oneWay: true }),
    ...surfaceFor('solid', [...layer.groups, layer, object], site),
  };
}

function alongRoute(object: SourceObject, box: Rectangle, find: ObjectFinder, site: Site): Motion | undefined {
  const { unit } = site.space;
  const follow = (steps: readonly Vec2[]): Vec2[] =>
    steps.map(({ x, y }) => ({ x: box.x + x / unit, y: box.y - y / unit }));
  const from = (start: Vec2, points: readonly Vec2[]): Vec2[] =>
    follow(points.map(({ x, y }) => ({ x: x - start.x, y: y - start.y })));
  const properties = site.judge.propertiesOf(object);
  for (const { name: key, word, value } of properties) {
    if (!isAmong(word, VOCABULARY.path)) continue;
    if (object.routes && Object.hasOwn(object.routes, key)) return { path: follow(object.routes[key]) };
    const ids = [value].flat().map((it) => (isRecord(it) ? it.entityIid : it));
    const targets = ids.flatMap((id) =>
      typeof id === 'string' || typeof id === 'number' ? (find(`${id}`) ?? []) : [],
    );
    if (targets.length === 0) continue;
    const [{ form, points, open }] = targets;
    // A line gives the shape of the journey wherever it is drawn; a point is where the platform's own anchor goes.
    if (form === 'outline') return { path: from(points[0], points.slice(1)), repeat: open ? 'ping-pong' : 'loop' };
    return {
      path: from(
        object.anchor,
        targets.map(({ anchor }) => anchor),
      ),
    };
  }
  const [onlyRoute] = Object.values(object.routes ?? {});
  if (onlyRoute) return { path: follow(onlyRoute) };
  const [x, y] = (['moveX', 'moveY'] as const).map((list) => numberOf(findProperty(properties, list)?.value) ?? 0);
  return x !== 0 || y !== 0 ? { path: follow([{ x, y }]) } : undefined;
}

/** The Arcade library's way: a step a frame, and the limits of the platform's edges, in pixels with y up. */
function withinBoundaries(object: SourceObject, box: Rectangle, label: string, site: Site): Motion | undefined {
  const values = new Map(site.judge.propertiesOf(object).map(({ word, value }) => [word, numberOf(value)]));
  const { unit } = site.space;
  const axes = [
    ['x', 'changex', 'boundaryleft', 'boundaryright', box.width],
    ['y', 'changey', 'boundarybottom', 'boundarytop', box.height],
  ] as const;
  for (const [axis, ...keys] of axes) {
    const [step, low, high] = [values.get(keys[0]), values.get(keys[1]), values.get(keys[2])];
    if (!step || low === undefined || high === undefined) continue;
    site.warn(`${label} has boundaries, read as the file's pixels with y up. A game that scales its map differs.`);
    const ends = [low / unit, high / unit - keys[3]].map((end) => ({ x: box.x, y: box.y, [axis]: end }));
    return {
      path: step > 0 ? ends.reverse() : ends,
      repeat: 'loop',
      speed: (Math.abs(step) * FRAMES_PER_SECOND) / unit,
    };
  }
  return undefined;
}
