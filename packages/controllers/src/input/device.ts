import { SurefootError } from '@surefoot/core';
import type { Bindings } from './bindings.ts';

/** Where a device reports. It may do so at any time; the controller reads the result once a tick. */
export interface DeviceSink {
  /** A control's value, 0 at rest and 1 at full travel. `isPress` marks the moment that it goes down, and sets `lastDevice`. */
  set(control: string, value: number, isPress?: boolean): void;
  /** Puts all of this device's controls at rest, and forgets presses that no tick has seen yet. */
  releaseAll(): void;
  /** Whether the game wants a control now. If so, keep its event from the page. */
  isBound(control: string): boolean;
  /** Adds an event listener that the controller's `dispose` removes. */
  listen<E extends Event>(
    target: EventTarget | null | undefined,
    type: string,
    listener: (event: E) => void,
    capture?: boolean,
  ): void;
}

/** A source of controls for one InputController. */
export interface Device {
  /** 'keyboard', 'mouse', 'gamepad', 'touch', or a word of your own. */
  readonly kind: string;
  /** Joined with those of the controller's other devices. */
  readonly defaults: Bindings;
  /** Called once, by the controller that takes it. */
  open(sink: DeviceSink): void;
  /** Once a tick, for a device that has to be asked. `dt` is in seconds. */
  poll?(dt: number): void;
  /** Called by the controller's `dispose`. */
  close?(): void;
}

/** A device that is read, and not only heard, would leave its first controller with nothing. */
export function checkUnopened(name: string, sink: object | undefined): void {
  if (sink) throw new SurefootError(`This ${name} belongs to another InputController. Dispose of that one first.`);
}

/** Calls `release` at each moment after which the end of a press may never be heard. Gives the target's window. */
export function onInterruption(sink: DeviceSink, target: EventTarget, release: () => void): EventTarget {
  const page = (target as Node).ownerDocument ?? (target as Window).document ?? target;
  const view = page.defaultView ?? target;
  for (const source of new Set([target, page, view])) {
    for (const type of ['blur', 'visibilitychange', 'pagehide', 'dragstart']) sink.listen(source, type, release);
  }
  sink.listen(view, 'contextmenu', (event) => event.defaultPrevented || release());
  return view;
}
