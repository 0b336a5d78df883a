import { type AnyCharacter, defineAction } from '@surefoot/core';

/** First draft. */
export function jump({ height = 3, coyoteTime = 0.1, buffer = 0.1 } = {}) {
  return defineAction({
    name: 'jump',
    buffer,
    settings: { height, coyoteTime, buffer },
    canPlay: ({ body }: AnyCharacter) => body.timeSinceFloor <= coyoteTime || 'not on the floor',
    onPlay: ({ body }) => body.launch(Math.sqrt(2 * body.gravity * height)),
    onTick({ body }, self) {
      if (!self.isHeld && body.riseSpeed > 0) body.riseSpeed *= 0.5;
      if (!self.isHeld || body.riseSpeed <= 0) self.end();
    },
  });
}
