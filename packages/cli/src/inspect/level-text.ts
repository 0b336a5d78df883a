import type { LayerReport, LoadedLevel } from '@surefoot/levels';
import { columns } from '../terminal/columns.ts';
import { oneLine } from '../terminal/escape.ts';
import { countCollision } from './level-json.ts';
import { counted, pointText, rounded, section } from './wording.ts';

const FORMATS = { tmx: 'Tiled map (XML)', tmj: 'Tiled map (JSON)', ldtk: 'LDtk project', ascii: 'ASCII level' };

export function describeLevel(path: string, level: LoadedLevel): string {
  const { report, platforms, warnings } = level;
  const scale = report.format === 'ascii' ? '' : ` of ${level.pixelsPerUnit} pixels`;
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
