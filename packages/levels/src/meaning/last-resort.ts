// Many games decide in code which layer is solid. A guess that is owned up to serves their levels better than a void.
import { quote, quoteAll } from '../document/wording.ts';
import { VOCABULARY } from './conventions.ts';
import type { Judge } from './judge.ts';
import { isFull, type LayerPlan, type Member, total } from './layer-plan.ts';
import { blocks, isSolid, UNMARKED, type Verdict } from './verdict.ts';
import { hasPhrase, isBland, wordsOf } from './words.ts';

const GUESS: Verdict = { meaning: 'solid', rule: 'a guess, as nothing is marked solid', basis: 'likely' };

/** Where nothing is solid, takes the likeliest layer, and warns either way. */
export function takeLastResort(plans: readonly LayerPlan[], judge: Judge, warn: (message: string) => void): void {
  if (plans.some(({ members }) => members.some(({ verdict }) => isSolid(verdict)))) return;
  const seen = `Layers seen: ${quoteAll(plans.map(({ layer }) => layer.name))}.`;
  const choice = judge.guesses ? likeliest(plans) : undefined;
  const example = (choice ?? plans.find(({ members }) => members.length > 0))?.layer.name ?? 'Ground';
  const option = `the option layers: { ${quote(example)}: "solid" }`;
  if (!choice) {
    warn(`Nothing is solid, since no layer, tile or object is marked so. ${seen} Say which is with ${option}.`);
    return;
  }
  // The levels of an LDtk world each have the layer.
  for (const { layer, members } of plans.filter(
    (plan) => plan.layer.name === example && plan.layer.kind === choice.layer.kind,
  )) {
    const hasOwnMarks = members.some(({ own }) => own && isSolid(own));
    for (const member of members) {
      if (isPlatform(member)) member.verdict = GUESS;
      else if (member.own && blocks(member.own)) member.verdict = member.own;
      else if (layer.objects ? isBareShape(member) : !member.own && !hasOwnMarks) member.verdict = GUESS;
    }
  }
  warn(`Nothing is marked solid, so layer ${quote(example)} was taken as solid. ${seen} Settle it with ${option}.`);
}

function likeliest(plans: readonly LayerPlan[]): LayerPlan | undefined {
  const isOpen = ({ own, members }: LayerPlan): boolean =>
    own?.basis !== 'option' && members.every(({ own: mark }) => mark?.basis !== 'option' || !blocks(mark));
  const grids = plans.filter(
    (plan) => plan.layer.cells && plan.layer.kind !== 'auto' && plan.members.length > 0 && isOpen(plan),
  );
  const scenery = grids.filter(({ own }) => own?.meaning === 'none' && own.basis === 'name' && own.rule !== 'parallax');
  const unmarked = grids.filter((plan) => !plan.own && !isFull(plan) && plan.members.some(({ own }) => !own));
  const preferences = [
    scenery.filter(({ members }) => members.some(({ own }) => own && isSolid(own))),
    plans.filter(({ members }) => members.some(isPlatform)),
    unmarked.filter(({ layer }) => layer.kind === 'intgrid'),
    unmarked.filter(({ layer }) => hasPhrase(wordsOf(layer.name), VOCABULARY.lastResort)),
    unmarked,
    plans.filter(({ layer, members }) => isBland(layer.name) && members.some(isBareShape)),
    grids.length === 1 ? scenery.filter((plan) => !isFull(plan)) : [],
  ];
  return preferences.find((some) => some.length > 0)?.toSorted((a, b) => total(b.members) - total(a.members))[0];
}

/** A "platform" is a ledge beside solid ground, and the ground itself where there is none. */
function isPlatform({ verdict, item }: Member): boolean {
  return verdict.meaning === 'ledge' && verdict.basis === 'likely' && !('open' in item && item.open);
}

/** A shape with no mark at all is of no use to a game, unless it is meant as collision. */
export function isBareShape({ item, verdict }: Member): boolean {
  if (verdict !== UNMARKED || !('form' in item) || item.stamp || item.form === 'point') return false;
  return !item.name && !item.type && Object.keys(item.properties).length === 0;
}
