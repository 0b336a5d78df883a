import { SurefootError } from '@surefoot/core';
import type { LoadOptions } from '@surefoot/levels';
import { type Arguments, type Flag, UsageError } from './command.ts';
import { readJsonText } from './read-file.ts';
import { oneLine } from './terminal/escape.ts';

/** The flags of every command that opens a level. */
export const LEVEL_FLAGS: Readonly<Record<string, Flag>> = {
  level: { value: 'NAME', help: 'The LDtk level to open; by default, the one with the player' },
  world: { value: 'NAME', help: 'The LDtk world to look in' },
  'whole-world': { help: 'Join the levels of an LDtk world into one' },
  layer: { value: 'NAME=MEANING', repeats: true, help: 'Say what a layer is, as in Ground=solid; may be repeated' },
  'pixels-per-unit': { value: 'N', help: "The editor's pixels in one unit; the hero is 1.5 units tall" },
  options: { value: 'FILE', help: "A JSON file of any of loadLevel's options; the flags above win over it" },
};

/** loadLevel checks the result. */
export async function levelOptions(args: Arguments): Promise<LoadOptions> {
  const stored = await readOptions(args.one('options'));
  const layers = args.all('layer').map((pair) => {
    const at = pair.lastIndexOf('=');
    if (at < 0) throw new UsageError(`--layer needs NAME=MEANING, as in Ground=solid, but is ${JSON.stringify(pair)}.`);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
  const unit = args.one('pixels-per-unit');
  if (unit !== undefined && !(Number(unit) > 0 && Number(unit) < Infinity)) {
    throw new UsageError(`--pixels-per-unit needs a number above 0, but is ${JSON.stringify(unit)}.`);
  }
  return {
    ...stored,
    ...(args.has('level') && { level: args.one('level') }),
    ...(args.has('world') && { world: args.one('world') }),
    ...(args.has('whole-world') && { wholeWorld: true }),
    ...(unit !== undefined && { pixelsPerUnit: Number(unit) }),
    ...(layers.length > 0 && { layers: { ...stored.layers, ...Object.fromEntries(layers) } }),
  };
}

async function readOptions(path: string | undefined): Promise<LoadOptions> {
  if (path === undefined) return {};
  const text = await readJsonText(path);
  let options: unknown;
  try {
    options = JSON.parse(text);
  } catch (cause) {
    throw new SurefootError(`${path} is not valid JSON: ${oneLine((cause as Error).message)}`, { cause });
  }
  if (typeof options === 'object' && options !== null && !Array.isArray(options)) return options;
  throw new SurefootError(`${path} must hold one object, such as { "layers": { "Ground": "solid" } }.`);
}
