import { parseOptions, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { expand, isAxis, slotOf, subject, unknownBinding } from './bindings.ts';
import { type Conflict, findConflicts } from './conflicts.ts';
import { kindOf } from './control-names.ts';
import type { InputController } from './input-controller.ts';

/** What `rebind` takes. */
export interface RebindOptions {
  /** Keeps the controls that it had on that device. */
  readonly add?: boolean;
  /** Cancels the wait, as Escape does. */
  readonly signal?: AbortSignal;
}

/** The control that was chosen, and the clashes that it has now. */
export interface Rebound {
  /** Such as 'KeyP'. */
  readonly control: string;
  readonly conflicts: readonly Conflict[];
}

/** Seconds between looks at gamepads, as a menu's world is usually paused. */
const POLL_EVERY = 1 / 60;

/**
 * "Press a key": gives the next control that is pressed, on any device, to a button such as 'jump' or a part such as
 * 'move.left', in place of its controls on that device. The game does not see the press. Null if it was cancelled.
 */
export async function rebind(
  input: InputController,
  name: string,
  options: RebindOptions = {},
): Promise<Rebound | null> {
  parseOptions('rebind', z.strictObject({ add: z.optional(z.boolean()), signal: z.optional(z.unknown()) }), options);
  const before = input.bindings;
  const slot = slotOf(before, name);
  if (!slot) {
    if (!Object.hasOwn(before, name) || !isAxis(before[name])) throw unknownBinding(before, name);
    throw new SurefootError(`${subject(name)} is an axis. Rebind one direction at a time, such as "${name}.left".`);
  }
  const control = await nextPress(input, options.signal);
  if (control === null) return null;
  const table = input.bindings;
  const [owner, part] = slot;
  const old = table[owner]?.[part];
  const kept = options.add
    ? (old ?? [])
    : expand(table, old, [owner]).filter((each) => kindOf(each, input.devices) !== kindOf(control, input.devices));
  input.setBindings({ ...table, [owner]: { ...table[owner], [part]: [...new Set([...kept, control])] } });
  return { control, conflicts: findConflicts(input).filter((conflict) => conflict.control === control) };
}

function nextPress(input: InputController, signal: AbortSignal | undefined): Promise<string | null> {
  // A wait that is under way gives way to this one.
  input.intercept?.(null);
  if (signal?.aborted) return Promise.resolve(null);
  const poll = (): void => {
    for (const device of input.devices) device.poll?.(POLL_EVERY);
  };
  return new Promise((resolve) => {
    const finish = (control: string | null): void => {
      clearInterval(timer);
      signal?.removeEventListener('abort', cancel);
      input.intercept = null;
      resolve(control === 'Escape' ? null : control);
    };
    const cancel = (): void => finish(null);
    // The button that opened the prompt may still be down, and must not answer it.
    input.intercept = () => {};
    poll();
    input.intercept = (control) => {
      if (control === null || kindOf(control, input.devices)) finish(control);
    };
    const timer = setInterval(poll, POLL_EVERY * 1000);
    signal?.addEventListener('abort', cancel);
  });
}
