import type { Level } from '@surefoot/core';
import { columns } from '../terminal/columns.ts';
import { oneLine } from '../terminal/escape.ts';
import type { Floor, ReachReport } from './reach.ts';
import { pointText, section } from './wording.ts';

const MOST_LISTED = 40;

export function describeReach({ rig, floors, objects }: ReachReport, level: Level): string {
  const share = ({ reached, unreached }: { reached: readonly unknown[]; unreached: readonly unknown[] }): string =>
    `${reached.length} of ${reached.length + unreached.length}`;
  const list = (title: string, rows: string[][]): string[] => {
    const more = rows.length > MOST_LISTED ? [`  and ${rows.length - MOST_LISTED} more; --json lists them all`] : [];
    return section(title, [...columns(rows.slice(0, MOST_LISTED)), ...more]);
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
    ...list('Floors out of reach', floors.unreached.map(stretch)),
    ...list(
      'Objects out of reach',
      objects.unreached.map((object) => [
        object.name || object.type || `#${object.id}`,
        pointText(object),
        object.layer,
      ]),
    ),
  ].join('\n');
}
