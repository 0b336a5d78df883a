import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { DEMO } from './browser.ts';

/** Runs `npm start`'s script as if it were typed in a folder, on a free port, until the test ends. Gives its address. */
export function npmStart(words: string[], folder: string = DEMO): Promise<string> {
  const child = spawn(process.execPath, ['--import', 'tsx', join(DEMO, 'start.ts'), ...words, '--port', '0'], {
    cwd: join(DEMO, '../..'),
    env: { ...process.env, INIT_CWD: folder, NODE_ENV: undefined },
  });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  return new Promise((resolve, reject) => {
    let output = '';
    const hear = (text: Buffer) => {
      output += text;
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output) ?? [];
      if (url) resolve(url);
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    exited.then(() => reject(new Error(output)));
  });
}
