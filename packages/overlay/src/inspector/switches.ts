import { button, h, KeyedList, type Row, setAttribute, setText } from '../shell/dom.ts';

/** A row of maps or profiles with the active one marked. Null is the choice of none. */
export class Switches {
  readonly element: HTMLElement;
  private readonly list: KeyedList<string | null>;
  private active: string | null = null;

  constructor(label: string, choose: (name: string | null) => void) {
    const chips = h('div', { class: 'chips' });
    this.element = h('div', { class: 'switches', role: 'group', 'aria-label': label }, h('h3', {}, label), chips);
    this.list = new KeyedList(chips, () => this.chip(choose));
  }

  update(names: readonly string[], active: string | null): void {
    this.active = active;
    this.element.hidden = names.length === 0;
    this.list.show([...names, null], (name) => name);
  }

  private chip(choose: (name: string | null) => void): Row<string | null> {
    let own: string | null = null;
    const element = button('', () => choose(own));
    return {
      element,
      update: (name): void => {
        own = name;
        setText(element, name ?? '(none)');
        setAttribute(element, 'aria-pressed', name === this.active);
      },
    };
  }
}
