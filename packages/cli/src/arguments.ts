import { parseArgs } from 'node:util';
import { type Arguments, type Command, UsageError } from './command.ts';

export function parseArguments(words: readonly string[], { flags, operands }: Command): Arguments {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value }]) => [name, { type: value ? 'string' : 'boolean' } as const]),
  );
  const { tokens, positionals } = parseArgs({ args: [...words], options, strict: false, tokens: true });
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(flags, name)) throw new UsageError(`There is no flag ${rawName}.`);
    const flag = flags[name];
    if (flag.value && (!value || (!inlineValue && value.startsWith('--')))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}.`);
    }
    if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (given.has(name) && !flag.repeats) throw new UsageError(`${rawName} is given twice.`);
    given.set(name, [...(given.get(name) ?? []), value ?? '']);
  }
  const missing = operands[positionals.length];
  if (missing) throw new UsageError(`${missing} is missing.`);
  if (positionals.length > operands.length) {
    throw new UsageError(`${JSON.stringify(positionals[operands.length])} is one argument too many.`);
  }
  return {
    operands: positionals,
    has: (flag) => given.has(flag),
    one: (flag) => given.get(flag)?.[0],
    all: (flag) => given.get(flag) ?? [],
  };
}
