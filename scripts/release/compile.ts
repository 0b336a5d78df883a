import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const LIBRARIES: readonly string[] = ['core', 'actions', 'controllers', 'levels', 'pixi', 'overlay', '3d'];

/** Compiles every published package. The files of each land in `outDir`/NAME/src. */
export function compile(outDir: string): void {
  execSync(`tsc -p scripts/release/tsconfig.build.json --outDir "${outDir}"`, { stdio: 'inherit' });
}

/** The compiled files of one package, as paths with forward slashes and their text. */
export function compiledFiles(outDir: string, name: string): Map<string, string> {
  const folder = join(outDir, name, 'src');
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.(js|ts|map)$/.test(path),
  );
  return new Map(paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]));
}
