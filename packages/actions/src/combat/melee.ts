import { type ActionNode, type AnyCharacter, defineAction } from '@surefoot/core';
import * as z from 'zod/mini';
import { replayClip } from '../animation/animation.ts';
import { names, range } from '../options/settings.ts';
import { readTuning } from '../options/tuning.ts';
import { isFloating } from '../state/floating.ts';
import { countDown, TIME_ROUNDING } from '../state/time.ts';
import { endStrikes, geometryOf, openStrike } from './fight.ts';
import { Pose } from './geometry.ts';
import { type Hitbox, type HitboxOptions, hitboxFields } from './hitbox.ts';
import { isInForce, type MapSwitch, restoreMap, switchMap } from './map-switch.ts';

/** One swing of a combo. */
export interface SwingOptions extends HitboxOptions {
  /** Seconds before it can hit; 0.09 by default. Keep a hero's short, and give an enemy 0.3 so that it can be read. */
  readonly windUp?: number;
  /** Seconds for which the hitbox is out; 0.12 by default. */
  readonly active?: number;
  /** Seconds afterwards in which only the next swing can start; 0.12 by default. Longer makes a miss costly. */
  readonly recovery?: number;
  /** The speed of the step forward while it is active on a floor; 3 by default. It keeps a combo in reach. */
  readonly lunge?: number;
}

/** What the 'attack' action takes. */
export interface MeleeOptions {
  /** The swings, in order. By default two light ones and a heavy one. */
  readonly combo?: readonly SwingOptions[];
  /** Seconds for which an early press is kept; 0.25 by default, so that one at any time in a swing leads to the next. */
  readonly buffer?: number;
  /** Seconds after a swing in which a press still carries the combo on; 0.2 by default. */
  readonly comboWindow?: number;
  /** The types that stay mapped during a swing from the floor. 'crouch', 'swim' and 'bounce' by default, so it is rooted. */
  readonly allows?: readonly string[];
  /** The same for a swing in the air: by default 'move', 'jump', 'climb', 'swim' and 'bounce', so a jump keeps its arc. */
  readonly allowsInAir?: readonly string[];
  /** One of the rig's maps to switch to, in place of the two lists. */
  readonly map?: string;
}

/** The state of 'attack', from `actions.stateOf('attack')`. */
export interface MeleeState {
  /** Null between attacks. */
  phase: 'wind-up' | 'active' | 'recovery' | null;
  /** The index of the present or last swing. */
  swing: number;
  /** @internal Seconds left in which a press carries the combo on. */
  window: number;
  /** @internal */
  switched: MapSwitch | null;
}

declare module '@surefoot/core' {
  interface CharacterEvents {
    /** A swing of 'attack' has entered a phase. */
    attackPhase: [{ readonly phase: 'wind-up' | 'active' | 'recovery'; readonly swing: number }];
  }
}

/** The 'attack' action. */
export type MeleeAction = ActionNode<AnyCharacter, 'attack', 'attack', false, MeleeState, Record<string, never>>;

interface MeleeTuning extends Required<Omit<MeleeOptions, 'map'>>, Pick<MeleeOptions, 'map'> {
  readonly combo: readonly (Hitbox & Required<Omit<SwingOptions, keyof Hitbox>>)[];
}

export function meleeSchema(): z.ZodMiniType<MeleeTuning> {
  const times = { windUp: range(0, 10, 0.09), active: range(0.001, 10, 0.12), recovery: range(0, 10, 0.12) };
  const swing = z.strictObject({ ...hitboxFields(), ...times, lunge: range(0, 100, 3) });
  const light = { knockBack: 3, lift: 0, grantsInvincibility: false };
  const heavy = { damage: 2, knockBack: 14, lift: 9, recovery: 0.25 };
  return z.strictObject({
    combo: z._default(z.array(swing).check(z.minLength(1)), () => [light, light, heavy].map((one) => swing.parse(one))),
    buffer: range(0, 2, 0.25),
    comboWindow: range(0, 10, 0.2),
    allows: names('crouch', 'swim', 'bounce'),
    allowsInAir: names('move', 'jump', 'climb', 'swim', 'bounce'),
    map: z.optional(z.string()),
  });
}

