import { type Character, clamp, type LevelObject } from '@surefoot/core';
import { element, type Playground } from '../../../playground/index.ts';
import { footOf, objectsOf } from '../rules/objects.ts';
import type { Hints } from './hints.ts';

/** Tiles from which a sign can be read. */
const READING = { ahead: 9, behind: 6.5, up: 4 };
/** Tiles under the post, where the text covers only rock; and CSS pixels kept clear at the screen's edge. */
const DROP = 1.1;
const MARGIN = 8;

/** Shows what the nearest sign says, and the line of code that gives the move. */
export function showSigns(playground: Playground, hero: Character, hints: Hints): void {
  const { input } = hints;
  const signs = objectsOf(playground.world.level, 'Sign');
  const board = playground.element.appendChild(element('div', { className: 'game-sign', role: 'status' }));
  let shown: LevelObject | undefined;
  let device = input.lastDevice;

  playground.onFrame(() => {
    // Bindings change only in a menu, and a menu turns the input off.
    const sign = input.isEnabled ? nearest(signs, hero) : undefined;
    if (sign && (sign !== shown || device !== input.lastDevice)) {
      const { text = '', code = '' } = sign.properties;
      board.replaceChildren(
        element('b', {}, sign.name),
        element('p', {}, ...hints.fill(`${text}`)),
        element('code', {}, `${code}`),
      );
    }
    shown = sign;
    device = input.lastDevice;
    board.hidden = !sign;
    if (!sign) return;
    const { x, y } = playground.camera.toScreen({ x: footOf(sign).x, y: sign.y - DROP });
    const { clientWidth, clientHeight } = playground.element;
    // The style sheet sets the margin at the sides, as it is wider where there are touch controls.
    const { offsetLeft: side, offsetWidth: width, offsetHeight: height } = board;
    const left = clamp(x - width / 2, side, clientWidth - width - side);
    const top = Math.min(y, clientHeight - height - MARGIN);
    board.style.translate = `${Math.round(left - side)}px ${Math.round(top)}px`;
    board.style.setProperty('--tail', `${Math.round(clamp(x - left, 2 * MARGIN, width - 2 * MARGIN))}px`);
  });
}

function nearest(signs: readonly LevelObject[], { body: { position } }: Character): LevelObject | undefined {
  const ahead = (sign: LevelObject): number => footOf(sign).x - position.x;
  return signs
    .filter((sign) => ahead(sign) < READING.ahead && -ahead(sign) < READING.behind)
    .filter((sign) => Math.abs(sign.y - position.y) < READING.up)
    .sort((a, b) => Math.abs(ahead(a)) - Math.abs(ahead(b)))[0];
}
