import { defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { MoveNode } from './parts/move-node.ts';
import { isFalling, slowFall } from './parts/surroundings.ts';

/** How gliding feels. */
export interface GlideOptions {
  /** Tiles a second that it sinks; 2.5. The running speed divided by this is how far it gets for each tile of height. */
  readonly speed?: number;
  /** Tiles a second squared by which a faster fall is slowed; 80. Lower swoops before it levels out. */
  readonly braking?: number;
}

export function glideSchema(): OptionsSchema<GlideOptions> {
  return z.strictObject({ speed: range(0.01, 100, 2.5), braking: range(0, 1e6, 80) });
}

/** Slows every fall for as long as 'glide' is held. */
export function glide(options?: GlideOptions): MoveNode<'glide'> {
  const { speed, braking, settings } = readOptions('glide', glideSchema(), options);
  return defineAction({
    name: 'glide',
    mode: 'toggle',
    pops: ['jump', 'fast-fall'],
    blocks: ['fast-fall'],
    yieldsTo: ['jump'],
    settings,
    canPlay: ({ body }) => isFalling(body),
    onTick({ body }, self) {
      if (isFalling(body) === true) slowFall(body, speed, braking * self.dt);
      else self.end();
    },
    // A toggle that has ended itself is not tried again under the same hold.
    onIdle(character, self) {
      const isWanted = isFalling(character.body) === true && character.actions.isHeld('glide');
      if (isWanted && !self.isHeldBack) self.start('glide');
    },
  });
}
