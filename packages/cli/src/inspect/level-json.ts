import type { LoadedLevel } from '@surefoot/levels';

/** What `inspect --json` prints. Fields may be added, but none may go or change its meaning. */
export function summarizeLevel(level: LoadedLevel): Record<string, unknown> {
  const { width, height, pixelsPerUnit, report, properties, platforms, objects, files, warnings } = level;
  const { format, tileWidth, tileHeight, levels, layers } = report;
  return {
    version: 1,
    width,
    height,
    pixelsPerUnit,
    format,
    tileWidth,
    tileHeight,
    levels,
    layers,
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
export function countCollision({ tiles, shapes }: LoadedLevel): Record<string, { cells: number; shapes: number }> {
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
