import type { Marks } from '../document/map-document.ts';
import { quote } from '../document/wording.ts';
import type { Judge } from '../meaning/judge.ts';
import { findProperty } from '../meaning/words.ts';

/** How surely something is the player's start. Below `start` it is a guess. */
export const RANKS = {
  spawnOption: 9,
  objectOption: 8,
  layerOption: 7,
  player: 6,
  playerByProperty: 5,
  start: 4,
  startOfSomething: 3,
  bareInLayer: 2,
  namedInLayer: 1,
} as const;

interface Ranking {
  /** 0 is no spawn at all. */
  readonly rank: number;
  readonly rule: string;
}

export function rankSpawn(object: Marks & { id?: string }, judge: Judge, layer?: Marks): Ranking {
  if (judge.mappings.isSpawn(object)) return { rank: RANKS.spawnOption, rule: 'option spawn' };
  const own = judge.object(object);
  if (own?.meaning === 'spawn') {
    const rank =
      own.basis === 'option' ? RANKS.objectOption : own.basis === 'name' ? RANKS.player : RANKS.playerByProperty;
    return { rank, rule: own.rule };
  }
  const none = { rank: 0, rule: '' };
  if (!judge.guesses || (own && !own.isDenial)) return none;
  const typed = findProperty(judge.propertiesOf(object), 'typeProperty')?.value;
  const labels = [
    ['object type', object.type],
    ['object name', object.name],
    ['object property', typeof typed === 'string' ? typed : ''],
    ...(object.tags ?? []).map((tag) => ['entity tag', tag]),
  ]
    .filter(([, label]) => label)
    .map(([subject, label]) => ({ subject, label, rank: judge.spawnRank(label) }))
    .sort((a, b) => b.rank - a.rank);
  const [best] = labels;
  const byLabel = (rank: number): Ranking => ({ rank, rule: `${best.subject} ${quote(best.label)}` });
  if (best?.rank === 3) return byLabel(RANKS.playerByProperty);
  if (best?.rank === 2) {
    // A "spawn" that is named "coin", or lies among the enemies, is somebody else's.
    const around = [judge.byName(layer?.name ?? '', 'layer', ''), judge.byName(object.name, 'tile', '')];
    if (around.some((verdict) => verdict?.meaning === 'none')) return none;
    return byLabel(labels.every(({ rank }) => rank > 0) ? RANKS.start : RANKS.startOfSomething);
  }
  const layerRank = judge.spawnRank(layer?.name ?? '');
  if (layerRank < (best ? 3 : 2)) return none;
  const rank = best ? RANKS.namedInLayer : layerRank === 3 ? RANKS.start : RANKS.bareInLayer;
  return { rank, rule: `layer name ${quote(layer?.name)}` };
}
