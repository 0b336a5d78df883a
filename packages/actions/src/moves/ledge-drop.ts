import { defineAction } from '@surefoot/core';
import type { MoveNode } from './parts/move-node.ts';

/** Tiles under the feet in which something solid holds a body up. */
const SOLE = 0.001;

/** Drops through the ledge underfoot. Nothing lingers: the next ledge, or this one after a jump, holds again. */
export function ledgeDrop(): MoveNode<'ledge-drop'> {
  return defineAction({
    name: 'ledge-drop',
    canPlay({ body, world }) {
      if (!body.isOnLedge) return 'not on a ledge';
      const { minX, minY } = body.bounds;
      const sole = { x: minX, y: minY - SOLE, width: body.width, height: body.height };
      return !world.physics.overlap(sole).isSolid || 'partly on solid ground';
    },
    onPlay: ({ body }) => body.dropThrough(),
  });
}
