import { LIMITS, type Surface } from '@surefoot/core';
import type { Marks } from '../document/map-document.ts';
import { quote } from '../document/wording.ts';
import { findProperty, numberOf, truthOf } from './words.ts';

const ICE_FRICTION = 0.1;

/** How a solid feels, from the properties of everything around it. Later marks win. */
export function surfaceOf(nest: readonly Marks[], warn: (message: string) => void): Partial<Surface> | undefined {
  const surface: { -readonly [Key in keyof Surface]?: Surface[Key] } = {};
  const ranges = [
    ['friction', 0, 100],
    ['conveyor', -LIMITS.speed, LIMITS.speed],
    ['bounce', 0, 10],
  ] as const;
  for (const { properties } of nest) {
    const ice = findProperty(properties, 'ice');
    if (ice && truthOf(ice[1])) surface.friction = ICE_FRICTION;
    const tag = findProperty(properties, 'tag')?.[1];
    if (typeof tag === 'string' && tag) surface.tag = tag;
    for (const [key, least, most] of ranges) {
      const [name, given] = findProperty(properties, key) ?? [];
      if (name === undefined || given === false) continue;
      const value = key === 'bounce' && given === true ? 1 : numberOf(given);
      if (value !== undefined && value >= least && value <= most) surface[key] = value;
      else warn(`Property ${quote(name)} was left out: it is ${quote(given)}, not a number from ${least} to ${most}.`);
    }
  }
  return Object.keys(surface).length > 0 ? surface : undefined;
}
