// These levels belong to their authors, so they are not in the project. SUREFOOT_LEVELS names their folder.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { World } from '@surefoot/core';
import { describe, expect, test } from 'vitest';
import { loadLevel } from './index.ts';
import { walker } from './testing/walker.ts';

const folder = process.env.SUREFOOT_LEVELS;
const maps = folder ? JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')) : [];
const sum = (readings) => readings.reduce((total, { count }) => total + count, 0);

describe.runIf(folder)('real levels', () => {
  test.each(maps.filter(({ refuse }) => refuse))('$path is refused', async ({ path, refuse }) => {
    await expect(loadLevel(join(folder, path))).rejects.toThrow(
      new RegExp(`${path.split('/').pop()}: .*${refuse.split(' ')[0]}`),
    );
  });

  test.each(maps.filter(({ refuse }) => !refuse))('$path holds what its file holds', async (map) => {
    const { report } = await loadLevel(join(folder, map.path));
    expect(report).toMatchObject({ format: map.format, tileWidth: map.tileWidth, tileHeight: map.tileHeight });
    const found = { layers: [], objectLayers: [] };
    for (const room of map.format === 'ldtk' ? report.levels : [undefined]) {
      const { layers } = (await loadLevel(join(folder, map.path), room && { level: room.name, world: room.world }))
        .report;
      for (const { name, kind, level, groups, count, flipped, readings } of room ? layers.toReversed() : layers) {
        const place = { name, level, group: groups.join('/') || undefined };
        if (kind === 'objects') found.objectLayers.push({ ...place, count });
        else if (kind === 'image') continue;
        else if (room)
          found.layers.push({ ...place, nonEmpty: count, tiles: kind === 'intgrid' ? undefined : sum(readings) });
        else found.layers.push({ ...place, nonEmpty: count, flipped: flipped || undefined });
      }
    }
    const comparable = (list) => list.map(({ world: _, type: __, ...rest }) => rest);
    expect(found).toEqual({ layers: comparable(map.layers), objectLayers: comparable(map.objectLayers) });
  });

  test.each(maps.filter(({ playable }) => playable))('$path starts where its file says', async ({ path, spawn }) => {
    const level = await loadLevel(join(folder, path));
    expect(level.warnings.some((text) => text.includes('No spawn'))).toBe(spawn === null);
    if (!spawn) return;
    const { x, y, width, height, anchor } = spawn;
    expect(level.report.spawn.given).toEqual({ x, y, width, height });
    expect(level.report.levels.find(({ isLoaded }) => isLoaded)?.name).toBe(spawn.level);
    const feet = level.toPixels(level.spawn);
    expect(feet.x).toBeCloseTo(anchor.endsWith('left') ? x + width / 2 : x);
    expect(feet.y).toBeCloseTo(anchor.startsWith('top') ? y + height : y);
  });

  test.each(maps.filter(({ playable }) => playable))('in $path the hero lands and can walk', async ({ path }) => {
    const level = await loadLevel(join(folder, path));
    const distances = [-1, 1].map((x) => {
      const world = new World({ level });
      const { body, actions } = world.spawn(walker, level.spawn);
      for (let tick = 0; tick < 120; tick++) world.step();
      expect(body.isOnFloor).toBe(true);
      expect(body.position.x).toBeCloseTo(level.spawn.x);
      expect(Math.abs(body.position.y - level.spawn.y)).toBeLessThan(1);
      actions.play('move', { x });
      for (let tick = 0; tick < 60 && body.isOnFloor; tick++) world.step();
      return Math.abs(body.position.x - level.spawn.x);
    });
    expect(Math.max(...distances)).toBeGreaterThan(1.5);
  });
});