export function melee(options?: MeleeOptions): MeleeAction {
  const { tuning, settings } = readTuning('melee', meleeSchema(), options);
  const { buffer, comboWindow, allows, allowsInAir, map } = tuning;
  const combo = tuning.combo.map(({ windUp, active, recovery, lunge, ...hitbox }) => ({
    windUp,
    active,
    recovery,
    lunge,
    hitbox,
  }));
  const pose = new Pose();
  const hasNext = ({ swing }: MeleeState): boolean => swing + 1 < combo.length;
  const enter = (character: AnyCharacter, state: MeleeState, phase: 'wind-up' | 'active' | 'recovery'): void => {
    state.phase = phase;
    if (character.hears('attackPhase')) character.events.emit('attackPhase', { phase, swing: state.swing });
  };
  return defineAction({
    name: 'attack',
    settings,
    buffer,
    restarts: true,
    state: { phase: null, swing: 0, window: 0, switched: null } as MeleeState,
    canPlay(_: AnyCharacter, { state }) {
      if (state.phase === null) return true;
      return state.phase === 'recovery' ? hasNext(state) || 'recovering from the last swing' : 'in mid-swing';
    },
    // Some moves start by themselves, past the map.
    collide: (_, { state }, { type, private: isPrivate }) =>
      isPrivate || Object.values(state.switched?.during ?? {}).includes(type) ? undefined : 'block',
    onPlay(character, { state }) {
      const { actions, body } = character;
      state.swing = state.window > 0 && hasNext(state) ? state.swing + 1 : 0;
      character.facing = Math.sign(actions.heldValue('move', 'x')) || character.facing;
      const isRooted = body.isOnFloor || isFloating(character);
      state.switched = switchMap(actions, map ?? ['attack', ...(isRooted ? allows : allowsInAir)], state.switched);
      replayClip(character, 'attack');
      enter(character, state, 'wind-up');
    },
    onTick(character, self) {
      const { state } = self;
      const { windUp, active, recovery, lunge, hitbox } = combo[Math.min(state.swing, combo.length - 1)];
      const time = self.elapsed + TIME_ROUNDING;
      // One phase a tick, so that the shortest swing is still out for one.
      if (state.phase === 'wind-up' && time >= windUp) {
        openStrike(character, 'attack', hitbox, active);
        enter(character, state, 'active');
      } else if (state.phase === 'active' && time >= windUp + active) enter(character, state, 'recovery');
      if (state.phase === 'active' && lunge > 0 && character.body.isOnFloor && !character.actions.isPlaying('move')) {
        geometryOf(character).pose(character, pose);
        geometryOf(character).push(character, pose.forward, lunge);
      }
      if (state.phase === 'recovery' && time + self.dt >= windUp + active + recovery) self.end();
    },
    onStop(character, { state }, reason) {
      endStrikes(character, 'attack');
      state.phase = null;
      // 'replaced' is by the next swing, which starts at once and keeps the switch.
      state.window = reason === 'replaced' ? 1 : reason === 'finished' ? comboWindow : 0;
      if (reason === 'replaced' || !state.switched || !isInForce(character.actions, state.switched)) return;
      restoreMap(character.actions, state.switched);
      state.switched = null;
    },
    onIdle({ actions }, { state, dt }) {
      if (state.window > 0) state.window = countDown(state.window, dt);
      if (!state.switched) return;
      // It was stopped while its own switch was still queued; or another has switched since, and that stands.
      if (isInForce(actions, state.switched)) restoreMap(actions, state.switched);
      state.switched = null;
    },
  });
}
