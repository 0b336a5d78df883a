import type { Vec2 } from '@surefoot/core';
import type { LayerReport, LoadedLevel } from '@surefoot/levels';
import { columns } from '../terminal/columns.ts';
import { oneLine } from '../terminal/escape.ts';

/** What `inspect --json` prints. Its version rises when a field changes its meaning or goes. */
export function summarizeLevel(level: LoadedLevel): Record<string, unknown> {
  const { width, height, pixelsPerUnit, report, properties, platforms, objects, files, warnings } = level;
  return {
    version: 1,
    width,
    height,
    pixelsPerUnit,
    ...report,
    spawn: { ...level.spawn, ...report.spawn },
    collision: countCollision(level),
    properties,
    platforms,
    objects,
    files,
    warnings,
  };
}

/** For each kind of shape, the cells that hold it and the free shapes of it. */
function countCollision({ tiles, shapes }: LoadedLevel): Record<string, { cells: number; shapes: number }> {
  const counts: Record<string, { cells: number; shapes: number }> = {};
  const add = (kind: string, key: 'cells' | 'shapes'): void => {
    counts[kind] ??= { cells: 0, shapes: 0 };
    counts[kind][key]++;
  };
  tiles.forEach((tile) => {
    for (const kind of new Set(tile.shapes.map((shape) => shape.kind))) add(kind, 'cells');
  });
  for (const { kind } of shapes) add(kind, 'shapes');
  return counts;
}

const FORMATS = { tmx: 'Tiled map (XML)', tmj: 'Tiled map (JSON)', ldtk: 'LDtk project', ascii: 'ASCII level' };

export function describeLevel(path: string, level: LoadedLevel): string {
  const { report, platforms, warnings } = level;
  const scale = report.format === 'ascii' ? '' : ` of ${level.pixelsPerUnit} pixels`;
  const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? ['', title, ...lines] : []);
  const hasWorlds = new Set(report.levels.map(({ world }) => world)).size > 1;
  const levels = report.levels.map(({ name, world, isLoaded }) => [
    isLoaded ? '*' : '',
    ...(hasWorlds ? [world] : []),
    name,
  ]);
  const isJoined = report.levels.filter(({ isLoaded }) => isLoaded).length > 1;
  const collision = Object.entries(countCollision(level)).map(([kind, { cells, shapes }]) => [
    kind,
    [cells > 0 && counted(cells, 'cell'), shapes > 0 && counted(shapes, 'free shape')].filter(Boolean).join(', '),
  ]);
  const journeys = platforms.map(({ name = '', path: stops = [], ...start }) => [
    name,
    stops.length > 0 ? [start, ...stops].map(pointText).join(' > ') : `still at ${pointText(start)}`,
  ]);
  return [
    oneLine(`${path}: ${FORMATS[report.format]}, ${rounded(level.width)} x ${rounded(level.height)} units${scale}`),
    oneLine(`Spawn: ${pointText(level.spawn)}, by ${report.spawn.rule}`),
    ...section('Levels (* is open)', columns(levels)),
    ...section('Layers, back to front', columns(report.layers.flatMap((layer) => layerRows(layer, isJoined)))),
    ...section('Collision', columns(collision)),
    ...section('Moving platforms', columns(journeys)),
    ...section(
      'Warnings',
      warnings.map((warning) => `  - ${oneLine(warning)}`),
    ),
  ].join('\n');
}

function layerRows({ name, groups, level, kind, visible, readings }: LayerReport, isJoined: boolean): string[][] {
  const title = [...(isJoined && level ? [level] : []), ...groups, name].join('/') + (visible ? '' : ' (hidden)');
  if (readings.length === 0) return [[title, kind === 'image' ? 'an image' : 'empty']];
  const noun = kind === 'objects' ? 'object' : kind === 'intgrid' ? 'cell' : 'tile';
  const unread = kind === 'objects' ? 'object only' : 'art only';
  return readings.map(({ count, meaning, rule }, i) => [
    i === 0 ? title : '',
    counted(count, noun),
    meaning === 'none' ? unread : meaning,
    rule,
  ]);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function rounded(value: number): number {
  return Number(value.toFixed(2));
}

export function pointText({ x, y }: Vec2): string {
  return `(${rounded(x)}, ${rounded(y)})`;
}
