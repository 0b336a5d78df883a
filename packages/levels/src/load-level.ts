import { SurefootError } from '@surefoot/core';
import { readAscii } from './ascii-level.ts';
import { buildLevel } from './build/build-level.ts';
import { PixelSpace } from './build/pixel-space.ts';
import type { Fields } from './document/fields.ts';
import type { MapDocument } from './document/map-document.ts';
import { Reading } from './document/reading.ts';
import { quote } from './document/wording.ts';
import { FileStore, type TextFile } from './files/file-store.ts';
import { readLdtk } from './ldtk/read-ldtk.ts';
import { LoadedLevel } from './loaded-level.ts';
import { Judge } from './meaning/judge.ts';
import { checkOptions, type LoadOptions } from './options.ts';
import { rankSpawn } from './spawn/rank-spawn.ts';
import { readTiled } from './tiled/read-tiled.ts';
import { parseTiledFile } from './tiled/xml-form.ts';

/**
 * Opens a Tiled, LDtk or ASCII level from a path, a URL or `options.files`, in Node or in a browser.
 * What it had to guess is in `level.warnings`, and what it read as what is in `level.report`.
 */
export async function loadLevel(pathOrUrl: string | URL, options?: LoadOptions): Promise<LoadedLevel> {
  if (!(pathOrUrl instanceof URL) && (typeof pathOrUrl !== 'string' || pathOrUrl === '')) {
    throw new SurefootError(`loadLevel needs a path or a URL, but it is ${quote(pathOrUrl)}.`);
  }
  const checked = checkOptions(options);
  const reading = new Reading(await FileStore.open(String(pathOrUrl), checked.files));
  const { warn } = reading;
  const file = await reading.files.readEntry(warn);
  if (file.text.trim() === '') throw new SurefootError(`${file.name}: the file is empty.`);
  if (!/^\s*[<{[]/.test(file.text) && !/\.(tmx|tmj|json|ldtk|xml)$/i.test(file.name)) {
    return loadAscii(file, checked, reading);
  }
  const judge = new Judge(checked, warn);
  const document = await readDocument(parseTiledFile(file), file, { options: checked, reading, judge });
  return buildLevel(document, { name: file.name, options: checked, reading, judge });
}

function readDocument(
  root: Fields,
  file: TextFile,
  { options, reading, judge }: { options: LoadOptions; reading: Reading; judge: Judge },
): Promise<MapDocument> {
  if (root.has('defs')) {
    return readLdtk(root, file, reading, { ...options, rankAsSpawn: (entity) => rankSpawn(entity, judge).rank });
  }
  if (root.has('layerInstances')) throw root.error('this is one level of an LDtk project. Open the .ldtk file.');
  if (root.has('maps')) throw root.error('this is a Tiled world. Open one of its maps.');
  const type = root.text('type', root.has('layers') ? 'map' : '');
  if (type === 'tileset' || type === 'template') throw root.error(`this is a ${type}. Open a map that uses it.`);
  if (type !== 'map') throw root.error('this is neither a Tiled map nor an LDtk project.');
  warnOfUnused(options, ['level', 'world', 'wholeWorld'], 'a Tiled map', reading);
  return readTiled(root, file, reading);
}

function loadAscii({ name, text, location }: TextFile, options: LoadOptions, reading: Reading): LoadedLevel {
  const { files: _, pixelsPerUnit: unit = 1, spawn, ...others } = options;
  const isPlaced = typeof spawn === 'object';
  const unused = [...Object.keys(others), ...(isPlaced ? [] : ['spawn'])] as (keyof LoadOptions)[];
  warnOfUnused(options, unused, 'an ASCII level', reading);
  const label = /\.txt$/i.test(name) ? name : `${name} (neither Tiled nor LDtk, so read as ASCII)`;
  const drawn = readAscii(text, label, isPlaced ? spawn : undefined);
  const warnings = [...reading.warnings, ...(drawn.warnings ?? [])];
  const space = new PixelSpace({ minX: 0, minY: 0, maxX: drawn.width * unit, maxY: drawn.height * unit }, unit);
  const rule = isPlaced ? 'option spawn' : text.includes('@') ? 'symbol "@"' : 'a free place, as none is marked';
  const report = {
    format: 'ascii',
    tileWidth: unit,
    tileHeight: unit,
    levels: [],
    layers: [],
    spawn: { rule },
  } as const;
  return new LoadedLevel({ ...drawn, warnings }, { space, report, files: [location], properties: {} });
}

function warnOfUnused(options: LoadOptions, keys: (keyof LoadOptions)[], format: string, reading: Reading): void {
  for (const key of keys) if (options[key]) reading.warn(`The option ${key} does not apply to ${format}.`);
}
