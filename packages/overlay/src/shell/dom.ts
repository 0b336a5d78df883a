type Attributes = Readonly<Record<string, string>>;

/** Makes an element. Strings become text nodes, so a name from a game or a file is never read as markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function button(label: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const element = h('button', { type: 'button', ...attributes }, label);
  element.addEventListener('click', onClick);
  return element;
}

/** Writes only what has changed, so that a selection survives and a still panel causes no layout. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function setAttribute(element: Element, name: string, value: string | boolean | number): void {
  if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
}

/** One child of a KeyedList. */
export interface Row<Item> {
  readonly element: HTMLElement;
  update(item: Item): void;
}

/** Children that follow a list. An item keeps its element, so focus and clicks survive an update. */
export class KeyedList<Item> {
  private readonly parent: HTMLElement;
  private readonly create: () => Row<Item>;
  private readonly rows = new Map<unknown, Row<Item>>();

  constructor(parent: HTMLElement, create: () => Row<Item>) {
    this.parent = parent;
    this.create = create;
  }

  show(items: readonly Item[], keyOf: (item: Item) => unknown): void {
    const { parent, rows } = this;
    const keys = new Set(items.map(keyOf));
    for (const [key, row] of rows) {
      if (keys.has(key)) continue;
      row.element.remove();
      rows.delete(key);
    }
    items.forEach((item, i) => {
      const row = rows.get(keyOf(item)) ?? this.create();
      rows.set(keyOf(item), row);
      row.update(item);
      if (parent.children[i] !== row.element) parent.insertBefore(row.element, parent.children[i] ?? null);
    });
  }
}
