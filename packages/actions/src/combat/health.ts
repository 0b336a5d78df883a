import { type AnyCharacter, type Component, defineComponent } from '@surefoot/core';
import * as z from 'zod/mini';
import { names, range } from '../options/settings.ts';
import { readTuning, withTuning } from '../options/tuning.ts';
import { countDown } from '../state/time.ts';
import { type Box, type BoxOptions, boxFields } from './volume.ts';

/** A place where a character can be hit. */
export interface HurtboxOptions extends BoxOptions {
  /** Only hitboxes with this in their `mask` meet it; 'body' by default. */
  readonly layer?: string;
  /** Multiplies the damage: 2 for a head, 0 for a shield. 1 by default. */
  readonly scale?: number;
}

/** What the 'health' component takes. */
export interface HealthOptions {
  /** 3 by default. */
  readonly max?: number;
  /** Team-mates cannot hit each other. '', the default, is no team. */
  readonly team?: string;
  /** Seconds of safety after a hit; 1 by default, which is time enough to get away. Give enemies 0, so that combos land. */
  readonly invincibility?: number;
  /** Seconds of safety after a spawn or a respawn; 0 by default. */
  readonly spawnInvincibility?: number;
  /** Actions during which nothing hurts it, such as ['dash']. */
  readonly invincibleDuring?: readonly string[];
  /** Blinks a second while it is invincible; 8 by default, and 0 for none. */
  readonly flashRate?: number;
  /** One box on 'body', as large as the body, by default. A hit takes the first that it meets, or else the nearest. */
  readonly hurtboxes?: readonly HurtboxOptions[];
}

/** The state of the 'health' component. */
export interface HealthState {
  current: number;
  max: number;
  /** Yours to change. It outlasts a respawn. */
  team: string;
  /** Seconds left. Set it for a power-up. */
  invincibleFor: number;
  /** Turns on and off while it is invincible: draw it white or faint whenever this is true. */
  isFlashing: boolean;
  isDead: boolean;
}

export interface Hurtbox extends Box {
  readonly layer: string;
  readonly scale: number;
}

export interface HealthTuning extends Required<HealthOptions> {
  readonly hurtboxes: readonly Hurtbox[];
}

export function healthSchema(): z.ZodMiniType<HealthTuning> {
  const hurtbox = z.strictObject({ ...boxFields(), layer: z._default(z.string(), 'body'), scale: range(0, 1000, 1) });
  return z.strictObject({
    max: z._default(z.number().check(z.gt(0)), 3),
    team: z._default(z.string(), ''),
    invincibility: range(0, 60, 1),
    spawnInvincibility: range(0, 60, 0),
    invincibleDuring: names(),
    flashRate: range(0, 30, 8),
    hurtboxes: z._default(z.array(hurtbox), () => [hurtbox.parse({})]),
  });
}

export function health(options?: HealthOptions): Component<AnyCharacter, HealthState> {
  const { tuning, settings } = readTuning('health', healthSchema(), options);
  const { max, team, flashRate, spawnInvincibility } = tuning;
  const component = defineComponent<HealthState, AnyCharacter>({
    name: 'health',
    settings,
    state: { current: max, max, team, invincibleFor: 0, isFlashing: false, isDead: false },
    keepsState: true,
    onSpawn(_, { state }) {
      state.current = state.max = max;
      state.invincibleFor = spawnInvincibility;
      state.isFlashing = state.isDead = false;
    },
    onTick({ actions }, self) {
      const { state } = self;
      // The rig may have been changed.
      state.max = max;
      state.current = Math.min(state.current, max);
      if (state.invincibleFor > 0) state.invincibleFor = countDown(state.invincibleFor, self.dt);
      state.isFlashing = state.invincibleFor > 0 && (state.invincibleFor * flashRate) % 1 > 0.5;
      // Neither `stopAll` nor a change of level raises the dead.
      if (state.isDead && !actions.isPlaying('die') && actions.has('die')) self.start('die');
    },
  });
  // How far beyond the body a hurtbox may lie.
  const reaches = tuning.hurtboxes.map(
    ({ x, y, width = 0, height = 0 }) => Math.abs(x) + Math.abs(y) + Math.max(width, height) / 2,
  );
  return withTuning(component, { ...tuning, reach: Math.max(0, ...reaches) });
}
