import { builtPlayground } from '../built-playground.ts';
import { type Command, EXIT, UsageError } from '../command.ts';
import { LEVEL_FLAGS, levelOptions } from '../level-flags.ts';
import { playLevel } from '../play/session.ts';

export const play: Command = {
  summary: 'Play a level in the browser, and reload it each time that it is saved',
  operands: ['LEVEL'],
  flags: {
    port: { value: 'N', help: 'The port on 127.0.0.1; by default 5173, or any that is free' },
    ...LEVEL_FLAGS,
  },
  async run(args, terminal) {
    const port = portOf(args.one('port'));
    const session = { path: args.operands[0], options: await levelOptions(args), site: builtPlayground(), port };
    const stopping = new AbortController();
    const stop = (): void => stopping.abort();
    process.once('SIGINT', stop).once('SIGTERM', stop);
    try {
      await playLevel(session, terminal, stopping.signal);
    } finally {
      process.off('SIGINT', stop).off('SIGTERM', stop);
    }
    return EXIT.ok;
  },
};

function portOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new UsageError(`--port needs a whole number from 0 to 65535, but is ${JSON.stringify(text)}.`);
}
