// Weighs the marks of a whole level against each other, and settles what each tile and object is.
import type { Vec2 } from '@surefoot/core';
import type { MapDocument, SourceLayer, Stamp } from '../document/map-document.ts';
import { quote } from '../document/wording.ts';
import { warnOfDoubts } from './doubts.ts';
import type { Judge } from './judge.ts';
import { type LayerPlan, type Member, total } from './layer-plan.ts';
import { blocks, isSolid, UNMARKED, type Verdict } from './verdict.ts';
import { hasPhrase, wordsOf } from './words.ts';

type Warn = (message: string) => void;

export function planLevel(document: MapDocument, judge: Judge, warn: Warn): LayerPlan[] {
  const plans = document.layers.map((layer) => ({ layer, own: judge.layer(layer), members: membersOf(layer, judge) }));
  const dedicated = plans.find(isCollisionLayer);
  for (const plan of plans) settle(plan, dedicated, judge, warn);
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

/** A tile layer that is named for the player and holds no more than this is its marker. */
const LARGEST_MARKER = 2;

function settle(plan: LayerPlan, dedicated: LayerPlan | undefined, judge: Judge, warn: Warn): void {
  const { layer, members } = plan;
  let around = plan.own;
  if (layer.kind === 'auto' && around?.basis !== 'option') around = { ...UNMARKED, rule: 'auto-layer' };
  if (layer.cells && judge.guesses && total(members) <= LARGEST_MARKER && judge.spawnRank(layer.name) > 0) {
    around ??= { meaning: 'spawn', rule: `layer name ${quote(layer.name)}`, basis: 'name' };
  }
  if (
    around?.basis === 'likely' &&
    layer.cells &&
    dedicated?.layer.cells &&
    hasPhrase(wordsOf(layer.name), 'platform')
  ) {
    around = { ...around, meaning: 'ledge', rule: `${around.rule}, beside layer ${quote(dedicated.layer.name)}` };
    const [name, solid] = [quote(layer.name), quote(dedicated.layer.name)];
    if (members.length > 0)
      warn(`Layer ${name} was read as ledges, since ${solid} holds the solids. The option layers overrules that.`);
  }
  const reason = around?.basis === 'likely' && isSolid(around) ? plainerMarks(plan, dedicated) : undefined;
  if (reason) around = undefined;
  for (const member of members) member.verdict = decide(member, around, layer, judge);
  if (layer.cells && judge.guesses) warnOfDoubts(plan, around, reason, warn);
  for (const member of reason ? members : []) {
    if (member.verdict === UNMARKED) member.verdict = { ...UNMARKED, rule: `no mark, and ${reason}` };
  }
}

/** Why a layer that is merely named like ground should not make all that it holds solid. */
function plainerMarks({ layer, members }: LayerPlan, dedicated: LayerPlan | undefined): string | undefined {
  if (members.some(({ own }) => own?.basis === 'property' && own.meaning === 'solid')) {
    return 'others in the layer are solid by a property';
  }
  if (dedicated && layer.kind === 'tiles') return `layer ${quote(dedicated.layer.name)} holds the collision`;
  const shaped = members.filter(({ tile }) => tile?.outlines.length);
  // Where only the slopes have shapes, the squares are plainly meant too.
  const hasBoxes = shaped.some(({ tile }) => tile?.outlines.some(({ points }) => isBox(points)));
  return hasBoxes && 2 * total(shaped) > total(members) ? 'most of the layer has collision shapes' : undefined;
}

function isBox(points: readonly Vec2[]): boolean {
  return points.length === 4 && points.every((a, i) => a.x === points[(i + 1) % 4].x || a.y === points[(i + 1) % 4].y);
}

function decide({ item, tile, own }: Member, around: Verdict | undefined, layer: SourceLayer, judge: Judge): Verdict {
  if (around?.basis === 'option' && (around.meaning === 'none' || own?.basis !== 'option')) return around;
  if (own?.basis === 'option') return own;
  const isScenery = around?.meaning === 'none';
  // The tiles of the ground are often used again behind it, while a ladder or a spike is real wherever it is drawn.
  const isOwnProperty = own?.basis === 'property' && 'form' in item && !tile;
  if (own && isScenery && (blocks(own) || around.rule === 'parallax') && !isOwnProperty) return around;
  // A tile that is solid wherever it goes still takes on what its layer says more exactly.
  if (around && own?.meaning === 'solid' && !isSolid(around) && !isScenery) return around;
  if (around && own?.isDenial && !blocks(around)) return around;
  if (own && !(own.basis === 'likely' && isSolid(own) && around && isSolid(around))) return own;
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
