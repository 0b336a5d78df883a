import type { AnyCharacter } from '@surefoot/core';
import { RequestTable } from './inspector/request-table.ts';
import type { OverlayOptions } from './options.ts';
import { h } from './shell/dom.ts';

/** An attached overlay. */
export interface Overlay {
  isOpen: boolean;
  /** The character that it inspects. */
  character: AnyCharacter;
  /** Removes everything that it added to the page and the world. */
  dispose(): void;
}

/** Attaches the debug overlay to a character. */
export function attachOverlay(character: AnyCharacter, options: OverlayOptions = {}): Overlay {
  const table = new RequestTable();
  const host = h('div', { style: 'position:fixed;top:0;right:0;background:#111;color:#eee' });
  host.attachShadow({ mode: 'open' }).append(table.element);
  (options.parent ?? document.body).append(host);
  const overlay = { isOpen: options.open ?? false, character, dispose };
  const timer = setInterval(() => {
    host.hidden = !overlay.isOpen;
    if (overlay.isOpen) table.update(overlay.character);
  }, 100);
  function onKey({ code }: KeyboardEvent): void {
    if (code === (options.key === undefined ? 'Backquote' : options.key)) overlay.isOpen = !overlay.isOpen;
  }
  function dispose(): void {
    clearInterval(timer);
    removeEventListener('keydown', onKey);
    host.remove();
  }
  addEventListener('keydown', onKey);
  return overlay;
}
