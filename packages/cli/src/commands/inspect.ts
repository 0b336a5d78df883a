import { realpath, writeFile } from 'node:fs/promises';
import { SurefootError } from '@surefoot/core';
import { type LoadedLevel, loadLevel } from '@surefoot/levels';
import { type Command, EXIT } from '../command.ts';
import { LEVEL_FLAGS, levelOptions } from '../level-flags.ts';
import { drawLevel } from '../svg/draw-level.ts';
import { describeLevel, summarizeLevel } from './level-summary.ts';

export const inspect: Command = {
  summary: 'Say what a Tiled, LDtk or ASCII level was read as, and by which rule',
  operands: ['LEVEL'],
  flags: {
    json: { help: 'Print JSON, for scripts' },
    svg: { value: 'FILE', help: 'Draw the collision, the objects and the spawn' },
    ...LEVEL_FLAGS,
  },
  async run(args, terminal) {
    const [path] = args.operands;
    const level = await loadLevel(path, await levelOptions(args));
    const picture = args.one('svg');
    if (picture !== undefined) await save(picture, drawLevel(level), level);
    terminal.print(args.has('json') ? JSON.stringify(summarizeLevel(level), null, 2) : describeLevel(path, level));
    return EXIT.ok;
  },
};

async function save(path: string, text: string, level: LoadedLevel): Promise<void> {
  const [target, ...own] = await Promise.all(
    [path, ...level.files].map((file) => realpath(file).catch(() => undefined)),
  );
  if (target && own.includes(target))
    throw new SurefootError(`${path} is one of the level's own files. Pick another name.`);
  await writeFile(path, text).catch((cause: Error) => {
    throw new SurefootError(`${path} could not be written: ${cause.message}`, { cause });
  });
}
