import * as z from 'zod/mini';
import { type Clip, type ClipEvent, clipOf, durationSchema, eventsSchema } from '../animation/clip.ts';
import { type ImpactOptions, impactFields } from '../combat/damage.ts';
import { type HitboxOptions, hitboxFields } from '../combat/hitbox.ts';
import { names, range } from '../options/settings.ts';

/** The clips that every weapon has, beside 'idle'. */
export type WeaponClip = 'equip' | 'unequip' | 'fire' | 'reload';

/** What weapons of every kind take. */
interface CommonOptions extends ImpactOptions {
  /** Rounds of the 'fire' clip a second; 4 by default. It holds at any tick rate. */
  readonly fireRate?: number;
  /** True keeps firing while the request is held. */
  readonly automatic?: boolean;
  /** Shots between reloads. Without it, it never runs out. */
  readonly magazine?: number;
  /** Spare shots to begin with. Without it, they never run out. */
  readonly spare?: number;
  /** Whether firing an empty weapon reloads it; true by default. */
  readonly autoReload?: boolean;
  /** Seconds; 1 by default. */
  readonly reloadTime?: number;
  /** Seconds to draw it, and to put it away; 0.2 by default. */
  readonly equipTime?: number;
  /** False keeps it from being equipped until `giveWeapon`. */
  readonly owned?: boolean;
  /** The hurtbox layers that it meets: ['body'] by default. */
  readonly mask?: readonly string[];
  /**
   * The events of its clips. Each 'fire' is a shot, by default one at the start of 'fire'; 'load' fills the magazine,
   * by default at the end of 'reload'. A list that lacks these keeps the default. Other names are yours.
   */
  readonly events?: { readonly [Name in WeaponClip]?: readonly ClipEvent[] };
}

/** A weapon. Lengths are in the world's units: tiles or metres. */
export type WeaponOptions =
  | (CommonOptions & {
      readonly kind: 'projectile';
      /** 24 a second by default. No speed lets it pass through anything. */
      readonly speed?: number;
      /** How far it flies; 40 by default. */
      readonly range?: number;
      /** Half its width against hurtboxes; 0.15 by default. Against the level it is a point. */
      readonly radius?: number;
      /** Pulls it toward -y; 0 by default. */
      readonly gravity?: number;
    })
  | (CommonOptions & {
      readonly kind: 'hitscan';
      /** 40 by default. */
      readonly range?: number;
      /** 0 by default. More forgives a poor aim. */
      readonly radius?: number;
    })
  | (CommonOptions &
      HitboxOptions & {
        readonly kind: 'melee';
        /** Seconds for which the hitbox is out; 0.1 by default. */
        readonly active?: number;
      });

/** The options that have no default. */
type Unset = 'magazine' | 'spare' | 'throughWalls';
type Filled<Options> = Options extends WeaponOptions
  ? Required<Omit<Options, Unset>> & Pick<Options, Unset & keyof Options>
  : never;

export type WeaponTuning = Filled<WeaponOptions>;

export type Weapon = WeaponTuning & { readonly name: string; readonly clips: Readonly<Record<WeaponClip, Clip>> };

export function weaponSchema(): z.ZodMiniType<WeaponTuning> {
  const events = z.optional(eventsSchema());
  const common = {
    ...impactFields(4, 0),
    fireRate: range(0.01, 1000, 4),
    automatic: z._default(z.boolean(), false),
    magazine: z.optional(z.int().check(z.gte(1))),
    spare: z.optional(z.int().check(z.gte(0))),
    autoReload: z._default(z.boolean(), true),
    reloadTime: z._default(durationSchema(), 1),
    equipTime: z._default(durationSchema(), 0.2),
    owned: z._default(z.boolean(), true),
    mask: names('body'),
    events: z._default(z.strictObject({ equip: events, unequip: events, fire: events, reload: events }), {}),
  };
  const reach = range(0.01, 1000, 40);
  const flight = { speed: range(0.01, 10_000, 24), radius: range(0, 16, 0.15), gravity: range(-1000, 1000, 0) };
  const schema = z.discriminatedUnion(
    'kind',
    [
      z.strictObject({ kind: z.literal('projectile'), ...common, ...flight, range: reach }),
      z.strictObject({ kind: z.literal('hitscan'), ...common, range: reach, radius: range(0, 16, 0) }),
      z.strictObject({ kind: z.literal('melee'), ...common, ...hitboxFields(), active: range(0.001, 10, 0.1) }),
    ],
    'must be "projectile" or "hitscan" or "melee"',
  );
  return schema as z.ZodMiniType as z.ZodMiniType<WeaponTuning>;
}

export function weaponOf(name: string, tuning: WeaponTuning): Weapon {
  const clip = (kind: WeaponClip, duration: number, usual?: ClipEvent): Clip => {
    const given = tuning.events[kind] ?? [];
    const events = usual && !given.some((event) => event.name === usual.name) ? [usual, ...given] : given;
    return clipOf(`weapons: clip "${kind}" of ${JSON.stringify(name)}`, duration, events);
  };
  const clips = {
    equip: clip('equip', tuning.equipTime),
    unequip: clip('unequip', tuning.equipTime),
    fire: clip('fire', 1 / tuning.fireRate, { at: 0, name: 'fire' }),
    reload: clip('reload', tuning.reloadTime, { at: tuning.reloadTime, name: 'load' }),
  };
  return { ...tuning, name, clips };
}
