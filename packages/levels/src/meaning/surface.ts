import { LIMITS, type Surface } from '@surefoot/core';
import { quote } from '../document/wording.ts';
import { findProperty, numberOf, truthOf, type WordedProperty } from './words.ts';

const ICE_FRICTION = 0.1;

export function surfaceOf(properties: readonly WordedProperty[], warn: (message: string) => void): Partial<Surface> {
  const surface: { -readonly [Key in keyof Surface]?: Surface[Key] } = {};
  const ranges = [
    ['friction', 0, 100],
    ['conveyor', -LIMITS.speed, LIMITS.speed],
    ['bounce', 0, 10],
  ] as const;
  const ice = findProperty(properties, 'ice');
  if (ice && truthOf(ice.value)) surface.friction = ICE_FRICTION;
  const tag = findProperty(properties, 'tag')?.value;
  if (typeof tag === 'string' && tag) surface.tag = tag;
  for (const [key, least, most] of ranges) {
    const { name, value: given } = findProperty(properties, key) ?? {};
    if (name === undefined || given === false) continue;
    const value = key === 'bounce' && given === true ? 1 : numberOf(given);
    if (value !== undefined && value >= least && value <= most) surface[key] = value;
    else warn(`Property ${quote(name)} was left out: it is ${quote(given)}, not a number from ${least} to ${most}.`);
  }
  return surface;
}
