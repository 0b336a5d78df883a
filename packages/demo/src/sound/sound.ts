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
  readonly synth: Synth;
}

/**
 * The game's effects and tune. Every method is safe at any time: before the first gesture, and where there is no
 * audio, nothing is heard. A hidden page is silent.
 */
export class Sound {
  #audio: Audio | undefined;
  #muted = false;
  #wantsTune = false;
  #hasTune = false;
  readonly #lastPlayed = new Map<SoundName, number>();

  constructor() {
    for (const type of [...GESTURES, 'visibilitychange']) {
      globalThis.document?.addEventListener(type, () => this.#update(), { capture: true });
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
    this.#audio.synth.play(EFFECTS[name], now);
  }

  /** Loops the tune, from now or from the first gesture. */
  startTune(): void {
    this.#wantsTune = true;
    this.#update();
  }

  #isAudible(): boolean {
    return !this.#muted && !globalThis.document?.hidden;
  }

  /** Brings the audio graph in line with what is wanted. */
  #update(): void {
    const isAudible = this.#isAudible();
    if (isAudible) this.#audio ??= openAudio();
    if (!this.#audio) return;
    const { context } = this.#audio;
    // Asked whatever the state reads, since an earlier request may not have taken effect yet.
    (isAudible ? context.resume() : context.suspend()).catch(ignoreRefusal);
    if (this.#wantsTune && !this.#hasTune) this.#beginTune(this.#audio);
  }

  #beginTune({ context, synth }: Audio): void {
    let bar = 0;
    let due = 0;
    const schedule = (): void => {
      if (due > context.currentTime + LOOKAHEAD) return;
      // After a stall the tune carries on from now, rather than playing all that it missed at once.
      due = Math.max(due, context.currentTime + 0.05);
      synth.play(tuneBar(bar++), due);
      due += BAR_SECONDS;
    };
    this.#hasTune = true;
    setInterval(schedule, 200);
    schedule();
  }
}

function openAudio(): Audio | undefined {
  // Browsers warn of a context that is made before any gesture.
  if (typeof AudioContext === 'undefined' || globalThis.navigator?.userActivation?.hasBeenActive === false)
    return undefined;
  try {
    const context = new AudioContext();
    return { context, synth: new Synth(createMixer(context)) };
  } catch {
    return undefined;
  }
}

/** A browser that refuses audio leaves the game silent, and otherwise whole. */
function ignoreRefusal(): void {}
