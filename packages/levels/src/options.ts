import { parseOptions, TILES, type TileName, type Vec2 } from '@surefoot/core';
import * as z from 'zod/mini';
import type { LevelFiles } from './files/memory-source.ts';
import type { Meaning } from './meaning/conventions.ts';

/** How to read a level. Every mapping wins over the conventions, and its names match in any letter case. */
export interface LoadOptions {
  /** Files in memory, by path. With them, nothing is read from the disk or the network. */
  readonly files?: LevelFiles;
  /** The LDtk level to open. By default it is the one with the player, or else the first. */
  readonly level?: string;
  /** The LDtk world to look in. */
  readonly world?: string;
  /** Joins all the LDtk levels at the chosen one's depth in its world, so that the hero walks from room to room. */
  readonly wholeWorld?: boolean;
  /** The editor's pixels in one unit; the grid's height by default. The default hero is 1.5 units tall. */
  readonly pixelsPerUnit?: number;
  /** What all of a layer or group is, by its name or by a path such as 'World/Ground'. */
  readonly layers?: Readonly<Record<string, Meaning>>;
  /** What objects and entities are, by type, name or id, as in '#12'. */
  readonly objects?: Readonly<Record<string, Meaning>>;
  /** What anything is that has a true property of this name. */
  readonly properties?: Readonly<Record<string, Meaning>>;
  /** What tiles are, by tileset name and then tile id, as in `{ cave: { 7: 'slope-up' } }`. Flips still apply. */
  readonly tiles?: Readonly<Record<string, Readonly<Record<number, Meaning | TileName>>>>;
  /** What IntGrid cells are, by their value or its name. */
  readonly intGrid?: Readonly<Record<string, Meaning | TileName>>;
  /** The name, type or '#id' of the object to start at; or the point for the feet, in units. */
  readonly spawn?: string | Vec2;
  /** False turns off every guess, and leaves only the mappings above. */
  readonly conventions?: boolean;
}

export function checkOptions(given: LoadOptions | undefined): LoadOptions {
  const meanings = ['solid', 'ledge', 'ladder', 'water', 'hazard', 'moving-platform', 'spawn', 'none'] as const;
  const byName = z.record(z.string(), z.enum(meanings));
  const piece = z.enum([...new Set([...meanings, ...(Object.keys(TILES) as TileName[])])]);
  const byId = z
    .record(z.string(), piece)
    .check(z.refine((ids) => Object.keys(ids).every((id) => /^\d+$/.test(id)), 'must have tile ids as its keys'));
  const isFiles = (files: unknown): boolean => typeof files === 'object' && files !== null && !Array.isArray(files);
  const schema = z.strictObject({
    files: z.custom<LevelFiles>(isFiles, 'must be an object or a Map of files by path'),
    level: z.string(),
    world: z.string(),
    wholeWorld: z.boolean(),
    pixelsPerUnit: z.number().check(z.gte(0.01), z.lte(65_536)),
    layers: byName,
    objects: byName,
    properties: byName,
    tiles: z.record(z.string(), byId),
    intGrid: z.record(z.string(), piece),
    spawn: z.union([z.string(), z.object({ x: z.number(), y: z.number() })]),
    conventions: z.boolean(),
  });
  return parseOptions('loadLevel', z.partial(schema), given);
}
