// Each package is checked against its own libraries, so that core cannot come to use the DOM or Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';

const projects = ['.', 'packages/demo/art', ...readdirSync('packages').map((name) => `packages/${name}`)];
for (const project of projects.filter((folder) => existsSync(`${folder}/tsconfig.json`))) {
  if (spawnSync(`tsc -p ${project}`, { shell: true, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
