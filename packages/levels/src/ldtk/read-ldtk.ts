import type { Vec2 } from '@surefoot/core';
import type { Fields } from '../document/fields.ts';
import type { MapDocument, Marks, SourceLayer } from '../document/map-document.ts';
import { boundsOf, placeIn } from '../document/placement.ts';
import type { Reading } from '../document/reading.ts';
import { quote, quoteAll } from '../document/wording.ts';
import type { TextFile } from '../files/file-store.ts';
import { parseJsonFile } from '../files/parse-file.ts';
import { readDefinitions } from './definitions.ts';
import { entityMarks, fieldsOf } from './entity.ts';
import { readLayer } from './layer.ts';

export interface LevelChoice {
  readonly level?: string;
  readonly world?: string;
  readonly wholeWorld?: boolean;
  /** How surely an entity is the player's start; 0 if it is not. */
  rankAsSpawn(entity: Marks): number;
}

interface Room {
  readonly name: string;
  readonly world: string;
  /** Its top-left corner in its world. */
  readonly at: Vec2;
  readonly entry: Fields;
  body?: Fields;
}

export async function readLdtk(
  project: Fields,
  file: TextFile,
  reading: Reading,
  choice: LevelChoice,
): Promise<MapDocument> {
  const definitions = readDefinitions(project, file, reading);
  const rooms = listRooms(project);
  const bodyOf = async (room: Room): Promise<Fields> => {
    const path = room.entry.text('externalRelPath');
    if (!path || room.entry.has('layerInstances')) return room.entry;
    room.body ??= parseJsonFile(await reading.files.readReferred(file, path, 'level', reading.warn));
    if (!room.body.has('layerInstances')) throw room.body.error(`${file.name} needs it to be an LDtk level.`);
    return room.body;
  };
  const first = await chooseRoom(project, rooms, choice, bodyOf);
  const depthOf = (room: Room): number => room.entry.number('worldDepth', 0);
  const isJoined = (room: Room): boolean => room.world === first.world && depthOf(room) === depthOf(first);
  const loaded = [first, ...(choice.wholeWorld ? rooms.filter((room) => room !== first && isJoined(room)) : [])];
  const stacked: { depth: number; layer: SourceLayer }[] = [];
  const corners: Vec2[] = [];
  for (const room of loaded) {
    const body = await bodyOf(room);
    const origin = choice.wholeWorld ? room.at : { x: 0, y: 0 };
    corners.push(origin, { x: origin.x + body.integer('pxWid', 1), y: origin.y + body.integer('pxHei', 1) });
    reading.spend('layers', body.list('layerInstances').length, project);
    const instances = body.children('layerInstances', 'layer').toReversed();
    const layers = instances.map((layer) => readLayer(layer, origin, definitions, reading));
    for (const layer of readBackground(body, origin, file, reading)) stacked.push({ depth: -1, layer });
    for (const [depth, layer] of layers.entries()) stacked.push({ depth, layer: { ...layer, level: room.name } });
  }
  for (const { entry } of rooms) {
    if (entry.text('externalRelPath')) reading.files.refer(file, entry.text('externalRelPath'));
  }
  const size = project.integer('defaultGridSize', 1, 16);
  const body = await bodyOf(first);
  return {
    format: 'ldtk',
    tileWidth: size,
    tileHeight: size,
    bounds: boundsOf(corners),
    properties: fieldsOf(body),
    backgroundColor: /^#[\da-f]{6}$/i.exec(body.text('__bgColor'))?.[0].toLowerCase(),
    layers: stacked.sort((a, b) => a.depth - b.depth).map(({ layer }) => layer),
    home: first.name,
    levels: rooms.map((room) => ({ name: room.name, world: room.world, isLoaded: loaded.includes(room) })),
  };
}

function listRooms(project: Fields): Room[] {
  return [project, ...project.children('worlds', 'world')].flatMap((world) => {
    const layout = world.text('worldLayout');
    let along = 0;
    return world.children('levels', 'level').map((entry) => {
      let at = { x: entry.number('worldX', 0), y: entry.number('worldY', 0) };
      // A linear world stores no positions: its levels follow each other.
      if (layout.startsWith('Linear')) {
        at = layout === 'LinearVertical' ? { x: 0, y: along } : { x: along, y: 0 };
        along += entry.number(layout === 'LinearVertical' ? 'pxHei' : 'pxWid');
      }
      return { name: entry.text('identifier'), world: world.text('identifier', 'World'), at, entry };
    });
  });
}

async function chooseRoom(
  project: Fields,
  rooms: readonly Room[],
  { level, world, rankAsSpawn }: LevelChoice,
  bodyOf: (room: Room) => Promise<Fields>,
): Promise<Room> {
  if (rooms.length === 0) throw project.error('the project has no levels.');
  const narrow = (among: readonly Room[], key: 'name' | 'world', wanted: string | undefined): readonly Room[] => {
    if (wanted === undefined) return among;
    const exact = among.filter((room) => room[key] === wanted);
    const found = exact.length > 0 ? exact : among.filter((room) => room[key].toLowerCase() === wanted.toLowerCase());
    if (found.length > 0) return found;
    const noun = key === 'name' ? 'level' : 'world';
    const known = quoteAll(among.map((room) => room[key]));
    throw project.error(`there is no ${noun} ${quote(wanted)}. Its ${noun}s are: ${known}.`);
  };
  const candidates = narrow(narrow(rooms, 'world', world), 'name', level);
  if (level !== undefined && candidates.length > 1) {
    const worlds = quoteAll(candidates.map((room) => room.world));
    throw project.error(`level ${quote(level)} is in several worlds: ${worlds}. Pick one with the option world.`);
  }
  let best = { room: candidates[0], rank: 0 };
  for (const room of candidates) {
    for (const layer of (await bodyOf(room)).children('layerInstances', 'layer')) {
      for (const entity of layer.children('entityInstances', 'entity')) {
        const rank = rankAsSpawn(entityMarks(entity));
        if (rank > best.rank) best = { room, rank };
      }
    }
  }
  return best.room;
}

function readBackground(level: Fields, offset: Vec2, file: TextFile, reading: Reading): SourceLayer[] {
  if (!level.text('bgRelPath') || !level.has('__bgPos')) return [];
  const position = level.child('__bgPos');
  const [x, y, width, height] = position.numbers('cropRect', 4);
  const [scaleX, scaleY] = position.numbers('scale', 2);
  const [left, top] = position.numbers('topLeftPx', 2);
  const backdrop = {
    picture: { image: { location: reading.files.refer(file, level.text('bgRelPath')) }, x, y, width, height },
    placement: placeIn(left, top, width * scaleX, height * scaleY),
  };
  const marks = { name: 'Background image', type: '', properties: {}, groups: [], level: level.text('identifier') };
  return [{ ...marks, kind: 'image', offset, visible: true, opacity: 1, parallax: { x: 1, y: 1 }, backdrop }];
}
