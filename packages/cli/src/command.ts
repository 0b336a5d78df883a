/** Where a command writes. Both escape control characters, and end the text with a line break. */
export interface Terminal {
  print(text: string): void;
  printError(text: string): void;
}

export interface Flag {
  /** What the help calls its value, such as 'FILE'. Without it, the flag is a switch. */
  readonly value?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

/** What was typed, already checked against the command's operands and flags. */
export interface Arguments {
  readonly operands: readonly string[];
  has(flag: string): boolean;
  one(flag: string): string | undefined;
  all(flag: string): readonly string[];
}

/** One subcommand. To add one, write a file in commands/ and list it in main.ts. */
export interface Command {
  readonly summary: string;
  /** Names for the help, such as 'LEVEL'. All must be given. */
  readonly operands: readonly string[];
  readonly flags: Readonly<Record<string, Flag>>;
  /** Gives the exit code. A SurefootError ends with its message and code 1, a UsageError with code 2. */
  run(args: Arguments, terminal: Terminal): Promise<number>;
}

export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;

/** The command line itself is wrong. */
export class UsageError extends Error {}
