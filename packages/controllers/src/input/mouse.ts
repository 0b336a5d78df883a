import { parseOptions, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import type { Bindings } from './bindings.ts';
import { half } from './dead-zone.ts';
import { type Device, type DeviceSink, onInterruption } from './device.ts';

/** What a MouseDevice takes. */
export interface MouseOptions {
  /** A click locks the pointer, and movement counts only while it is locked. Without it, a right drag looks around. */
  readonly pointerLock?: boolean;
}

/** Pixels a second that count as a stick at full tilt. */
const FULL_SPEED = 1000;
/** Pixels in a unit of each `deltaMode`: a pixel, a line, a page. A notch is about 100 pixels, or 3 lines. */
const WHEEL_UNITS = [1, 100 / 3, 100];
/** Each button's name and its bit in `event.buttons`, by `event.button`. The two orders differ. */
const BUTTONS = [
  ['Mouse0', 1],
  ['Mouse1', 4],
  ['Mouse2', 2],
  ['Mouse3', 8],
  ['Mouse4', 16],
] as const;

/** Buttons, wheel and movement over an element. Movement and the wheel read as speeds, like a stick without a rim. */
export class MouseDevice implements Device {
  readonly kind = 'mouse';
  readonly defaults: Bindings;

  readonly #pointerLock: boolean;
  readonly #target: HTMLElement;
  #sink: DeviceSink | undefined;
  /** Pixels since the last tick, y down. */
  readonly #moved = { x: 0, y: 0, wheel: 0 };

  constructor(target: EventTarget, options?: MouseOptions) {
    if (!target?.addEventListener) throw new SurefootError('A mouse needs an EventTarget, such as the canvas.');
    const schema = z.strictObject({ pointerLock: z._default(z.boolean(), false) });
    this.#pointerLock = parseOptions('MouseDevice', schema, options).pointerLock;
    this.#target = target as HTMLElement;
    const look = { left: ['MouseMoveLeft'], right: ['MouseMoveRight'], down: ['MouseMoveDown'], up: ['MouseMoveUp'] };
    this.defaults = {
      fire: ['Mouse0'],
      zoom: { down: ['WheelDown'], up: ['WheelUp'] },
      ...(this.#pointerLock ? { look } : { 'drag-look': { request: 'look', with: ['Mouse2'], ...look } }),
    };
  }

  open(sink: DeviceSink): void {
    this.#sink = sink;
    const target = this.#target;
    const moved = this.#moved;
    const release = (): void => {
      moved.x = moved.y = moved.wheel = 0;
      sink.releaseAll();
    };
    const view = onInterruption(sink, target, release);
    sink.listen(target.ownerDocument, 'pointerlockchange', release);
    sink.listen(target, 'mousedown', (event: MouseEvent) => this.#press(event, sink));
    sink.listen(view, 'mouseup', ({ button }: MouseEvent) => sink.set(`Mouse${button}`, 0), true);
    sink.listen(view, 'mousemove', (event: MouseEvent) => this.#move(event, sink), true);
    sink.listen(target, 'contextmenu', (event) => sink.isBound('Mouse2') && event.preventDefault());
    sink.listen(target, 'wheel', (event: WheelEvent) => {
      // With Control, which a pinch also sets, it is the browser's zoom.
      if (event.ctrlKey || event.metaKey || !event.deltaY) return;
      const control = event.deltaY < 0 ? 'WheelUp' : 'WheelDown';
      if (sink.isBound(control)) event.preventDefault();
      moved.wheel += event.deltaY * (WHEEL_UNITS[event.deltaMode] ?? 1);
      sink.set(control, 1, true);
    });
  }

  poll(dt: number): void {
    const moved = this.#moved;
    const full = FULL_SPEED * dt;
    this.#setAxis('MouseMoveLeft', 'MouseMoveRight', moved.x / full);
    this.#setAxis('MouseMoveUp', 'MouseMoveDown', moved.y / full);
    this.#setAxis('WheelUp', 'WheelDown', moved.wheel / full);
    moved.x = moved.y = moved.wheel = 0;
  }

  close(): void {
    if (this.#isLocked()) this.#target.ownerDocument.exitPointerLock();
  }

  #press(event: MouseEvent, sink: DeviceSink): void {
    if (this.#pointerLock && !this.#isLocked() && sink.isBound('MouseMoveLeft')) {
      // Refused for a moment after Escape; the next click tries again.
      this.#target.requestPointerLock?.()?.catch(() => {});
      return;
    }
    const control = `Mouse${event.button}`;
    // The main button must still give the page its focus.
    if (event.button !== 0 && sink.isBound(control)) event.preventDefault();
    sink.set(control, 1, true);
  }

  #move({ movementX, movementY, buttons }: MouseEvent, sink: DeviceSink): void {
    // A button that went up outside the window.
    for (const [control, bit] of BUTTONS) if (buttons !== undefined && !(buttons & bit)) sink.set(control, 0);
    if (this.#pointerLock && !this.#isLocked()) return;
    this.#moved.x += movementX || 0;
    this.#moved.y += movementY || 0;
  }

  #setAxis(less: string, more: string, value: number): void {
    this.#sink?.set(less, half(-value));
    this.#sink?.set(more, half(value));
  }

  #isLocked(): boolean {
    return (this.#target.getRootNode?.() as Document | undefined)?.pointerLockElement === this.#target;
  }
}
