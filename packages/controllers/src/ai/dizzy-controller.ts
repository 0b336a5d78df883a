import { type AnyCharacter, type ControlLink, type Controller, type Open, parseOptions } from '@surefoot/core';
import * as z from 'zod/mini';

/** What a DizzyController takes. */
export interface DizzyOptions {
  /** The hardest that it pulls at the stick; 0.6 by default. Over 1 it can overrule the player. */
  readonly strength?: number;
  /** About how many seconds each lurch lasts; 0.4 by default. */
  readonly interval?: number;
  /** Seconds after which it disconnects itself from a character. By default it stays. */
  readonly duration?: number;
}

interface DizzyMemory {
  ticks: number;
  nextLurch: number;
  /** The way of the last lurch. They alternate, so that it staggers and does not wander off. */
  side: number;
}

/** An effector: connected beside another controller, it adds a stagger to that one's 'move'. In 2D or 3D. */
export class DizzyController implements Controller {
  readonly name: string = 'dizzy';
  /** @internal */
  readonly memory: DizzyMemory = { ticks: 0, nextLurch: 0, side: 0 };
  readonly #settings: { strength: number; interval: number; duration?: number };

  constructor(options?: DizzyOptions) {
    const schema = z.strictObject({
      strength: z._default(z.number().check(z.gt(0), z.lte(2)), 0.6),
      interval: z._default(z.number().check(z.gt(0)), 0.4),
      duration: z.optional(z.number().check(z.gt(0))),
    });
    this.#settings = parseOptions('DizzyController', schema, options);
  }

  control(character: AnyCharacter, link: ControlLink): void {
    const { memory, random }: ControlLink<DizzyMemory> = link;
    const { actions, body, world } = character;
    const { strength, interval, duration = Infinity } = this.#settings;
    if (memory.ticks * world.dt >= duration) world.disconnect(this, character);
    else if (memory.ticks++ >= memory.nextLurch) {
      memory.nextLurch = memory.ticks + random.range(0.5, 1.5) * interval * world.tickRate;
      memory.side = -memory.side || (random.next() < 0.5 ? -1 : 1);
      // Seen from the side, y would climb ladders.
      const walksInY = 'z' in body.position || (body as Open).settings?.mode === 'floating';
      const x = memory.side * random.range(0.5, 1) * strength;
      actions.play('move', { x, y: walksInY ? random.range(-1, 1) * strength : 0 }, this);
    }
  }
}
