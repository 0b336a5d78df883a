import { realpath, writeFile } from 'node:fs/promises';
import { platformerRig, rigCodec } from '@surefoot/actions';
import { type Rig, SurefootError } from '@surefoot/core';
import { loadLevel } from '@surefoot/levels';
import { type Command, EXIT, UsageError } from '../command.ts';
import { summarizeLevel } from '../inspect/level-json.ts';
import { describeLevel } from '../inspect/level-text.ts';
import { findReach } from '../inspect/reach.ts';
import { drawReach } from '../inspect/reach-drawing.ts';
import { describeReach } from '../inspect/reach-text.ts';
import { LEVEL_FLAGS, levelOptions } from '../level-flags.ts';
import { readJsonText } from '../read-file.ts';
import { drawLevel } from '../svg/draw-level.ts';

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
    const reach = args.has('reach') ? findReach(level, await readRig(args.one('rig'))) : undefined;
    const picture = args.one('svg');
    const inputs = [...level.files, ...args.all('rig'), ...args.all('options')];
    if (picture !== undefined) await save(picture, drawLevel(level, reach && [drawReach(reach)]), inputs);
    if (args.has('json')) terminal.print(JSON.stringify({ ...summarizeLevel(level), reach }, null, 2));
    else terminal.print(describeLevel(path, level) + (reach ? `\n\n${describeReach(reach, level)}` : ''));
    return EXIT.ok;
  },
};

async function readRig(path: string | undefined): Promise<Rig> {
  if (path === undefined) return platformerRig();
  const text = await readJsonText(path);
  try {
    return rigCodec().fromFile(text);
  } catch (cause) {
    throw cause instanceof SurefootError ? new SurefootError(`${path}: ${cause.message}`, { cause }) : cause;
  }
}

async function save(path: string, text: string, inputs: readonly string[]): Promise<void> {
  const [target, ...read] = await Promise.all([path, ...inputs].map((file) => realpath(file).catch(() => undefined)));
  if (target && read.includes(target)) {
    throw new SurefootError(`${path} is one of the files that this command reads. Pick another name.`);
  }
  await writeFile(path, text).catch((cause: Error) => {
    throw new SurefootError(`${path} could not be written: ${cause.message}`, { cause });
  });
}
