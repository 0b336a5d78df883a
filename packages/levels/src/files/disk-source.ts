import { checkFileSize, type FileSource } from './file-source.ts';
import { baseName, normalize, resolvePath } from './paths.ts';

// The name is a variable so that a bundler for the browser leaves the import alone.
function importBuiltIn<Module>(name: string): Promise<Module> {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ name);
}

/** Files on disk, by absolute path. */
export async function diskSource(given: string): Promise<FileSource> {
  const fs = await importBuiltIn<typeof import('node:fs')>('node:fs');
  const { fileURLToPath } = await importBuiltIn<typeof import('node:url')>('node:url');
  const path = /^file:/i.test(given) ? fileURLToPath(given) : given;
  const fold = (name: string): string => name.normalize().toLowerCase();

  // Windows and macOS ignore letter case and how accents are composed, so levels made there often get them wrong.
  function respell(location: string): string {
    if (fs.existsSync(location)) return location;
    let found = '';
    for (const part of location.split('/')) {
      if (part === '' || fs.existsSync(found + part)) found += `${part}/`;
      else {
        const match = listFolder(found).find((name) => fold(name) === fold(part));
        if (match === undefined) return location;
        found += `${match}/`;
      }
    }
    return found.slice(0, -1);
  }

  function listFolder(folder: string): string[] {
    try {
      return fs.readdirSync(folder).sort();
    } catch {
      return [];
    }
  }

  return {
    entry: resolvePath(`${normalize(process.cwd())}/.`, path),
    resolve: (from, reference) => respell(resolvePath(from, reference)),
    nameOf: baseName,
    async read(location) {
      if (!fs.existsSync(location)) return undefined;
      const stats = await fs.promises.stat(location);
      if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
      checkFileSize(stats.size);
      return fs.promises.readFile(location);
    },
    async findImage(location) {
      const stats = await fs.promises.stat(location).catch(() => undefined);
      return stats?.isFile() ? { source: location } : undefined;
    },
  };
}
