import { build } from 'esbuild';
import { launchChromium } from '../scripts/launch-chromium.ts';

const PAGE = `
  import { bareLoop } from './bench/engines/bare-loop.ts';
  import { crowdRig, EVERY_MOVE, surefoot } from './bench/engines/surefoot.ts';
  import { race } from './bench/race.ts';
  globalThis.measure = () => race([
    { name: 'Surefoot', count: 1000, engine: surefoot(1000) },
    { name: 'bare loop', count: 1000, engine: bareLoop(1000) },
    { name: 'Surefoot, 10,000', count: 10000, engine: surefoot(10000) },
    { name: 'every move attached', count: 1000, engine: surefoot(1000, { rig: crowdRig(EVERY_MOVE) }) },
  ]);`;

/** The same crowd in a browser, beside the bare loop. */
export async function run(): Promise<void> {
  const { outputFiles } = await build({
    stdin: { contents: PAGE, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    external: ['node:*'],
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    const times: Record<string, number> = await page.evaluate('measure()');
    console.log(
      `Nanoseconds for one body and tick in Chromium ${browser.version()}, in a crowd of 1,000 unless stated`,
    );
    for (const [name, time] of Object.entries(times)) {
      console.log(
        `  ${name.padEnd(24)}${time.toFixed(0).padStart(6)}  ${(time / times['bare loop']).toFixed(1)} times the bare loop`,
      );
    }
  } finally {
    await browser.close();
  }
}
