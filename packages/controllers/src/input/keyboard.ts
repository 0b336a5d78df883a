import { SurefootError } from '@surefoot/core';
import type { Bindings } from './bindings.ts';
import { type Device, type DeviceSink, onInterruption } from './device.ts';
import { InputController } from './input-controller.ts';

const MODIFIERS = [
  ['shiftKey', 'Shift'],
  ['ctrlKey', 'Control'],
  ['altKey', 'Alt'],
  ['metaKey', 'Meta'],
] as const;

/** Keys by their place on the keyboard (`event.code`), so that Shift, Caps Lock and the layout change nothing. */
export class KeyboardDevice implements Device {
  readonly kind = 'keyboard';
  readonly defaults: Bindings = {
    move: {
      left: ['ArrowLeft', 'KeyA'],
      right: ['ArrowRight', 'KeyD'],
      down: ['ArrowDown', 'KeyS'],
      up: ['ArrowUp', 'KeyW'],
    },
    jump: ['KeyZ', 'Space'],
    'ledge-drop': { press: ['jump'], with: ['move.down'] },
    dash: ['KeyX', 'KeyK'],
    sprint: ['ShiftLeft', 'ShiftRight'],
    crouch: ['KeyQ'],
    duck: { request: 'crouch', press: ['move.down'], only2d: true },
    glide: ['KeyG'],
    attack: ['KeyC', 'KeyJ'],
    fire: ['KeyV', 'KeyF'],
    reload: ['KeyR'],
  };
  readonly #target: EventTarget;

  constructor(target: EventTarget) {
    if (!target?.addEventListener) throw new SurefootError('A keyboard needs an EventTarget, such as window.');
    this.#target = target;
  }

  open(sink: DeviceSink): void {
    const view = onInterruption(sink, this.#target, sink.releaseAll);
    sink.listen(this.#target, 'keydown', (event: KeyboardEvent) => {
      if (event.isComposing || isTyping(event) || isShortcut(event, sink)) return;
      const code = codeOf(event);
      if (sink.isBound(code)) event.preventDefault();
      sink.set(code, 1, !event.repeat);
    });
    const onKeyUp = (event: KeyboardEvent): void => {
      const code = codeOf(event);
      sink.set(code, 0);
      // macOS sends no key-up for a key that is let go under Command.
      if (code.startsWith('Meta')) sink.releaseAll();
      // Windows sends only one when both Shift keys were down.
      for (const [flag, key] of MODIFIERS) {
        if (event[flag] === false) for (const side of ['Left', 'Right']) sink.set(key + side, 0);
      }
    };
    // Captured at the window, so that it is heard wherever the focus has gone and whoever stops the event.
    for (const source of new Set([view, this.#target])) sink.listen(source, 'keyup', onKeyUp, true);
  }
}

/** Drives characters from the keyboard. Arrows or WASD move, Z or Space jumps, and down with jump drops through a ledge. */
export class KeyboardController extends InputController {
  constructor(target: EventTarget, bindings?: Bindings) {
    super([new KeyboardDevice(target)], bindings);
  }
}

/** Some on-screen keyboards and remote desktops give no code. */
function codeOf({ code, key = '' }: KeyboardEvent): string {
  return code || (key === ' ' ? 'Space' : key.length === 1 ? `Key${key.toUpperCase()}` : key);
}

function isTyping(event: Event): boolean {
  // The path sees into a shadow root, where `target` is only the host.
  const { tagName, type, isContentEditable } = (event.composedPath?.()[0] ?? event.target ?? {}) as HTMLInputElement;
  if (tagName === 'INPUT') return !/^(button|checkbox|color|file|image|radio|range|reset|submit)$/.test(type);
  return isContentEditable || tagName === 'TEXTAREA' || tagName === 'SELECT';
}

/** Control, Alt and Command belong to the browser, unless the game binds them. */
function isShortcut(event: KeyboardEvent, sink: DeviceSink): boolean {
  return MODIFIERS.some(
    ([flag, key], i) => i > 0 && event[flag] && !sink.isBound(`${key}Left`) && !sink.isBound(`${key}Right`),
  );
}
