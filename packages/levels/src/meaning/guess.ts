// Applies the table of conventions to the marks on one thing.
import type { Marks } from '../document/map-document.ts';
import { quote } from '../document/wording.ts';
import { CONVENTIONS, type Convention, VOCABULARY } from './conventions.ts';
import { isSolid, type Verdict } from './verdict.ts';
import { hasPhrase, isAmong, propertyWord, truthOf, wordsOf } from './words.ts';

/** A label may say more than its meaning, as "water_deep" does. A type is known by its last word: "WaterBottle". */
export type NameStyle = 'layer' | 'label' | 'type';

export function guessFromName(name: string, style: NameStyle, subject: string): Verdict | undefined {
  const words = wordsOf(name);
  if (words.length === 0) return undefined;
  const rows = CONVENTIONS.filter(
    ({ place }) => place === 'mark' || place === 'name' || place === (style === 'layer' ? 'layer' : 'type'),
  );
  const head = words.findLastIndex((word) => !isAmong(word, VOCABULARY.filler)) + 1;
  if (style === 'type' && !rows.some((row) => hasPhrase(words, row.words, head))) return undefined;
  const row = rows.find((candidate) => hasPhrase(words, candidate.words));
  return row && { meaning: row.meaning, rule: `${subject} ${quote(name)}`, basis: row.isLikely ? 'likely' : 'name' };
}

const BODY_TYPES: Readonly<Record<string, Verdict['meaning']>> = { static: 'solid', dynamic: 'none' };

/** `onConflict` hears of two properties that cannot both hold. */
export function guessFromProperties(
  { properties }: Marks,
  subject: string,
  onConflict: (winner: Verdict, loser: Verdict) => void,
): Verdict | undefined {
  const found: { verdict: Verdict; order: number; isDenial: boolean }[] = [];
  for (const [name, value] of Object.entries(properties)) {
    const word = propertyWord(name);
    const rule = `${subject} property ${quote(name)}`;
    const add = (meaning: Verdict['meaning'], why: string, isDenial = false): void => {
      const order = CONVENTIONS.findIndex((row) => isForProperties(row) && row.meaning === meaning);
      found.push({ verdict: { meaning, rule: why, basis: 'property' }, order: isDenial ? Infinity : order, isDenial });
    };
    const truth = truthOf(value);
    if (truth === undefined && typeof value === 'string' && isAmong(word, VOCABULARY.typeProperty)) {
      const body = value.trim().toLowerCase();
      const meaning = Object.hasOwn(BODY_TYPES, body) ? BODY_TYPES[body] : guessFromName(value, 'type', '')?.meaning;
      if (meaning) add(meaning, `${rule} = ${quote(value)}`);
      continue;
    }
    const row = CONVENTIONS.find((candidate) => isForProperties(candidate) && isAmong(word, candidate.words));
    if (!row) continue;
    // A slope's value is often its direction or its heights.
    if (truth ?? (row.meaning === 'slope' && value !== null)) add(row.meaning, rule);
    else if (truth === false && row.meaning === 'solid' && row.place === 'mark') add('none', `${rule} is false`, true);
  }
  const [winner, ...others] = found.sort((a, b) => (a.order === b.order ? 0 : a.order - b.order));
  for (const { verdict, isDenial } of others) {
    if (isDenial ? isSolid(winner.verdict) : disagree(winner.verdict, verdict)) onConflict(winner.verdict, verdict);
  }
  return winner?.verdict;
}

function isForProperties({ place }: Convention): boolean {
  return place === 'mark' || place === 'property';
}

/** A ledge, a slope and a moving platform are kinds of solid, and the top of a ladder is a ledge. */
function disagree({ meaning: winner }: Verdict, { meaning: loser }: Verdict): boolean {
  if (winner === loser || winner === 'none' || loser === 'spawn') return false;
  if (winner === 'ladder' && loser === 'ledge') return false;
  return !(['moving-platform', 'ledge', 'slope'].includes(winner) && ['ledge', 'slope', 'solid'].includes(loser));
}

/** 3 for a name that says "the player", 2 for one that says only "start", 0 for any other. */
export function rankSpawnName(name: string): number {
  const words = wordsOf(name).filter((word) => !isAmong(word, VOCABULARY.filler));
  const isPlayer = (word: string): boolean => isAmong(word, VOCABULARY.player);
  if (words.length === 0 || !words.every((word) => isPlayer(word) || isAmong(word, VOCABULARY.start))) return 0;
  return words.some(isPlayer) ? 3 : 2;
}
