import { readdir, readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { SurefootError } from '@surefoot/core';

/** Something that the server can send. */
export interface Resource {
  readonly type: string;
  readonly bytes: Uint8Array;
}

export const BYTES = 'application/octet-stream';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};

/** Every file of the built playground, by its address. Requests are looked up here and never reach the disk. */
export async function readSite(folder: string): Promise<Map<string, Resource>> {
  const site = new Map<string, Resource>();
  async function visit(address: string): Promise<void> {
    for (const entry of await readdir(join(folder, address), { withFileTypes: true }).catch(() => [])) {
      const path = `${address}/${entry.name}`;
      if (entry.isDirectory()) await visit(path);
      if (entry.isFile())
        site.set(encodeURI(path), { type: TYPES[extname(path)] ?? BYTES, bytes: await readFile(join(folder, path)) });
    }
  }
  await visit('');
  const index = site.get('/index.html');
  if (!index) throw new SurefootError(`The playground is not built in ${folder}. In a clone, use: npm start -- LEVEL`);
  return site.set('/', index);
}
