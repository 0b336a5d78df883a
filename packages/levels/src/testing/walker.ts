import { defineAction, defineRig } from '@surefoot/core';

const move = defineAction({
  name: 'move',
  mode: 'toggle',
  params: { x: 0 },
  onTick({ body }, { params }) {
    body.runSpeed = 8 * params.x;
  },
});

/** A body of the default hero's size that only walks. The moves' own tests import this package, so it cannot import them. */
export const walker = defineRig({ body: { width: 0.75, height: 1.5 }, actions: [move] });
