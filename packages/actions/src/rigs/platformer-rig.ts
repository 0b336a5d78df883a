import { type BodyOptions, defineAction, defineRig } from '@surefoot/core';
import { jump } from '../moves/jump.ts';
import { move } from '../moves/move.ts';

/** First draft. */
export function platformerRig(
  options: {
    body?: BodyOptions;
    move?: Parameters<typeof move>[0];
    jump?: Parameters<typeof jump>[0] & { timeToApex?: number };
  } = {},
) {
  const { height = 3, timeToApex = 0.35 } = options.jump ?? {};
  const drop = defineAction({
    name: 'ledge-drop',
    canPlay: ({ body }) => body.isOnLedge || 'not on a ledge',
    onPlay: ({ body }) => body.dropThrough(),
  });
  return defineRig({
    name: 'platformer',
    body: { gravity: (2 * height) / (timeToApex * timeToApex), cornerCorrection: 0.25, ...options.body },
    actions: [move(options.move), jump(options.jump), drop],
  });
}
