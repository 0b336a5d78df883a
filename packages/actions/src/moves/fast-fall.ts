import { type ActionContext, type Character, defineAction, LIMITS } from '@surefoot/core';
import * as z from 'zod/mini';
import { type OptionsSchema, range, readOptions } from '../options/settings.ts';
import type { MoveNode } from './parts/move-node.ts';
import { leans } from './parts/stick.ts';
import { isFalling } from './parts/surroundings.ts';

/** How a fast fall feels. */
export interface FastFallOptions {
  /** Scales gravity; 1.6. */
  readonly gravity?: number;
  /** Scales the body's `maxFall`; 1.5. */
  readonly maxFall?: number;
  /** 'down' needs the stick. 'always' makes every fall quicker than its rise, which feels weighty. */
  readonly when?: 'down' | 'always';
}

export function fastFallSchema(): OptionsSchema<FastFallOptions> {
  return z.strictObject({
    gravity: range(1, 10, 1.6),
    maxFall: range(1, 10, 1.5),
    when: z._default(z.enum(['down', 'always']), 'down'),
  });
}

/** Falls faster while the stick points down. It starts by itself. */
export function fastFall(options?: FastFallOptions): MoveNode<'fast-fall'> {
  const { gravity, maxFall, when, settings } = readOptions('fastFall', fastFallSchema(), options);
  function canFall(character: Character): true | string {
    const verdict = isFalling(character.body);
    return verdict !== true
      ? verdict
      : when === 'always' || leans(character, 'y', -1) || 'the stick is not pointing down';
  }
  function fall(character: Character, self: ActionContext): void {
    const { body } = character;
    if (canFall(character) === true) {
      body.gravityScale *= gravity;
      body.maxFall = Math.min(body.settings.maxFall * maxFall, LIMITS.speed);
    } else self.end();
  }
  return defineAction({
    name: 'fast-fall',
    yieldsTo: ['jump'],
    settings,
    canPlay: canFall,
    onTick: fall,
    onIdle(character, self) {
      if (canFall(character) === true && !self.isHeldBack) self.start('fast-fall');
    },
  });
}
