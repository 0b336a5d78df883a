import { callerName } from '@surefoot/core';
import type { Inspection } from '../inspection.ts';
import { RefusalCard } from '../inspector/refusal-card.ts';
import { button, h, setAttribute, setText } from './dom.ts';

/** A page of the side panel. Only the one that shows is updated. */
export interface Tab {
  readonly name: string;
  readonly element: HTMLElement;
  update(): void;
  dispose?(): void;
}

/** Who is being inspected, the tabs, the chosen refusal and the line of news. */
export class SidePanel {
  readonly element: HTMLElement;
  /** Out of the way of the game and its touch controls, while the timeline goes on recording. */
  isFolded = false;
  private readonly fold = button('', () => (this.isFolded = !this.isFolded), { class: 'fold' });
  private readonly inspection: Inspection;
  private readonly tabs: readonly Tab[];
  private readonly buttons: readonly HTMLElement[];
  private readonly name = h('b');
  private readonly drivers = h('span', { class: 'node' });
  private readonly message = h('p', { class: 'message', role: 'status' });
  private readonly card: RefusalCard;
  private active: Tab;

  constructor(inspection: Inspection, tabs: readonly Tab[], close: () => void) {
    this.inspection = inspection;
    this.tabs = tabs;
    this.active = tabs[0];
    this.card = new RefusalCard(inspection);
    this.buttons = tabs.map((tab) => button(tab.name, () => this.show(tab)));
    const named = (label: string): Record<string, string> => ({ 'aria-label': label, title: label });
    this.element = h(
      'aside',
      { class: 'side', 'aria-label': 'Inspector' },
      h(
        'header',
        {},
        h('span', { class: 'subject' }, this.name, this.drivers),
        h(
          'div',
          { class: 'joined' },
          button('‹', () => this.cycle(-1), named('Previous character')),
          button('›', () => this.cycle(1), named('Next character')),
        ),
        this.fold,
        button('✕', close, { class: 'close', ...named('Close the overlay') }),
      ),
      ...(tabs.length > 1 ? [h('nav', {}, ...this.buttons)] : []),
      h('div', { class: 'pages' }, ...tabs.map(({ element }) => element)),
      this.card.element,
      this.message,
    );
  }

  update(): void {
    const { character, world, message } = this.inspection;
    const foldLabel = this.isFolded ? 'Show the panels' : 'Hide the panels, and keep recording';
    setText(this.fold, this.isFolded ? '▾' : '▴');
    for (const name of ['aria-label', 'title']) setAttribute(this.fold, name, foldLabel);
    if (this.isFolded) return;
    const drivers = character.isRemoved ? ['despawned'] : world.controllersOf(character).map(callerName);
    setText(this.name, `${character.rig.name} #${character.id}`);
    setText(this.drivers, drivers.length > 0 ? ` · ${drivers.join(', ')}` : '');
    setAttribute(this.drivers, 'title', drivers.join(', '));
    this.tabs.forEach((tab, i) => {
      tab.element.hidden = tab !== this.active;
      setAttribute(this.buttons[i], 'aria-pressed', tab === this.active);
    });
    this.active.update();
    this.card.update();
    setText(this.message, message?.text ?? '');
    setAttribute(this.message, 'data-error', message?.isError ?? false);
  }

  private show(tab: Tab): void {
    this.active = tab;
    this.inspection.message = null;
  }

  private cycle(direction: number): void {
    const { world, character } = this.inspection;
    const next = world.characters.at((world.characters.indexOf(character) + direction) % world.characters.length);
    if (next) this.inspection.inspect(next);
  }
}
