import { h, KeyedList, type Row, setText } from '../shell/dom.ts';
import type { Drawing, SceneLayer } from './scene-layer.ts';

/** The key to what is drawn over the scene, with a checkbox for each. */
export class SceneTab {
  readonly name = 'Scene';
  readonly element: HTMLElement;
  private readonly layer: SceneLayer;
  private readonly list: KeyedList<Drawing>;

  constructor(layer: SceneLayer) {
    const key = h('div', { class: 'key' });
    const hint = 'Click a character to inspect it. Its trail shows while the game is paused.';
    this.layer = layer;
    this.list = new KeyedList(key, () => this.row());
    this.element = h('div', {}, key, h('p', { class: 'faint' }, hint));
  }

  update(): void {
    this.list.show(this.layer.drawings, ({ name }) => name);
  }

  private row(): Row<Drawing> {
    const [box, swatch, label] = [h('input', { type: 'checkbox' }), h('i'), h('span')];
    box.addEventListener('change', () => this.layer.choices.set(label.textContent ?? '', box.checked));
    return {
      element: h('label', {}, box, swatch, label),
      update({ name, color, isOn }): void {
        box.checked = isOn;
        swatch.style.backgroundColor = color;
        setText(label, name);
      },
    };
  }
}
