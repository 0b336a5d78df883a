import { readFileSync } from 'node:fs';
import { SurefootError } from '@surefoot/core';
import { parseArguments } from './arguments.ts';
import { type Command, EXIT, type Terminal, UsageError } from './command.ts';
import { inspect } from './commands/inspect.ts';
import { play } from './commands/play.ts';
import { replay } from './commands/replay.ts';
import { commandHelp, generalHelp } from './help.ts';
import { safeLines } from './terminal/escape.ts';

const COMMANDS: Readonly<Record<string, Command>> = { play, inspect, replay };

/** The two streams that the command writes to. `process` will do. */
export interface Streams {
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown };
}

/** Runs the `surefoot` command with the words that follow it, and gives its exit code. */
export async function main(words: readonly string[], { stdout, stderr }: Streams): Promise<number> {
  const terminal: Terminal = {
    print: (text) => stdout.write(`${safeLines(text)}\n`),
    printError: (text) => stderr.write(`${safeLines(text)}\n`),
  };
  try {
    return await dispatch(words, terminal);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof SurefootError)) throw error;
    terminal.printError(`surefoot: ${error.message}`);
    if (error instanceof SurefootError) return EXIT.failed;
    terminal.printError(`See: surefoot ${Object.hasOwn(COMMANDS, words[0]) ? `${words[0]} ` : ''}--help`);
    return EXIT.usage;
  }
}

async function dispatch([name, ...rest]: readonly string[], terminal: Terminal): Promise<number> {
  const isHelp = (word: string): boolean => word === '--help' || word === '-h';
  if (name === undefined) {
    terminal.printError(generalHelp(COMMANDS));
    return EXIT.usage;
  }
  if (name === 'help' && rest.length > 0) return dispatch([rest[0], '--help'], terminal);
  if (name === 'help' || isHelp(name)) terminal.print(generalHelp(COMMANDS));
  else if (name === '--version' || name === '-v') terminal.print(version());
  else if (!Object.hasOwn(COMMANDS, name)) {
    throw new UsageError(
      `There is no command ${JSON.stringify(name)}. The commands are: ${Object.keys(COMMANDS).join(', ')}.`,
    );
  } else if (rest.some(isHelp)) terminal.print(commandHelp(name, COMMANDS[name]));
  else return COMMANDS[name].run(parseArguments(rest, COMMANDS[name]), terminal);
  return EXIT.ok;
}

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}
