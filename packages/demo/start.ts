import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, createServer } from 'vite';
import { builtPlayground } from '../cli/src/built-playground.ts';
import { main } from '../cli/src/main.ts';

const USAGE = `npm start [-- --port N]        Serve the playground, and follow changes to its source
npm start -- LEVEL [FLAGS]     Play a level, with the flags of "surefoot play"`;

const root = fileURLToPath(new URL('.', import.meta.url));
const words = process.argv.slice(2);
const { values, positionals } = parseArgs({ options: { port: { type: 'string' } }, strict: false });
const { port, ...others } = values;

async function serveDemo(): Promise<void> {
  const server = await createServer({
    root,
    clearScreen: false,
    server: { host: '127.0.0.1', ...(port !== undefined && { port: Number(port), strictPort: true }) },
  });
  try {
    await server.listen();
    console.log(`The playground is at ${server.resolvedUrls?.local[0]}\nCtrl+C stops.`);
  } catch (error) {
    await server.close();
    fail(`${(error as Error).message}. Pick another with --port.`, 1);
  }
}

async function playLevel(): Promise<void> {
  await build({ root, logLevel: 'error', build: { outDir: builtPlayground(), emptyOutDir: true } });
  // npm runs a script from the project's root, and the path was typed from somewhere else.
  process.chdir(process.env.INIT_CWD ?? '.');
  process.exitCode = await main(['play', ...words], process);
}

function fail(message: string, code: number): void {
  console.error(message);
  process.exitCode = code;
}

if (others.help || others.h) console.log(USAGE);
else if (positionals.length > 0) await playLevel();
else if (Object.keys(others).length > 0) fail(USAGE, 2);
else if (port === undefined || (/^\d+$/.test(String(port)) && Number(port) <= 65_535)) await serveDemo();
else fail('--port needs a whole number from 0 to 65535.', 2);
