import { type Character, type Component, defineComponent } from '@surefoot/core';
import * as z from 'zod/mini';
import { range } from '../options/settings.ts';
import { readTuning } from '../options/tuning.ts';
import { healthOf, type Impact, isOpenToTouch, land } from './damage.ts';

/** How the level hurts. */
export interface HazardsOptions {
  /** The damage of each kind of zone or sensor: `{ hazard: 1 }` by default. */
  readonly kinds?: Readonly<Record<string, number>>;
  /** The speed at which it is thrown back; 6 by default. */
  readonly knockBack?: number;
  /** The speed at which it is thrown up; 14 by default, which clears a pit one tile deep. */
  readonly lift?: number;
  /** Whether a crush kills; true by default. */
  readonly crush?: boolean;
  /** Whether leaving the level kills; true by default. A jump over its top never does. */
  readonly outside?: boolean;
}

const FATAL: Impact = { damage: Infinity, knockBack: 0, lift: 0, grantsInvincibility: false };

export function hazardsSchema(): z.ZodMiniType<Required<HazardsOptions>> {
  return z.strictObject({
    kinds: z._default(z.record(z.string(), z.number().check(z.gte(0))), { hazard: 1 }),
    knockBack: range(0, 1000, 6),
    lift: range(0, 1000, 14),
    crush: z._default(z.boolean(), true),
    outside: z._default(z.boolean(), true),
  });
}

export function hazards(options?: HazardsOptions): Component<Character> {
  const { tuning, settings } = readTuning('hazards', hazardsSchema(), options);
  const { knockBack, lift, crush, outside } = tuning;
  // The worst first, as the invincibility from one would keep off the others.
  const kinds = Object.entries(tuning.kinds)
    .map(([kind, damage]) => ({ kind, impact: { damage, knockBack, lift, grantsInvincibility: true } }))
    .sort((a, b) => b.impact.damage - a.impact.damage);
  return defineComponent({
    name: 'hazards',
    settings,
    onMoved(character) {
      const { body } = character;
      if (crush && body.isCrushed) hurt(character, 'crush', FATAL);
      else if (outside && body.isOutsideLevel && !isOverTheTop(character)) hurt(character, 'outside', FATAL);
      for (let i = 0; i < kinds.length; i++) {
        if (body.touched(kinds[i].kind) && isOpenToTouch(character)) hurt(character, kinds[i].kind, kinds[i].impact);
      }
    },
  });
}

function hurt(target: Character, cause: string, impact: Impact): void {
  if (healthOf(target)?.isDead !== false) return;
  const { x, y } = target.body.velocity;
  const direction = { x: 0 - x, y: 0 - y, z: 0 };
  land({ target, attacker: null, cause, layer: null, scale: 1, impact, direction }, impact === FATAL);
}

/** Whether gravity will bring it back. */
function isOverTheTop({ body, world: { level } }: Character): boolean {
  const { x, y } = body.position;
  if (body.settings.mode === 'floating') return false;
  if (body.up === 'up') return y >= level.height;
  if (body.up === 'right') return x >= level.width;
  return (body.up === 'down' ? y : x) <= 0;
}
