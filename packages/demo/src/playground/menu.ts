import { CATALOGUE } from './catalogue.ts';
import { element } from './element.ts';

/** A button in the corner that unfolds into a link for each scene. `query` is added to every link. */
export function createMenu(current: string, query: string): HTMLElement {
  const links = [...CATALOGUE].map(([name, { title, summary }]) => {
    const properties = { href: `?scene=${name}${query}`, ariaCurrent: name === current ? 'page' : null };
    return element('a', properties, element('b', {}, title), summary);
  });
  const button = element('summary', { title: 'Choose a scene' }, `☰ ${CATALOGUE.get(current)?.title ?? 'Scenes'}`);
  const menu = element('details', { className: 'menu' }, button, element('nav', { ariaLabel: 'Scenes' }, ...links));
  const close = (): void => {
    menu.open = false;
    button.blur();
  };
  // With the focus left on the button, Space would open the menu and not jump.
  menu.addEventListener('toggle', () => menu.open || close());
  addEventListener('pointerdown', ({ target }) => menu.contains(target as Node) || close());
  addEventListener('keydown', ({ code }) => code === 'Escape' && close());
  return menu;
}
