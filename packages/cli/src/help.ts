import type { Command } from './command.ts';
import { columns } from './terminal/columns.ts';

export function generalHelp(commands: Readonly<Record<string, Command>>): string {
  const rows = Object.entries(commands).map(([name, { operands, summary }]) => [
    [name, ...operands].join(' '),
    summary,
  ]);
  return [
    'Usage: surefoot COMMAND [flags]',
    '',
    ...columns([...rows, ['COMMAND --help, -h', "List a command's flags"], ['--version, -v', 'Print the version']]),
    '',
    'Exit codes: 0 done, 1 the input could not be used or a replay diverges, 2 the command line is wrong.',
  ].join('\n');
}

export function commandHelp(name: string, { operands, summary, flags }: Command): string {
  const rows = Object.entries(flags).map(([flag, { value, help }]) => [`--${flag}${value ? ` ${value}` : ''}`, help]);
  return [`Usage: surefoot ${[name, ...operands].join(' ')} [flags]`, '', `${summary}.`, '', ...columns(rows)].join(
    '\n',
  );
}
