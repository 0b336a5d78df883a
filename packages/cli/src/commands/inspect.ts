import { realpath, writeFile } from 'node:fs/promises';
import { SurefootError } from '@surefoot/core';
import { type LoadedLevel, loadLevel } from '@surefoot/levels';
import { type Command, EXIT, UsageError } from '../command.ts';
import { LEVEL_FLAGS, levelOptions } from '../level-flags.ts';
import { drawLevel } from '../svg/draw-level.ts';
import { describeLevel, summarizeLevel } from './level-summary.ts';
import { describeReach, drawReach, findReach, readRig } from './reach.ts';

export const inspect: Command = {
  summary: 'Say what a Tiled, LDtk or ASCII level was read as, and by which rule',
  operands: ['LEVEL'],
  flags: {
    json: { help: 'Print JSON, for scripts' },
    svg: { value: 'FILE', help: 'Draw the collision, the objects and the spawn' },
    reach: { help: 'Also list and draw the floors and objects that cannot be got to from the spawn' },
    rig: { value: 'FILE', help: 'The rig file for --reach; by default, platformerRig()' },
    ...LEVEL_FLAGS,
  },
  async run(args, terminal) {
    const [path] = args.operands;
    if (args.has('rig') && !args.has('reach')) throw new UsageError('--rig is of use only with --reach.');
    const level = await loadLevel(path, await levelOptions(args));
    const rigPath = args.one('rig');
    const reach = args.has('reach') ? findReach(level, await readRig(rigPath)) : undefined;
    const picture = args.one('svg');
    if (picture !== undefined) await save(picture, drawLevel(level, reach && [drawReach(reach)]), level, rigPath);
    if (args.has('json')) terminal.print(JSON.stringify({ ...summarizeLevel(level), reach }, null, 2));
    else terminal.print(describeLevel(path, level) + (reach ? `\n\n${describeReach(reach, level)}` : ''));
    return EXIT.ok;
  },
};

async function save(path: string, text: string, level: LoadedLevel, rigPath?: string): Promise<void> {
  const [target, rig, ...own] = await Promise.all(
    [path, rigPath, ...level.files].map((file) => file && realpath(file).catch(() => undefined)),
  );
  if (target && target === rig) throw new SurefootError(`${path} is the rig file. Pick another name.`);
  if (target && own.includes(target))
    throw new SurefootError(`${path} is one of the level's own files. Pick another name.`);
  await writeFile(path, text).catch((cause: Error) => {
    throw new SurefootError(`${path} could not be written: ${cause.message}`, { cause });
  });
}
