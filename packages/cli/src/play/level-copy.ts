import { createHash } from 'node:crypto';
import { readFile, realpath, stat } from 'node:fs/promises';
import { type LoadOptions, loadLevel } from '@surefoot/levels';

const IMAGE = /\.(png|jpe?g|gif|webp|avif|bmp|svg)$/i;
const LEVEL_DATA = /<(tileset|template)\b|"(tilewidth|tilecount|tiles|object|layerInstances)"\s*:/;
const LARGEST_FILE = 256 * 1024 * 1024;

/** A level's files as they were at a moment when they made a level. */
export interface LevelCopy {
  /** The level's own path. */
  readonly entry: string;
  /** The digest of each file that can be sent, by its path. */
  readonly digests: Readonly<Record<string, string>>;
  readonly contents: ReadonlyMap<string, Uint8Array>;
  /** All that it refers to, with the files that are missing. */
  readonly paths: readonly string[];
  readonly warnings: readonly string[];
}

export async function copyLevel(path: string, options: LoadOptions): Promise<LevelCopy> {
  const { files: paths, art, warnings } = await loadLevel(path, options);
  const images = new Set(art?.images.map(({ source }) => source));
  const files = new Map<string, Uint8Array>();
  for (const file of paths) {
    const bytes = await readIfFit(file, images.has(file)).catch(() => undefined);
    if (bytes && (file === paths[0] || images.has(file) || isLevelData(bytes))) files.set(file, bytes);
  }
  // The editor may have begun another save since, so it is the copy that has to make a level.
  await loadLevel(paths[0], { ...options, files });
  const digested = [...files].map(([file, bytes]) => ({
    file,
    bytes,
    digest: createHash('sha256').update(bytes).digest('hex'),
  }));
  return {
    entry: paths[0],
    digests: Object.fromEntries(digested.map(({ file, digest }) => [file, digest])),
    contents: new Map(digested.map(({ digest, bytes }) => [digest, bytes])),
    paths,
    warnings,
  };
}

/** A level can name any path as an image: a key, a link to one, or a device that never ends. */
async function readIfFit(path: string, mustBeImage: boolean): Promise<Uint8Array | undefined> {
  const stats = await stat(path);
  const isFit = stats.isFile() && stats.size <= LARGEST_FILE && (!mustBeImage || IMAGE.test(await realpath(path)));
  return isFit ? readFile(path) : undefined;
}

/** Tells tilesets, templates and LDtk levels from files that are only named, such as the image of an unused tileset. */
function isLevelData(bytes: Uint8Array): boolean {
  // Without its zero bytes, UTF-16 reads well enough for this.
  return LEVEL_DATA.test(new TextDecoder('latin1').decode(bytes).replaceAll('\0', ''));
}
