import type { Caller } from './action-node.ts';
import type { Explanation, Refusal } from './answers.ts';
import type { Trace } from './choice.ts';
import type { Stage } from './stage.ts';

/** Puts the notes on a choice into words. */
export function explanationOf(stage: Stage, request: string, result: Explanation['result'], trace: Trace): Explanation {
  const { passedOver } = trace;
  const tried = passedOver.filter(({ reason }) => reason === 'cannot-play' || reason === 'already-playing');
  const action = trace.chosen?.node.name ?? (tried.at(-1) ?? passedOver.at(-1))?.action ?? null;
  const blockedBy = trace.blocker?.node.name ?? null;
  const messages: Partial<Record<typeof result, string>> = {
    'can-play': `"${action}" can play`,
    playing: `"${action}" is playing`,
    despawned: 'the character has been despawned',
    private: `"${request}" is private, so only the character itself can play it`,
    blocked: `"${action}" is blocked by "${blockedBy}"`,
    unmapped:
      stage.typeOf(request) === undefined
        ? `"${request}" is not in ${stage.mapName === null ? 'the map' : `map "${stage.mapName}"`}`
        : `no attached action answers "${request}"`,
  };
  const reasons = (tried.length > 0 ? tried : passedOver).map((node) => `${node.action}: ${node.detail}`);
  const type = trace.chosen?.node.type ?? stage.typeOf(request) ?? null;
  return { result, type, action, blockedBy, passedOver, message: messages[result] ?? reasons.join('; ') };
}

export function emitRefusal(
  stage: Stage,
  name: string,
  trace: Trace,
  event: { request: string | null; caller: Caller; reason: Refusal; buffered: boolean },
): void {
  const { result: _, ...explanation } = explanationOf(stage, name, event.reason, trace);
  stage.emit('refused', { ...explanation, ...event });
}
