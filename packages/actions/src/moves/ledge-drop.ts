import { defineAction } from '@surefoot/core';
import type { MoveNode } from './parts/move-node.ts';

/** Drops through the ledge underfoot. Nothing lingers: the next ledge, or this one after a jump, holds again. */
export function ledgeDrop(): MoveNode<'ledge-drop'> {
  return defineAction({
    name: 'ledge-drop',
    canPlay: ({ body }) => (body.isOnLedge ? body.canDropThrough() || 'partly on solid ground' : 'not on a ledge'),
    onPlay: ({ body }) => body.dropThrough(),
  });
}
