import { approach, type Character, clamp, defineAction, parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';

/** First draft. */
export function move(options?: { speed?: number; acceleration?: number }) {
  const { speed, acceleration } = parseOptions(
    'move',
    z.strictObject({
      speed: z._default(z.number().check(z.gte(0)), 8),
      acceleration: z._default(z.number().check(z.gt(0)), 90),
    }),
    options,
  );
  return defineAction({
    name: 'move',
    mode: 'toggle',
    params: { x: 0, y: 0 },
    settings: options ?? {},
    combine(total, next) {
      total.x += next.x;
      total.y += next.y;
    },
    onTick(character: Character, self) {
      const x = clamp(self.params.x, -1, 1);
      if (x !== 0) character.facing = x > 0 ? 1 : -1;
      character.body.runSpeed = approach(character.body.runSpeed, x * speed, acceleration * self.dt);
    },
    onIdle({ body }, self) {
      body.runSpeed = approach(body.runSpeed, 0, acceleration * self.dt);
    },
  });
}
