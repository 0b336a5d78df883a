import type { Caller } from './action-node.ts';
import type { ActionPlayer } from './action-player.ts';
import type { ActionEvents } from './answers.ts';

/** A caller as a person would name it: the string itself, or an object's `name`. */
export function callerName(caller: Caller): string {
  if (typeof caller === 'string') return caller;
  const { name } = caller as { name?: unknown };
  return typeof name === 'string' ? name : 'unnamed';
}

/** Tells the story of each request, a line at a time: `logActions(hero.actions, console.log)`. Returns its undo. */
export function logActions(actions: ActionPlayer, write: (line: string) => void): () => void {
  const lines: { [Name in keyof ActionEvents]: (event: ActionEvents[Name][0]) => string } = {
    requested: ({ request, params, caller }) =>
      `${callerName(caller)} asks for "${request}"${params ? ` with ${JSON.stringify(params)}` : ''}`,
    released: ({ request, caller }) => `${callerName(caller)} lets go of "${request}"`,
    played: ({ action, caller }) => `  "${action}" plays for ${callerName(caller)}`,
    stopped: ({ action, reason }) => `  "${action}" stops: ${reason}`,
    refused: ({ reason, message, buffered }) => `  refused (${reason}): ${message}${buffered ? '; buffered' : ''}`,
    switched: ({ map, profile }) => `  now in map ${map ?? '(none)'}, profile ${profile ?? '(none)'}`,
  };
  const undo = Object.entries(lines).map(([name, line]) => {
    const listener = (event: unknown): void => write(line(event as never));
    actions.events.on(name as keyof ActionEvents, listener);
    return () => actions.events.off(name as keyof ActionEvents, listener);
  });
  return () => {
    for (const off of undo) off();
  };
}
