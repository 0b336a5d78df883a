import { type Character, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { MoveNode } from './parts/move-node.ts';

/** How bounce pads feel. */
export interface BounceOptions {
  /** Tiles that a pad throws it up, however it arrived; 6. */
  readonly height?: number;
  /** What marks a pad: the kind of a sensor or zone, or the tag of a floor. It is 'bounce'. */
  readonly pad?: string;
}

export function bounceSchema(): OptionsSchema<BounceOptions> {
  return z.strictObject({ height: range(0.01, 100, 6), pad: z._default(z.string().check(z.minLength(1)), 'bounce') });
}

/** Is thrown to a fixed height by a pad, and plays until the top. It starts by itself. */
export function bounce(options?: BounceOptions): MoveNode<'bounce'> {
  const { height, pad, settings } = readOptions('bounce', bounceSchema(), options);
  const isOnPad = ({ body }: Character): boolean => body.touched(pad) || body.floorSurface.tag === pad;
  return defineAction({
    name: 'bounce',
    pops: ['jump', 'dash', 'climb', 'glide', 'fast-fall', 'wall-slide', 'ledge-grab'],
    yieldsTo: ['jump', 'dash', 'climb'],
    settings,
    canPlay: (character) => isOnPad(character) || 'not on a bounce pad',
    onPlay({ body }) {
      body.launch(Math.sqrt(2 * body.gravity * height));
      // A move that it has just stopped may have scaled this tick's gravity.
      body.gravityScale = 1;
    },
    onTick({ body }, self) {
      if (body.riseSpeed <= 0) self.end();
    },
    onIdle(character, self) {
      if (isOnPad(character) && !self.isHeldBack) self.start('bounce');
    },
  });
}
