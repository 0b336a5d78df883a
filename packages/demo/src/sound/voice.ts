/** One note or one burst of noise. Times are in seconds. */
export interface Voice {
  /** An oscillator's shape, or noise through a filter that passes the low or the middle frequencies. */
  readonly wave: 'sine' | 'triangle' | 'square' | 'sawtooth' | 'lowpass' | 'bandpass';
  /** Hertz: the pitch, or the filter's frequency. It glides evenly through the values. */
  readonly pitch: readonly number[];
  readonly length: number;
  /** The peak gain, in 0..1. */
  readonly volume: number;
  readonly delay?: number;
  /** The time to reach the peak; by default just enough to avoid a click. */
  readonly attack?: number;
}

/** The frequency of a note, counted in semitones from middle C. */
export function hertz(semitones: number): number {
  return 440 * 2 ** ((semitones - 9) / 12);
}

/** Schedules voices into one node of an audio graph. */
export class Synth {
  readonly #output: AudioNode;
  readonly #noise: AudioBuffer;

  constructor(output: AudioNode) {
    const { context } = output;
    this.#output = output;
    this.#noise = context.createBuffer(1, context.sampleRate, context.sampleRate);
    const samples = this.#noise.getChannelData(0);
    // Seeded, so that a sound's loudness is the same on every visit.
    for (let i = 0, seed = 1; i < samples.length; i++) {
      seed = (seed * 48271) % 0x7fffffff;
      samples[i] = seed / 0x40000000 - 1;
    }
  }

  /** Plays voices from a time on the context's clock. */
  play(voices: readonly Voice[], time: number): void {
    for (const voice of voices) this.#schedule(voice, time + (voice.delay ?? 0));
  }

  #schedule({ wave, pitch, length, volume, attack = 0.004 }: Voice, start: number): void {
    const { context } = this.#output;
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain
      .setValueAtTime(0, start)
      .linearRampToValueAtTime(volume, start + attack)
      .exponentialRampToValueAtTime(volume / 30, start + length)
      .linearRampToValueAtTime(0, start + length + 0.01);

    const isNoise = wave === 'lowpass' || wave === 'bandpass';
    const tuned = isNoise ? new BiquadFilterNode(context, { type: wave }) : new OscillatorNode(context, { type: wave });
    const source =
      tuned instanceof OscillatorNode ? tuned : new AudioBufferSourceNode(context, { buffer: this.#noise, loop: true });
    if (source !== tuned) source.connect(tuned);
    tuned.frequency.setValueAtTime(pitch[0], start);
    for (let i = 1; i < pitch.length; i++) {
      tuned.frequency.exponentialRampToValueAtTime(pitch[i], start + (length * i) / (pitch.length - 1));
    }

    tuned.connect(envelope).connect(this.#output);
    source.onended = (): void => envelope.disconnect();
    source.start(start);
    source.stop(start + length + 0.01);
  }
}
