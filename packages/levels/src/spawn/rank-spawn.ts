import type { Marks } from '../document/map-document.ts';
import { quote } from '../document/wording.ts';
import { rankSpawnName } from '../meaning/guess.ts';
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

/** A rank of 0 is no spawn at all. */
export function rankSpawn(
  object: Marks & { id?: string },
  judge: Judge,
  layer?: Marks,
): { rank: number; rule: string } {
  if (judge.mappings.isSpawn(object)) return { rank: RANKS.spawnOption, rule: 'option spawn' };
  const own = judge.object(object);
  if (own?.meaning === 'spawn') {
    const rank =
      own.basis === 'option' ? RANKS.objectOption : own.basis === 'name' ? RANKS.player : RANKS.playerByProperty;
    return { rank, rule: own.rule };
  }
  const none = { rank: 0, rule: '' };
  if (!judge.guesses || (own && !own.isDenial)) return none;
  const typed = findProperty(object.properties, 'typeProperty')?.[1];
  const labels = [
    ['object type', object.type],
    ['object name', object.name],
    ['object property', typeof typed === 'string' ? typed : ''],
    ...(object.tags ?? []).map((tag) => ['entity tag', tag]),
  ]
    .filter(([, label]) => label)
    .map(([subject, label]) => ({ rule: `${subject} ${quote(label)}`, rank: rankSpawnName(label) }))
    .sort((a, b) => b.rank - a.rank);
  const [best] = labels;
  if (best?.rank === 3) return { ...best, rank: RANKS.playerByProperty };
  if (best?.rank === 2) {
    // A "spawn" that is named "coin", or lies among the enemies, is somebody else's.
    const around = [judge.byName(layer?.name ?? '', 'layer', ''), judge.byName(object.name, 'tile', '')];
    if (around.some((verdict) => verdict?.meaning === 'none')) return none;
    return { ...best, rank: labels.every(({ rank }) => rank > 0) ? RANKS.start : RANKS.startOfSomething };
  }
  const layerRank = rankSpawnName(layer?.name ?? '');
  if (layerRank < (best ? 3 : 2)) return none;
  const rank = best ? RANKS.namedInLayer : layerRank === 3 ? RANKS.start : RANKS.bareInLayer;
  return { rank, rule: `layer name ${quote(layer?.name)}` };
}
