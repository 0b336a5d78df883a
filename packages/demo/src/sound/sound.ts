import { EFFECTS, type SoundName } from './effects.ts';
import { createMixer } from './mixer.ts';
import { BAR_SECONDS, tuneBar } from './tune.ts';
import { Synth } from './voice.ts';

/** Which of these lets a page start its audio depends on the browser and the device. */
const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend'];
/** Seconds within which an effect is not repeated, so that a crowd landing together is no louder than one. */
const REPEAT_GAP = 0.04;
/** Seconds of the tune scheduled in advance, which a busy page may stall for without a gap. */
const LOOKAHEAD = 1;

interface Audio {
  readonly context: AudioContext;
  readonly mixer: GainNode;
  readonly effects: Synth;
}

/**
 * The game's effects and tune. Every method is safe at any time: before the first gesture, and where there is no
 * audio, nothing is heard. A hidden page is silent.
 */
export class Sound {
  #audio: Audio | undefined;
  #muted = false;
  #wantsTune = false;
  #tune: { readonly output: GainNode; readonly timer: ReturnType<typeof setInterval> } | undefined;
  readonly #lastPlayed = new Map<SoundName, number>();
  readonly #lifetime = new AbortController();

  constructor() {
    const options = { capture: true, signal: this.#lifetime.signal };
    for (const type of [...GESTURES, 'visibilitychange']) {
      globalThis.document?.addEventListener(type, () => this.#update(), options);
    }
  }

  /** Silences effects and the tune. The tune carries on from the same place afterwards. */
  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    this.#muted = muted;
    this.#update();
  }

  /** Plays an effect now, or not at all. */
  play(name: SoundName): void {
    this.#update();
    if (!this.#audio || !this.#isAudible()) return;
    // A suspended context's clock stands still, so at most one of each effect waits for it.
    const now = this.#audio.context.currentTime;
    if (now - (this.#lastPlayed.get(name) ?? -Infinity) < REPEAT_GAP) return;
    this.#lastPlayed.set(name, now);
    this.#audio.effects.play(EFFECTS[name], now);
  }

  /** Loops the tune, from now or from the first gesture. */
  startTune(): void {
    this.#wantsTune = true;
    this.#update();
  }

  /** Fades the tune out. */
  stopTune(): void {
    this.#wantsTune = false;
    this.#update();
  }

  /** Releases the audio device and the listeners, for good. */
  dispose(): void {
    this.#lifetime.abort();
    this.#endTune();
    this.#audio?.context.close().catch(ignoreRefusal);
    this.#audio = undefined;
  }

  #isAudible(): boolean {
    return !this.#muted && !globalThis.document?.hidden && !this.#lifetime.signal.aborted;
  }

  /** Brings the audio graph in line with what is wanted. */
  #update(): void {
    const isAudible = this.#isAudible();
    if (isAudible) this.#audio ??= openAudio();
    if (!this.#audio) return;
    const { context } = this.#audio;
    // Asked whatever the state reads, since an earlier request may not have taken effect yet.
    (isAudible ? context.resume() : context.suspend()).catch(ignoreRefusal);
    if (!this.#wantsTune) this.#endTune();
    else if (!this.#tune) this.#beginTune(this.#audio);
  }

  #beginTune({ context, mixer }: Audio): void {
    const output = new GainNode(context);
    output.connect(mixer);
    const synth = new Synth(output);
    let bar = 0;
    let due = 0;
    const schedule = (): void => {
      if (due > context.currentTime + LOOKAHEAD) return;
      // After a stall the tune carries on from now, rather than playing all that it missed at once.
      due = Math.max(due, context.currentTime + 0.05);
      synth.play(tuneBar(bar++), due);
      due += BAR_SECONDS;
    };
    this.#tune = { output, timer: setInterval(schedule, 200) };
    schedule();
  }

  #endTune(): void {
    if (!this.#tune) return;
    const { output, timer } = this.#tune;
    clearInterval(timer);
    output.gain.setTargetAtTime(0, output.context.currentTime, 0.08);
    this.#tune = undefined;
  }
}

function openAudio(): Audio | undefined {
  // Browsers warn of a context that is made before any gesture.
  if (typeof AudioContext === 'undefined' || globalThis.navigator?.userActivation?.hasBeenActive === false)
    return undefined;
  try {
    const context = new AudioContext();
    const mixer = createMixer(context);
    return { context, mixer, effects: new Synth(mixer) };
  } catch {
    return undefined;
  }
}

/** A browser that refuses audio leaves the game silent, and otherwise whole. */
function ignoreRefusal(): void {}
