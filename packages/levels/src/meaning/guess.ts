// Applies the table of conventions to the marks on one thing.
import { quote } from '../document/wording.ts';
import { CONVENTIONS, type Convention, type Place, VOCABULARY } from './conventions.ts';
import { isSolid, type Verdict } from './verdict.ts';
import { findProperty, hasPhrase, isAmong, truthOf, type WordedProperty, wordsOf } from './words.ts';

/** A layer's or a tile's name may say more than its meaning: "water_deep". An object is its last word: "WaterBottle". */
export type NameStyle = 'layer' | 'tile' | 'object';

function rowsFor(...places: Place[]): Convention[] {
  return CONVENTIONS.filter((row) => places.some((place) => row.places.includes(place)));
}

const ROWS = {
  layer: /* @__PURE__ */ rowsFor('layer'),
  tile: /* @__PURE__ */ rowsFor('type', 'tile'),
  object: /* @__PURE__ */ rowsFor('type'),
  property: /* @__PURE__ */ rowsFor('property'),
  tileProperty: /* @__PURE__ */ rowsFor('property', 'tile'),
};

export function guessFromName(name: string, style: NameStyle, subject: string): Verdict | undefined {
  const words = wordsOf(name);
  if (words.length === 0) return undefined;
  const rows = ROWS[style];
  const head = words.findLastIndex((word) => !isAmong(word, VOCABULARY.filler)) + 1;
  if (style === 'object' && !rows.some((row) => hasPhrase(words, row.words, head))) return undefined;
  const row = rows.find((candidate) => hasPhrase(words, candidate.words));
  return row && { meaning: row.meaning, rule: `${subject} ${quote(name)}`, basis: row.isLikely ? 'likely' : 'name' };
}

/** The more exact meaning wins, and "not solid" comes last. */
const EXACTNESS = ['moving-platform', 'ladder', 'hazard', 'water', 'ledge', 'none', 'slope', 'solid', 'spawn'];

/** `onConflict` hears of two properties that cannot both hold. */
export function guessFromProperties(
  properties: readonly WordedProperty[],
  subject: string,
  onConflict?: (winner: Verdict, loser: Verdict) => void,
): Verdict | undefined {
  const rows = subject === 'tile' ? ROWS.tileProperty : ROWS.property;
  const found = properties.flatMap(({ name, word, value }): Verdict[] => {
    const said = readProperty(word, value, rows, properties);
    if (!said) return [];
    const isPlain = truthOf(value) === true;
    const rule = `${subject} property ${quote(name)}${isPlain ? '' : ` = ${quote(value)}`}`;
    return [{ meaning: said === 'denial' ? 'none' : said, rule, basis: 'property', isDenial: said === 'denial' }];
  });
  const order = ({ meaning, isDenial }: Verdict): number => (isDenial ? EXACTNESS.length : EXACTNESS.indexOf(meaning));
  const [winner, ...others] = found.sort((a, b) => order(a) - order(b));
  for (const other of others) {
    if (other.isDenial ? isSolid(winner) : disagree(winner, other)) onConflict?.(winner, other);
  }
  return winner;
}

function readProperty(
  word: string,
  value: unknown,
  rows: readonly Convention[],
  siblings: readonly WordedProperty[],
): Verdict['meaning'] | 'denial' | undefined {
  const truth = truthOf(value);
  if (isAmong(word, VOCABULARY.topSide)) {
    return truth ? (truthOf(findProperty(siblings, 'otherSide')?.value ?? false) ? 'solid' : 'ledge') : undefined;
  }
  const row = rows.find(({ words }) => isAmong(word, words));
  const isCollision = row?.meaning === 'solid' && !row.isLikely;
  if (truth === false) return isCollision ? 'denial' : undefined;
  if (truth || typeof value !== 'string') return truth ? row?.meaning : undefined;
  if (isCollision || isAmong(word, VOCABULARY.typeProperty)) {
    const text = wordsOf(value).join('');
    // A "type" of "top" or "static" says nothing of collision.
    if (isCollision || /^(body|collision)/.test(word)) {
      if (isAmong(text, VOCABULARY.solidValue)) return 'solid';
      if (isAmong(text, VOCABULARY.ledgeValue)) return 'ledge';
      if (isAmong(text, VOCABULARY.emptyValue)) return 'denial';
    }
    return guessFromName(value, 'object', '')?.meaning ?? row?.meaning;
  }
  // Other text says more of what is marked, as in slope = "left". Under a word with other uses it says nothing.
  return row?.places.includes('type') && !row.isLikely ? row.meaning : undefined;
}

/** A ledge, a slope and a moving platform are kinds of solid, and the top of a ladder is a ledge. */
function disagree({ meaning: winner }: Verdict, { meaning: loser }: Verdict): boolean {
  if (winner === loser || winner === 'none' || loser === 'spawn') return false;
  if (winner === 'ladder' && loser === 'ledge') return false;
  return !(['moving-platform', 'ledge', 'slope'].includes(winner) && ['ledge', 'slope', 'solid'].includes(loser));
}

export function rankSpawnName(name: string): number {
  const words = wordsOf(name).filter((word) => !isAmong(word, VOCABULARY.filler));
  const isPlayer = (word: string): boolean => isAmong(word, VOCABULARY.player);
  if (words.length === 0 || !words.every((word) => isPlayer(word) || isAmong(word, VOCABULARY.start))) return 0;
  return words.some(isPlayer) ? 3 : 2;
}
