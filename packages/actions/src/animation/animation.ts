import { type AnyCharacter, type Component, defineComponent, type Insider, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { readTuning, requireTuning, withTuning } from '../options/tuning.ts';
import { actionIn, type Condition, compile, conditionSchema, type Test } from '../state/condition.ts';
import { type ChangeResult, Machine, type MachineState, type StateRules } from '../state/machine.ts';
import { type Clip, type ClipEvent, clipOf, durationSchema, eventsSchema, isAtEnd, takeEvent, wrap } from './clip.ts';
import { usualClips } from './usual-clips.ts';

declare module '@surefoot/core' {
  interface CharacterEvents {
    /** A clip has passed one of its events. `weapon` is null for the character's own animation. */
    clipEvent: [{ readonly clip: string; readonly name: string; readonly weapon: string | null }];
    /** A clip that does not loop has reached its end. */
    clipFinished: [{ readonly clip: string; readonly weapon: string | null }];
  }
}

/** One clip. */
export interface ClipOptions {
  /** Seconds at speed 1. Without it, the clip's time runs on for ever, which suits any looping picture. */
  readonly duration?: number;
  /** 2 plays it, and its events, twice as fast. */
  readonly speed?: number;
  /** False holds the last moment and sends 'clipFinished'. True by default. */
  readonly loop?: boolean;
  readonly events?: readonly ClipEvent[];
  /** The first clip whose condition holds is shown. One without a condition plays only through `playClip`. */
  readonly when?: Condition;
  /** An action that ends when this clip finishes. */
  readonly ends?: string;
  /** The clips that may cut it short; any by default. Once it has finished, any may follow. */
  readonly to?: readonly string[];
}

/** What `animation` takes. */
export interface AnimationOptions {
  /** One with a usual name changes those fields of the usual clip. New ones are tried after 'die' and 'hurt'. */
  readonly clips?: Readonly<Record<string, ClipOptions>>;
  /** False leaves out the usual clips: idle, run, jump, fall and so on. */
  readonly usual?: boolean;
}

/** The state of the 'animation' component: all that a renderer needs. */
export interface AnimationState extends MachineState {
  /** The clip to draw. */
  clip: string;
  /** Seconds into the clip, with speed applied. */
  time: number;
  /** Yours to set. It scales every clip's own speed, and 0 freezes. */
  speed: number;
  /** True once a clip that does not loop has reached its end. */
  isFinished: boolean;
  /** @internal True while a clip from `playClip` keeps the conditions from choosing. */
  isHeld: boolean;
  /** @internal The index of the clip's next event. */
  cue: number;
}

interface Rules extends StateRules, Clip {
  readonly name: string;
  readonly speed: number;
  readonly loop: boolean;
  readonly test: Test | null;
  /** An action without which `test` cannot hold. Most clips have one, and asking for it is far cheaper. */
  readonly needs: string | null;
  readonly ends: string | undefined;
  readonly cutBy: readonly string[] | undefined;
}

export function animationSchema(): z.ZodMiniType<Required<AnimationOptions>> {
  const clip = z.partial(
    z.strictObject({
      duration: durationSchema(),
      speed: z.number().check(z.gte(0), z.lte(100)),
      loop: z.boolean(),
      events: eventsSchema(),
      when: conditionSchema(),
      ends: z.string(),
      to: z.array(z.string()),
    }),
  );
  return z.strictObject({ clips: z._default(z.record(z.string(), clip), {}), usual: z._default(z.boolean(), true) });
}

/** The 'animation' component: a state machine of clips, which follows what the character does. It draws nothing. */
export function animation(options?: AnimationOptions): Component<AnyCharacter, AnimationState> {
  const { tuning, settings } = readTuning('animation', animationSchema(), options);
  const clips = clipsOf(tuning);
  if (clips.length === 0) throw new SurefootError('animation: clips must have a clip when usual is false.');
  const machine = new Machine('animation', 'Clip', new Map(clips.map((clip) => [clip.name, clip])));
  for (const { cutBy = [] } of clips) for (const name of cutBy) machine.rulesOf(name);
  const first = (clips.findLast(({ test }) => test) ?? clips[0]).name;
  const component = defineComponent<AnimationState, AnyCharacter>({
    name: 'animation',
    settings,
    state: {
      current: first,
      previous: null,
      time: 0,
      queue: null,
      clip: first,
      speed: 1,
      isFinished: false,
      isHeld: false,
      cue: 0,
    },
    onMoved(character, self) {
      const { state } = self;
      // A change of rig may have taken its clip away.
      if (!machine.has(state.current)) machine.change(character, state, first);
      const playing = machine.rulesOf(state.current);
      const chosen = choose(character, clips, playing, state);
      if (chosen !== playing) machine.change(character, state, chosen.name);
      advance(character, self, chosen === playing ? playing : machine.rulesOf(state.current));
    },
  });
  return withTuning(component, { clips: machine });
}

/**
 * Plays a clip from its start. One without a condition is kept until it finishes, or, if it loops, until the next
 * `playClip`. With null, the conditions choose again.
 */
export function playClip(character: AnyCharacter, clip: string | null): ChangeResult {
  const { clips } = requireTuning<{ clips: Machine<Rules> }>(character, 'animation', 'animation()');
  const state = character.stateOf<AnimationState>('animation');
  if (clip === null) {
    state.isHeld = false;
    return 'unchanged';
  }
  const rules = clips.rulesOf(clip);
  if (clips.has(state.current) && !mayFollow(clips.rulesOf(state.current), state, clip)) return 'not-allowed';
  const result = clips.change(character, state, clip);
  if (result !== 'unchanged') return result;
  rewind(state, rules.test === null);
  return 'changed';
}

/** For an action that has started again while its clip is still showing. */
export function replayClip(character: AnyCharacter, clip: string): void {
  if (character.find<AnimationState>('animation')?.state.clip === clip) playClip(character, clip);
}

function choose(character: AnyCharacter, clips: readonly Rules[], playing: Rules, state: AnimationState): Rules {
  for (let i = 0; i < clips.length; i++) {
    const clip = clips[i];
    // Only being hurt or killed takes over from a clip that was asked for by name.
    if (state.isHeld && !isUrgent(clip.name)) break;
    if (clip.needs !== null && !character.actions.isPlaying(clip.needs)) continue;
    if (clip.test?.(character) && mayFollow(playing, state, clip.name)) return clip;
  }
  return playing;
}

function isUrgent(clip: string): boolean {
  return clip === 'die' || clip === 'hurt';
}

function mayFollow(playing: Rules, state: AnimationState, next: string): boolean {
  return state.isFinished || next === playing.name || (playing.cutBy?.includes(next) ?? true);
}

function clipsOf({ clips, usual }: Required<AnimationOptions>): Rules[] {
  const base = usual ? usualClips() : {};
  const all = Object.keys({ ...base, ...clips });
  const order = new Set([...all.filter(isUrgent), ...all.filter((name) => !Object.hasOwn(base, name)), ...all]);
  return [...order].map((name) => {
    const given = clips[name] ?? {};
    const { duration = Infinity, speed = 1, loop = true, when, ends, to } = { ...base[name], ...given };
    // The usual events keep their place in a clip of another length.
    const scale = duration / (base[name]?.duration ?? duration);
    const events = given.events ?? base[name]?.events?.map((event) => ({ ...event, at: event.at * scale })) ?? [];
    const subject = `animation: clip ${JSON.stringify(name)}`;
    if (!loop && duration === Infinity) throw new SurefootError(`${subject} does not loop, so it needs a duration.`);
    if (loop && ends) throw new SurefootError(`${subject} loops, so it would never end its action. Set loop: false.`);
    const test = when === undefined ? null : compile(when);
    const onEnter = (character: AnyCharacter): void => rewind(character.stateOf('animation'), test === null);
    const sorted = clipOf(subject, duration, events).events;
    return { duration, events: sorted, name, speed, loop, test, needs: actionIn(when), ends, cutBy: to, onEnter };
  });
}

function rewind(state: AnimationState, isHeld: boolean): void {
  state.clip = state.current;
  state.time = state.cue = 0;
  state.isFinished = false;
  state.isHeld = isHeld;
}

function advance(character: AnyCharacter, self: Insider<AnimationState>, clip: Rules): void {
  const { state } = self;
  if (state.isFinished) return;
  if (state.speed > 0) state.time += self.dt * clip.speed * Math.min(state.speed, 100);
  for (;;) {
    const name = takeEvent(state, clip);
    if (name !== null) {
      const { time } = state;
      if (character.hears('clipEvent')) character.events.emit('clipEvent', { clip: clip.name, name, weapon: null });
      // A listener has started something else.
      if (state.time !== time || state.clip !== clip.name) return;
    } else if (!isAtEnd(state, clip)) return;
    else if (clip.loop) wrap(state, clip);
    else break;
  }
  state.time = clip.duration;
  state.isFinished = true;
  state.isHeld = false;
  if (clip.ends !== undefined) self.end(clip.ends);
  if (character.hears('clipFinished')) character.events.emit('clipFinished', { clip: clip.name, weapon: null });
}
