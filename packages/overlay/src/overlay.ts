import { type AnyCharacter, SurefootError } from '@surefoot/core';
import { checkOptions, type OverlayOptions } from './options.ts';
import { button, h } from './shell/dom.ts';
import { isTyping, shareFocus } from './shell/focus.ts';
import { styleSheet } from './shell/style.ts';
import { type Keepsakes, Workbench } from './shell/workbench.ts';
import { RigEdits } from './tuning/rig-edits.ts';

/** An attached overlay. */
export interface Overlay {
  /** Set it to open or close the overlay. Closing forgets the timeline, and ends a pause or slow motion of its own. */
  isOpen: boolean;
  /** The character that it inspects. Set it to inspect another, also of another world. */
  character: AnyCharacter;
  /** CSS pixels that its panels hide at the right and at the bottom, for a camera to keep clear of. 0 while closed or folded. */
  readonly covered: { readonly right: number; readonly bottom: number };
  /** Removes everything that it added to the page and the world. Tuned rigs stay tuned. */
  dispose(): void;
}

/** Attaches the debug overlay to a character, in 2D or 3D. The backquote key and a corner button open it. */
export function attachOverlay(character: AnyCharacter, options: OverlayOptions = {}): Overlay {
  checkCharacter(character);
  if (typeof document === 'undefined') throw new SurefootError('attachOverlay needs a browser: there is no document.');
  checkOptions(options);
  return new AttachedOverlay(character, options);
}

class AttachedOverlay implements Overlay {
  readonly #options: OverlayOptions;
  readonly #root: ShadowRoot;
  readonly #opener: HTMLElement | null;
  readonly #stop = new AbortController();
  readonly #kept: Keepsakes = { edits: new RigEdits(), drawings: new Map() };
  #character: AnyCharacter;
  #workbench: Workbench | null = null;

  constructor(character: AnyCharacter, options: OverlayOptions) {
    const { parent, key = 'Backquote' } = options;
    const { signal } = this.#stop;
    const host = h('div', { 'data-surefoot-overlay': parent ? 'parent' : 'window' });
    const title = `Open the overlay${key === null ? '' : ` (${key === 'Backquote' ? '`' : key})`}`;
    this.#character = character;
    this.#options = options;
    this.#root = host.attachShadow({ mode: 'open' });
    this.#root.adoptedStyleSheets = [styleSheet()];
    this.#opener = options.button === false ? null : button('Debug', () => this.#toggle(), { class: 'opener', title });
    if (this.#opener) this.#root.append(this.#opener);
    (parent ?? document.body).append(host);
    shareFocus(this.#root, signal);
    const onKey = (event: KeyboardEvent): void => {
      const isPlain = !event.repeat && !event.ctrlKey && !event.metaKey && !event.altKey;
      if (event.code !== key || !isPlain || isTyping(event)) return;
      event.preventDefault();
      this.isOpen = !this.isOpen;
    };
    addEventListener('keydown', onKey, { signal, capture: true });
    this.isOpen = options.open === true;
  }

  get isOpen(): boolean {
    return this.#workbench !== null;
  }

  set isOpen(isOpen: boolean) {
    if (isOpen === this.isOpen) return;
    if (this.#stop.signal.aborted) throw new SurefootError('This overlay has been disposed. Attach a new one.');
    this.#character = this.character;
    this.#workbench?.dispose();
    this.#workbench = isOpen
      ? new Workbench(this.#root, this.#character, this.#options, this.#kept, () => this.#toggle())
      : null;
    if (this.#opener) this.#opener.hidden = isOpen;
  }

  get character(): AnyCharacter {
    return this.#workbench?.inspection.character ?? this.#character;
  }

  set character(character: AnyCharacter) {
    checkCharacter(character);
    const { isOpen } = this;
    if (character.world !== this.character.world) this.isOpen = false;
    this.#character = character;
    this.#workbench?.inspection.inspect(character);
    this.isOpen = isOpen;
  }

  get covered(): Overlay['covered'] {
    return this.#workbench?.covered ?? { right: 0, bottom: 0 };
  }

  dispose(): void {
    this.isOpen = false;
    this.#stop.abort();
    this.#root.host.remove();
  }

  /** The button that was pressed goes away, so whoever pressed it by keyboard is led to the next. */
  #toggle(): void {
    const isByKeyboard = this.#root.activeElement?.matches(':focus-visible');
    this.isOpen = !this.isOpen;
    if (isByKeyboard && this.isOpen) this.#root.querySelector<HTMLElement>('.side button')?.focus();
  }
}

function checkCharacter(character: AnyCharacter): void {
  if (typeof character?.actions?.explain !== 'function' || !character.world) {
    throw new SurefootError('The overlay needs a character, as world.spawn returns one.');
  }
}
