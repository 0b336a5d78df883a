import { basename } from 'node:path';
import { SurefootError } from '@surefoot/core';
import type { LoadOptions } from '@surefoot/levels';
import type { Terminal } from '../command.ts';
import { oneLine } from '../terminal/escape.ts';
import { LiveLevel } from './live-level.ts';
import { PlayServer } from './server.ts';
import { readSite } from './site.ts';

export interface SessionOptions {
  readonly path: string;
  readonly options: LoadOptions;
  /** The folder of the built playground. */
  readonly site: string;
  readonly port: number | undefined;
}

/** Serves a level and follows its saves until the signal stops it. */
export async function playLevel(
  { path, options, site, port }: SessionOptions,
  terminal: Terminal,
  signal: AbortSignal,
): Promise<void> {
  if (/^(https?|data):/i.test(path) || options.files) {
    throw new SurefootError('play needs a level on this machine, so that it can watch its files.');
  }
  const level = await LiveLevel.open(path, options);
  const server = new PlayServer(await readSite(site), level);
  const url = await server.listen(port);
  const name = oneLine(basename(level.copy.entry));
  const report = (news: string): void => {
    for (const warning of level.copy.warnings) terminal.printError(`warning: ${oneLine(warning)}`);
    terminal.print(news);
  };
  report(`Playing ${name} at ${url}\nSave the level to see the change. Ctrl+C stops.`);
  await level.watch(() => {
    server.announce();
    if (level.error === null) report(`Reloaded ${name}.`);
    else terminal.printError(`${oneLine(level.error)} The last good level stays.`);
  }, signal);
  await server.close();
}
