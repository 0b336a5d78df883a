import { parseOptions, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import type { Bindings } from './bindings.ts';
import { checkUnopened, type Device, type DeviceSink, onInterruption } from './device.ts';
import { PointerSpeed } from './pointer-speed.ts';

/** What a MouseDevice takes. */
export interface MouseOptions {
  /** A click locks the pointer, as a first-person view needs. */
  readonly pointerLock?: boolean;
  /** While the pointer is free, movement counts only with this button down: 2, the right one, by default. With null it always does. */
  readonly dragButton?: number | null;
}

/** Pixels in a unit of each `deltaMode`: a pixel, a line, a page. A notch is about 100 pixels, or 3 lines. */
const WHEEL_UNITS = [1, 100 / 3, 100];
/** Each button's bit in `event.buttons`, by `event.button`. The two orders differ. */
const BITS = [1, 4, 2, 8, 16];

/** Buttons, wheel and movement over an element. Movement and the wheel read as speeds, like a stick without a rim. */
export class MouseDevice implements Device {
  readonly kind = 'mouse';
  readonly defaults: Bindings = {
    fire: ['Mouse0'],
    look: { left: ['MouseMoveLeft'], right: ['MouseMoveRight'], down: ['MouseMoveDown'], up: ['MouseMoveUp'] },
    zoom: { down: ['WheelDown'], up: ['WheelUp'] },
  };
  readonly #target: HTMLElement;
  readonly #dragButton: number | null;
  readonly #x = new PointerSpeed('MouseMoveLeft', 'MouseMoveRight');
  readonly #y = new PointerSpeed('MouseMoveUp', 'MouseMoveDown');
  readonly #wheel = new PointerSpeed('WheelUp', 'WheelDown');
  #pointerLock: boolean;
  #isDragging = false;
  #sink: DeviceSink | undefined;

  constructor(target: EventTarget, options?: MouseOptions) {
    if (!target?.addEventListener) throw new SurefootError('A mouse needs an EventTarget, such as the canvas.');
    const schema = z.strictObject({
      pointerLock: z._default(z.boolean(), false),
      dragButton: z._default(z.literal([0, 1, 2, 3, 4, null]), 2),
    });
    const { pointerLock, dragButton } = parseOptions('MouseDevice', schema, options);
    this.#pointerLock = pointerLock;
    this.#dragButton = dragButton;
    this.#target = target as HTMLElement;
  }

  /** Whether a click locks the pointer. Setting it to false also frees a locked one. */
  get pointerLock(): boolean {
    return this.#pointerLock;
  }

  set pointerLock(isWanted: boolean) {
    this.#pointerLock = isWanted;
    if (!isWanted) this.#unlock();
  }

  open(sink: DeviceSink): void {
    checkUnopened('mouse', this.#sink);
    this.#sink = sink;
    const target = this.#target;
    const release = (): void => {
      this.#x.pixels = this.#y.pixels = this.#wheel.pixels = 0;
      this.#isDragging = false;
      sink.releaseAll();
    };
    const view = onInterruption(sink, target, release);
    sink.listen(target.ownerDocument, 'pointerlockchange', release);
    sink.listen(target, 'mousedown', (event: MouseEvent) => this.#press(event, sink));
    sink.listen(view, 'mouseup', ({ button }: MouseEvent) => this.#lift(button), true);
    sink.listen(view, 'mousemove', (event: MouseEvent) => this.#move(event), true);
    sink.listen(target, 'contextmenu', (event) => this.#uses(2, sink) && event.preventDefault());
    sink.listen(target, 'wheel', (event: WheelEvent) => {
      // With Control, which a pinch also sets, it is the browser's zoom.
      if (event.ctrlKey || event.metaKey || !event.deltaY) return;
      const control = event.deltaY < 0 ? 'WheelUp' : 'WheelDown';
      if (sink.isBound(control)) event.preventDefault();
      this.#wheel.pixels += event.deltaY * (WHEEL_UNITS[event.deltaMode] ?? 1);
      sink.set(control, 1, true);
    });
  }

  poll(dt: number): void {
    this.#x.report(this.#sink, dt);
    this.#y.report(this.#sink, dt);
    this.#wheel.report(this.#sink, dt);
  }

  close(): void {
    this.#unlock();
    this.#sink = undefined;
  }

  #press(event: MouseEvent, sink: DeviceSink): void {
    const { button } = event;
    if (button === 0 && this.#pointerLock && !this.#isLocked() && sink.isBound('MouseMoveLeft')) {
      // Refused for a moment after Escape; the next click tries again.
      this.#target.requestPointerLock?.()?.catch(() => {});
      return;
    }
    // The main button must still give the page its focus.
    if (button !== 0 && this.#uses(button, sink)) event.preventDefault();
    this.#isDragging ||= button === this.#dragButton;
    sink.set(`Mouse${button}`, 1, true);
  }

  #lift(button: number): void {
    if (button === this.#dragButton) this.#isDragging = false;
    this.#sink?.set(`Mouse${button}`, 0);
  }

  #move({ movementX, movementY, buttons }: MouseEvent): void {
    // A button may have gone up outside the window.
    for (const [button, bit] of BITS.entries()) if (buttons !== undefined && !(buttons & bit)) this.#lift(button);
    if (this.#dragButton !== null && !this.#isDragging && !this.#isLocked()) return;
    this.#x.pixels += movementX || 0;
    this.#y.pixels += movementY || 0;
  }

  #uses(button: number, sink: DeviceSink): boolean {
    return sink.isBound(`Mouse${button}`) || (button === this.#dragButton && sink.isBound('MouseMoveLeft'));
  }

  #unlock(): void {
    if (this.#isLocked()) this.#target.ownerDocument.exitPointerLock();
  }

  #isLocked(): boolean {
    return (this.#target.getRootNode?.() as Document | undefined)?.pointerLockElement === this.#target;
  }
}
