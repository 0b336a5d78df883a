import { element } from '../../../playground/index.ts';

/** One screen of a menu. Its buttons and links are its items. */
export interface Page {
  /** For styles and screen readers. */
  readonly name: string;
  readonly content: readonly (Node | string)[];
  /** What Escape and the gamepad's east button do. */
  readonly back?: () => void;
  /** True while the page wants presses for itself, and not as commands. */
  isListening?(): boolean;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return element('button', { type: 'button', onclick }, label);
}

/** Shows one page at a time. The browser's focus is the cursor, so pointers, keys and gamepads share one. */
export class Menu {
  readonly element = element('div', { className: 'game-menu', role: 'dialog', hidden: true });
  page: Page | undefined;

  constructor() {
    this.element.addEventListener('pointermove', ({ target }) => {
      this.items.find((item) => item.contains(target as Node))?.focus({ preventScroll: true });
    });
  }

  show(page: Page | undefined): void {
    this.page = page;
    this.element.hidden = !page;
    this.element.ariaLabel = this.element.dataset.page = page?.name ?? '';
    this.element.replaceChildren(element('div', {}, ...(page?.content ?? [])));
    this.items[0]?.focus();
  }

  move(by: 1 | -1): void {
    const { items, current } = this;
    items.at(current ? (items.indexOf(current) + by) % items.length : 0)?.focus();
  }

  choose(): void {
    (this.current ?? this.items[0])?.click();
  }

  private get items(): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>('button, a')];
  }

  private get current(): HTMLElement | undefined {
    return this.items.find((item) => item === document.activeElement);
  }
}
