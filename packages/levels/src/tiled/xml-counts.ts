import type { Fields } from '../document/fields.ts';
import { checkCount } from '../document/reading.ts';
import { POINTS_PER_ROUND_SHAPE } from './outline.ts';

/** Refuses XML that is past a limit from its text alone, since parsing that much would take seconds. */
export function checkXmlCounts(text: string, file: Fields): void {
  checkCount('objects', countOf(/<object[\s/>]/g, text), file);
  checkCount('properties', countOf(/<property[\s/>]/g, text), file);
  let points = POINTS_PER_ROUND_SHAPE * countOf(/<(?:ellipse|capsule)[\s/>]/g, text);
  for (const [list] of text.matchAll(/\spoints="[^"<]*/g)) points += countOf(/,/g, list);
  checkCount('points', points, file);
}

function countOf(pattern: RegExp, text: string): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}
