import type { HealthState } from '@surefoot/actions';
import type { Character } from '@surefoot/core';
import { artUrl, element, type Playground } from '../../../playground/index.ts';
import { timeOf } from '../rules/progress.ts';
import { clockText, coinsText } from './score.ts';

/** Hearts, coins, the feather, the clock and a pause button. */
export function showHud(playground: Playground, hero: Character, onPause: () => void): void {
  const { world, sheets } = playground;
  const paint = (picture: HTMLElement, clip: string): HTMLElement => {
    const { x, y } = sheets.props.textureAt(clip, 0).frame;
    picture.style.backgroundPosition = `${-x}px ${-y}px`;
    return picture;
  };
  const icon = (clip: string): HTMLElement => paint(element('i'), clip);
  const health = (): HealthState => hero.stateOf('health');
  const hearts = Array.from({ length: health().max }, () => icon('heart-full'));
  const life = element('span', { role: 'img' }, ...hearts);
  const feather = icon('feather');
  const coins = element('span', { className: 'game-coins' });
  const clock = element('span', { role: 'timer' });
  const pause = element('button', { ariaLabel: 'Pause', title: 'Pause (Esc)', onclick: onPause });
  const purse = element('span', {}, icon('coin'), coins);
  const hud = element('div', { className: 'game-hud' }, life, feather, purse, clock, pause);
  hud.style.setProperty('--props', `url("${artUrl('props.png')}")`);
  playground.element.append(hud);

  playground.onFrame(() => {
    const { current, max } = health();
    for (const [i, heart] of hearts.entries()) paint(heart, i < current ? 'heart-full' : 'heart-empty');
    life.ariaLabel = `${current} of ${max} hearts`;
    feather.hidden = !hero.actions.has('air-jump');
    coins.textContent = coinsText(world);
    clock.textContent = clockText(timeOf(world));
  });
}
