// npm run bench [NAME...]: each benchmark is bundled, as a game would be, and runs in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const folder = fileURLToPath(new URL('.', import.meta.url));
const isBenchmark = (file: string): boolean =>
  /^export async function run\(/m.test(readFileSync(`${folder}${file}`, 'utf8'));
const all = readdirSync(folder)
  .filter((file) => file.endsWith('.ts') && isBenchmark(file))
  .map((file) => file.slice(0, -3));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => name !== 'all' && !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark ${JSON.stringify(unknown)}. There are: ${all.join(', ')}; or all.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of asked.includes('all') ? all : asked.length > 0 ? asked : ['crowd', 'scaling', 'memory', 'size']) {
  const outfile = `${folder}../.cache/${name}.mjs`;
  await build({
    stdin: { contents: `import { run } from './${name}.ts'; await run();`, resolveDir: folder },
    external: ['esbuild', 'playwright-core'],
    bundle: true,
    minifySyntax: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  console.log(`\n== ${name}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', outfile], { stdio: 'inherit', cwd: `${folder}..` });
  if (status !== 0) process.exitCode = 1;
}
console.log(`\nOne at a time: npm run bench -- NAME, where NAME is ${all.join(', ')} or all.`);
