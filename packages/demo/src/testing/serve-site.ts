// Vitest's global set-up for the browser tests: one static build of the playground, served from a subfolder.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    site: string;
  }
}

export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const outDir = await mkdtemp(join(tmpdir(), 'surefoot-site-'));
  await build({ root, logLevel: 'error', build: { outDir } });
  const options = { host: '127.0.0.1', port: 0 };
  const server = await preview({ root, base: '/some/folder/', build: { outDir }, preview: options });
  project.provide('site', server.resolvedUrls.local[0]);
  return async () => {
    await server.close();
    await rm(outDir, { recursive: true, force: true });
  };
}
