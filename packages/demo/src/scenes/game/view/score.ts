import type { World } from '@surefoot/core';
import { objectsOf } from '../rules/objects.ts';
import { progress } from '../rules/progress.ts';

/** Such as '1:07.25'. */
export function clockText(seconds: number): string {
  const hundredths = Math.round(seconds * 100);
  return `${Math.floor(hundredths / 6000)}:${((hundredths % 6000) / 100).toFixed(2).padStart(5, '0')}`;
}

/** Such as '12/69'. */
export function coinsText(world: World): string {
  return `${world.stateOf(progress).coins}/${objectsOf(world.level, 'Coin').length}`;
}
