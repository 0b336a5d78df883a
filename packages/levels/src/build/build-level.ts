import { Level, LIMITS, SurefootError } from '@surefoot/core';
import type { MapDocument } from '../document/map-document.ts';
import type { Reading } from '../document/reading.ts';
import { LoadedLevel } from '../loaded-level.ts';
import type { Judge } from '../meaning/judge.ts';
import { takeLastResort } from '../meaning/last-resort.ts';
import { planLevel } from '../meaning/plan.ts';
import type { LoadOptions } from '../options.ts';
import { chooseSpawn } from '../spawn/choose-spawn.ts';
import { buildArt } from './art.ts';
import { placeObjects } from './objects.ts';
import { extentOf, PixelSpace } from './pixel-space.ts';
import { reportLayer } from './report.ts';
import type { Site } from './site.ts';
import { Terrain } from './terrain.ts';

interface Job {
  /** The level's file, for errors. */
  readonly name: string;
  readonly options: LoadOptions;
  readonly reading: Reading;
  readonly judge: Judge;
}

export async function buildLevel(document: MapDocument, { name, options, reading, judge }: Job): Promise<LoadedLevel> {
  const space = new PixelSpace(extentOf(document), options.pixelsPerUnit ?? document.tileHeight);
  const { warn } = reading;
  const site: Site = { space, judge, reading, warn, error: (problem) => new SurefootError(`${name}: ${problem}`) };
  const { width, height } = space;
  if (Math.max(width, height) > LIMITS.levelSize) {
    throw site.error(`the level is ${width} x ${height} units, past the limit of ${LIMITS.levelSize} a side.`);
  }
  const plans = planLevel(document, judge, warn);
  takeLastResort(plans, judge, warn);
  const terrain = new Terrain(site);
  for (const plan of plans) if (plan.layer.cells) terrain.addCells(plan, plan.layer.cells, plans);
  const placed = placeObjects(plans, terrain, site);
  const { tiles, shapes } = terrain;
  const { levels = [], format, tileWidth, tileHeight, properties } = document;
  const draft = new Level({ width, height, tiles, shapes });
  const spawn = chooseSpawn({ draft, plans, terrain, placed, home: document.home }, options.spawn, site);
  const art = await buildArt(document, plans, placed, site);
  judge.mappings.warnOfUnusedKeys(warn);
  const { platforms, objects } = placed;
  const report = { format, tileWidth, tileHeight, levels, layers: plans.map(reportLayer), spawn: spawn.report };
  return new LoadedLevel(
    { width, height, tiles, shapes, platforms, objects, art, spawn: spawn.point, warnings: [...reading.warnings] },
    { space, report, properties, files: [...reading.files.referred] },
  );
}
