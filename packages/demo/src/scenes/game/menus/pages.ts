import type { World } from '@surefoot/core';
import { CATALOGUE } from '../../../playground/catalogue.ts';
import { artUrl, element } from '../../../playground/index.ts';
import { timeOf } from '../rules/progress.ts';
import type { Verdict } from '../saves/best-run.ts';
import type { Race } from '../saves/race.ts';
import { clockText, coinsText } from '../view/score.ts';
import { button, type Page } from './menu.ts';

const VERDICTS: Readonly<Record<Verdict, string>> = {
  best: 'Your best time! Next time, its ghost runs beside you.',
  unsaved: 'Your best time! This browser would not save it, so its ghost lasts until you leave.',
  slower: 'The ghost was quicker this time.',
  tuned: 'The rules were changed on the way, so this run sets no record.',
};

export function titlePage(world: World, race: Race, items: readonly HTMLElement[]): Page {
  const logo = element('img', { src: artUrl('logo.png'), alt: 'Surefoot' });
  const best = race.best.ghost ? [element('p', {}, `Your ghost is waiting. Best time ${bestText(world, race)}`)] : [];
  const header = element(
    'header',
    {},
    element('h1', {}, logo),
    element('p', {}, 'Character controllers for TypeScript games'),
  );
  return { name: 'Title', content: [header, element('nav', {}, ...items, ...best)] };
}

export function resultsPage(world: World, race: Race, items: readonly HTMLElement[]): Page {
  const figures = { Time: clockText(timeOf(world)), Best: bestText(world, race), Coins: coinsText(world) };
  const list = Object.entries(figures).map(([name, text]) =>
    element('div', {}, element('dt', {}, name), element('dd', {}, text)),
  );
  const verdict = element('p', {}, race.verdict ? VERDICTS[race.verdict] : '');
  return {
    name: 'Results',
    content: [element('h2', {}, 'The summit!'), element('dl', {}, ...list), verdict, ...items],
  };
}

export function scenesPage(back: () => void): Page {
  const links = [...CATALOGUE]
    .filter(([name]) => name !== 'game')
    .map(([name, { title, summary }]) =>
      element('a', { href: `?scene=${name}` }, title, element('small', {}, summary)),
    );
  return { name: 'Scenes', content: [element('h2', {}, 'Other scenes'), ...links, button('Back', back)], back };
}

function bestText({ dt }: World, { best: { ghost } }: Race): string {
  return ghost ? clockText(ghost.ticks * dt) : '–';
}
