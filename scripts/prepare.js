// @ts-check
// npm runs this before it packs, and when it installs from a git URL. The install that setup.js makes needs no build.
import { spawnSync } from 'node:child_process';

if (!process.env.SUREFOOT_SETUP) {
  // Its output goes to stderr, as `npm pack` prints the tarball's name on stdout.
  process.exitCode = spawnSync('npm run build', { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
