// Weighs the marks of a whole level against each other, and settles what each tile and object is.
import type { MapDocument, SourceLayer, SourceObject, SourceTile, Stamp } from '../document/map-document.ts';
import { counted, quote, quoteAll } from '../document/wording.ts';
import { VOCABULARY } from './conventions.ts';
import type { Judge } from './judge.ts';
import { blocks, isSolid, UNMARKED, type Verdict } from './verdict.ts';
import { hasPhrase, wordsOf } from './words.ts';

/** One object, or all the cells of a layer that hold one stamp. */
export interface Member {
  readonly item: Stamp | SourceObject;
  readonly tile?: SourceTile;
  readonly count: number;
  /** What its own marks say. */
  readonly own?: Verdict;
  verdict: Verdict;
}

export interface LayerPlan {
  readonly layer: SourceLayer;
  readonly members: readonly Member[];
  /** What the layer's own marks say. */
  readonly own?: Verdict;
}

type Warn = (message: string) => void;

export function planLevel(document: MapDocument, judge: Judge, warn: Warn): LayerPlan[] {
  const plans = document.layers.map((layer) => ({ layer, own: judge.layer(layer), members: membersOf(layer, judge) }));
  const dedicated = plans.find(isCollisionLayer);
  for (const plan of plans) settle(plan, dedicated, judge, warn);
  if (!plans.some(({ members }) => members.some(({ verdict }) => blocks(verdict)))) takeLastResort(plans, judge, warn);
  return plans;
}

function membersOf(layer: SourceLayer, judge: Judge): Member[] {
  if (layer.objects) {
    return layer.objects.map((item) => {
      const tile = item.stamp?.tile;
      return { item, tile, count: 1, own: judge.object(item, tile), verdict: UNMARKED };
    });
  }
  const tallies = new Map<Stamp, { count: number }>();
  layer.cells?.forEach((stamp) => {
    const tally = tallies.get(stamp);
    if (tally) tally.count++;
    else tallies.set(stamp, { count: 1 });
  });
  return [...tallies].map(([item, { count }]) => {
    return { item, tile: item.tile, count, own: judge.tile(item.tile), verdict: UNMARKED };
  });
}

function isCollisionLayer({ own, members, layer }: LayerPlan): boolean {
  if (own?.meaning !== 'solid' || members.length === 0 || layer.kind === 'auto') return false;
  return own.basis === 'name' || own.basis === 'property';
}

export function total(members: readonly Member[]): number {
  return members.reduce((sum, { count }) => sum + count, 0);
}

function settle(plan: LayerPlan, dedicated: LayerPlan | undefined, judge: Judge, warn: Warn): void {
  const { layer, members } = plan;
  let around = plan.own;
  if (layer.kind === 'auto' && around?.basis !== 'option') around = { ...UNMARKED, rule: 'auto-layer' };
  const reason = around?.basis === 'likely' && isSolid(around) ? plainerMarks(plan, dedicated) : undefined;
  if (reason) around = undefined;
  for (const member of members) member.verdict = decide(member, around, layer, judge);
  const left = reason ? members.filter(({ verdict }) => verdict === UNMARKED) : [];
  for (const member of left) member.verdict = { ...UNMARKED, rule: `no mark, and ${reason}` };
  const cells = layer.cells ? total(left) : 0;
  if (cells > 0 && !reason?.includes('property')) {
    warn(
      `Layer ${quote(layer.name)} has a solid name, but ${counted(cells, 'unmarked tile')} in it stayed art, since ` +
        `${reason}. If that is wrong, use the option layers: { ${quote(layer.name)}: "solid" }.`,
    );
  }
}

/** Why a layer that is merely named like ground should not make all that it holds solid. */
function plainerMarks({ layer, members }: LayerPlan, dedicated: LayerPlan | undefined): string | undefined {
  if (members.some(({ own }) => own?.basis === 'property' && own.meaning === 'solid')) {
    return 'others in the layer are solid by a property';
  }
  if (dedicated && layer.kind === 'tiles') return `layer ${quote(dedicated.layer.name)} holds the collision`;
  const shaped = members.filter(({ tile }) => tile?.outlines.length);
  return 2 * total(shaped) > total(members) ? 'most of the layer has collision shapes' : undefined;
}

function decide({ item, tile, own }: Member, around: Verdict | undefined, layer: SourceLayer, judge: Judge): Verdict {
  if (around?.basis === 'option' && (around.meaning === 'none' || own?.basis !== 'option')) return around;
  if (own?.basis === 'option') return own;
  const isScenery = around?.meaning === 'none';
  // The tiles of the ground are often used again behind it, while a ladder or a spike is real wherever it is drawn.
  const isOwnProperty = own?.basis === 'property' && 'form' in item && !tile;
  if (own && isScenery && (blocks(own) || around.rule === 'parallax') && !isOwnProperty) return around;
  // A tile that is solid wherever it goes still takes on what its layer says more exactly.
  if (own && around && own.meaning === 'solid' && !isSolid(around) && !isScenery) return around;
  if (own && !(own.basis === 'likely' && around && isSolid(around))) return own;
  if (around && !own && 'form' in item) {
    if (item.form === 'text' || item.form === 'point') return UNMARKED;
    if (item.type && around.basis === 'likely') return UNMARKED;
  }
  if (around) return (isSolid(around) && tile && judge.image(tile)) || around;
  if (!tile?.outlines.length || !judge.guesses) return UNMARKED;
  // The shapes of a coin or an enemy are for the game's own overlap tests.
  const isActor = layer.objects !== undefined && 'form' in item && (item.type !== '' || item.name !== '');
  return isActor ? UNMARKED : (judge.image(tile) ?? { meaning: 'solid', rule: 'tile shapes', basis: 'property' });
}

/** A layer that covers more of the map than this is a backdrop. */
const FULLEST_GROUND = 0.9;

function takeLastResort(plans: readonly LayerPlan[], judge: Judge, warn: Warn): void {
  const seen = `Layers seen: ${quoteAll(plans.map(({ layer }) => layer.name))}.`;
  const open = plans.filter(({ layer, own, members }) => !own && layer.kind !== 'auto' && members.length > 0);
  const grids = open.filter(({ layer }) => layer.kind === 'intgrid');
  const tiled = (grids.length > 0 ? grids : open).filter((plan) => plan.layer.cells && !isFull(plan));
  const named = tiled.filter(({ layer }) => hasPhrase(wordsOf(layer.name), VOCABULARY.lastResort));
  const names = [named, tiled].map((some) => [...new Set(some.map(({ layer }) => layer.name))]);
  const choice = judge.guesses ? names.find((some) => some.length === 1)?.[0] : undefined;
  const example = choice ?? (tiled[0] ?? open[0] ?? plans[0])?.layer.name ?? 'Ground';
  const option = `the option layers: { ${quote(example)}: "solid" }`;
  if (choice === undefined) {
    warn(`Nothing is solid, since no layer, tile or object is marked so. ${seen} Say which is with ${option}.`);
    return;
  }
  const verdict: Verdict = { meaning: 'solid', rule: 'a guess, as nothing is marked solid', basis: 'likely' };
  for (const { members } of tiled.filter(({ layer }) => layer.name === choice)) {
    for (const member of members) if (member.verdict === UNMARKED) member.verdict = verdict;
  }
  warn(`Nothing is marked solid, so layer ${quote(choice)} was taken as solid. ${seen} Settle it with ${option}.`);
}

function isFull({ layer, members }: LayerPlan): boolean {
  return total(members) > FULLEST_GROUND * (layer.cells?.area ?? Infinity);
}
