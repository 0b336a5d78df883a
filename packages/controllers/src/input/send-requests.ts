import type { ActionPlayer, Caller } from '@surefoot/core';
import { type Gesture, sharePress } from './gesture.ts';

/** The requests that one character was found not to take while their controls stay down. */
export type Declined = Record<string, boolean>;

/**
 * Makes a character's holds agree with this tick's gestures. It goes by what the character holds, not by what was sent
 * before, so it is right after a restore too. `optional` requests are left out for a rig that does not have them.
 */
export function sendRequests(
  gestures: readonly Gesture[],
  optional: ReadonlySet<string>,
  actions: ActionPlayer,
  declined: Declined,
  caller: Caller,
): void {
  let winner: Gesture | null = null;
  for (const gesture of gestures) {
    const { request, params } = gesture;
    const isHeld = actions.isHeld(request, caller);
    if (isHeld || gesture.isFired || !gesture.isActive) declined[request] &&= false;
    if (!gesture.isActive) {
      if (isHeld && !firstActive(gestures, request)) actions.stop(request, caller);
      continue;
    }
    if (!gesture.isFired && firstActive(gestures, request) !== gesture) continue;
    if (isHeld ? !gesture.isFired && !hasMoved(gesture, actions, caller) : declined[request]) continue;
    if (!isHeld) {
      declined[request] = true;
      if (optional.has(request) && !takes(actions, request)) continue;
      // Only a toggle is taken up again, so a held key never jumps twice.
      if (!gesture.isFired && !gesture.isAxis && !isToggle(actions, request)) continue;
    }
    if (gesture.isFired) {
      if (winner && sharePress(winner.press, gesture.press)) continue;
      if (gesture.isCombination && hasFallback(gestures, gesture)) {
        if (actions.explain(request, params).result !== 'can-play') continue;
        winner = gesture;
      }
      if (isHeld) actions.stop(request, caller);
    }
    declined[request] = false;
    actions.play(request, params, caller);
  }
}

function firstActive(gestures: readonly Gesture[], request: string): Gesture | null {
  for (const gesture of gestures) if (gesture.isActive && gesture.request === request) return gesture;
  return null;
}

function hasMoved({ isAxis, request, x, y }: Gesture, actions: ActionPlayer, caller: Caller): boolean {
  return isAxis && (actions.heldValue(request, 'x', caller) !== x || actions.heldValue(request, 'y', caller) !== y);
}

function hasFallback(gestures: readonly Gesture[], first: Gesture): boolean {
  return gestures
    .slice(gestures.indexOf(first) + 1)
    .some((next) => next.isFired && sharePress(first.press, next.press));
}

/** Also when only another map has it, as the hold must be there when that map comes. */
function takes({ actionMap, remapper }: ActionPlayer, request: string): boolean {
  return request in actionMap || remapper.names.some((name) => request in remapper.getMap(name));
}

export function isToggle({ actionMap, nodes }: ActionPlayer, request: string): boolean {
  const answering = nodes.filter(({ type }) => type === (actionMap[request] ?? request));
  return answering.length > 0 && answering.every(({ mode }) => mode === 'toggle');
}
