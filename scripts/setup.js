// @ts-check
// Installs the workspace with nothing but Node, and only when the lockfile has changed. It runs before tsx exists.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const PNPM = 'pnpm@10.34.10';
const root = new URL('..', import.meta.url);
const installed = new URL('node_modules/.pnpm/lock.yaml', root);
const wanted = readFileSync(new URL('pnpm-lock.yaml', root), 'utf8');

if (!existsSync(installed) || readFileSync(installed, 'utf8') !== wanted) {
  const command = `npx -y ${PNPM} install --frozen-lockfile --prod=false --config.confirmModulesPurge=false`;
  // A global install from a git URL hands its own settings down, and they must not apply here.
  const env = { ...process.env, SUREFOOT_SETUP: '1', npm_config_global: 'false', npm_config_location: 'project' };
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
