import type { Vec2 } from '@surefoot/core';
import type { Camera } from '@surefoot/pixi';
import { element } from './element.ts';

/** Text in the level, with the middle of its bottom edge at `at`. Change either field at any time. */
export interface Label {
  text: string;
  at: Vec2;
  remove(): void;
}

/** Tiles beyond the view in which a label may still reach into it. */
const MARGIN = 12;

export class Labels {
  readonly element = element('div', { className: 'labels' });
  private readonly shown = new Map<Label, HTMLElement>();

  add(text: string, at: Vec2): Label {
    const box = this.element.appendChild(element('div', { className: 'label', hidden: true }));
    const remove = (): void => {
      box.remove();
      this.shown.delete(label);
    };
    const label = { text, at, remove };
    this.shown.set(label, box);
    return label;
  }

  update(camera: Camera): void {
    const { minX, maxX } = camera.view;
    for (const [{ text, at }, box] of this.shown) {
      if (box.textContent !== text) box.textContent = text;
      box.hidden = text === '' || at.x < minX - MARGIN || at.x > maxX + MARGIN;
      if (box.hidden) continue;
      const { x, y } = camera.toScreen(at);
      box.style.translate = `calc(${Math.round(x)}px - 50%) calc(${Math.round(y)}px - 100%)`;
    }
  }
}
