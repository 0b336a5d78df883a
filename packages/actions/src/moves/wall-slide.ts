import { type ActionContext, type Character, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { MoveNode } from './parts/move-node.ts';
import { pushesWall } from './parts/stick.ts';
import { isFalling, slowFall } from './parts/surroundings.ts';

/** How sliding down a wall feels. */
export interface WallSlideOptions {
  /** Tiles a second down the wall; 4. Slower gives more time to line up a wall jump. */
  readonly speed?: number;
  /** Tiles a second squared by which a faster fall is slowed; 120. Lower scrapes on for a while. */
  readonly braking?: number;
}

export function wallSlideSchema(): OptionsSchema<WallSlideOptions> {
  return z.strictObject({ speed: range(0.01, 100, 4), braking: range(0, 1e6, 120) });
}

function canSlide(character: Character): true | string {
  return pushesWall(character) ? isFalling(character.body) : 'not pushing against a wall';
}

/** Slows a fall while the stick pushes against a wall. It starts by itself. */
export function wallSlide(options?: WallSlideOptions): MoveNode<'wall-slide'> {
  const { speed, braking, settings } = readOptions('wallSlide', wallSlideSchema(), options);
  function slide(character: Character, self: ActionContext): void {
    if (canSlide(character) === true) slowFall(character.body, speed, braking * self.dt);
    else self.end();
  }
  return defineAction({
    name: 'wall-slide',
    pops: ['jump', 'glide', 'fast-fall'],
    blocks: ['glide', 'fast-fall'],
    yieldsTo: ['jump'],
    settings,
    canPlay: canSlide,
    onPlay: slide,
    onTick: slide,
    onIdle(character, self) {
      if (canSlide(character) === true && !self.isHeldBack) self.start('wall-slide');
    },
  });
}
