import { type AnyCharacter, type Component, checkRange, defineComponent } from '@surefoot/core';
import * as z from 'zod/mini';
import { readTuning, requireTuning, withTuning } from '../options/tuning.ts';
import { type Condition, compile, conditionSchema, declared } from './condition.ts';
import { TIME_ROUNDING } from './time.ts';

declare module '@surefoot/core' {
  interface CharacterEvents {
    timerEnded: [{ readonly name: string }];
  }
}

/** A countdown. */
export interface TimerOptions {
  readonly seconds: number;
  /** True starts it when the character spawns. */
  readonly autostart?: boolean;
  /** True starts it again each time that it ends, without drift. */
  readonly repeats?: boolean;
  /** Keeps it full for as long as this holds, so that it tells "lately": `'on-floor'` makes a coyote timer. */
  readonly fullWhile?: Condition;
}

/** Timers by name. A number is short for `{ seconds }`. */
export type TimersOptions = Readonly<Record<string, number | TimerOptions>>;

export function timersSchema(): z.ZodMiniType<TimersOptions, TimersOptions> {
  const seconds = z.number().check(z.gte(0.001));
  const off = z._default(z.boolean(), false);
  const timer = z.strictObject({ seconds, autostart: off, repeats: off, fullWhile: z.optional(conditionSchema()) });
  return z.record(z.string(), z.union([seconds, timer]));
}

/** The 'timers' component. Its state holds each timer's seconds left, and 0 for one that is not running. */
export function timers(options: TimersOptions): Component<AnyCharacter, Record<string, number>> {
  const { tuning, settings } = readTuning('timers', timersSchema(), options);
  const list = Object.entries(tuning).map(([name, given]) => {
    const { seconds, autostart, repeats, fullWhile }: TimerOptions =
      typeof given === 'number' ? { seconds: given } : given;
    return { name, seconds, autostart, repeats, isFull: fullWhile === undefined ? null : compile(fullWhile) };
  });
  const component = defineComponent({
    name: 'timers',
    settings,
    state: Object.fromEntries(list.map(({ name, seconds, autostart }) => [name, autostart ? seconds : 0])),
    onMoved(character: AnyCharacter, { state, dt }) {
      for (let i = 0; i < list.length; i++) {
        const { name, seconds, repeats, isFull } = list[i];
        if (isFull?.(character)) state[name] = seconds;
        else if (state[name] > 0) {
          let left = state[name] - dt;
          let endings = 0;
          for (; left <= TIME_ROUNDING && (repeats || endings === 0); endings++) left += seconds;
          state[name] = endings === 0 || repeats ? left : 0;
          for (; endings > 0 && character.hears('timerEnded'); endings--) character.events.emit('timerEnded', { name });
        }
      }
    },
  });
  return withTuning(component, new Map(list.map(({ name, seconds }) => [name, seconds])));
}

/** Starts a timer afresh, for its declared time or for `seconds`. With 0 it stops, and sends no event. */
export function startTimer(character: AnyCharacter, name: string, seconds?: number): void {
  declared(character, 'timers', name);
  const usual = requireTuning<Map<string, number>>(character, 'timers', 'timers()').get(name) ?? 0;
  character.stateOf('timers')[name] = checkRange('startTimer: seconds', seconds ?? usual, 0, Infinity);
}

/** A timer's seconds left; 0 when it is not running. */
export function timeLeft(character: AnyCharacter, name: string): number {
  return declared(character, 'timers', name) as number;
}
