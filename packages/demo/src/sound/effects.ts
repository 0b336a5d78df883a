import { hertz, type Voice } from './voice.ts';

function voice(wave: Voice['wave'], pitch: number[], rest: Omit<Voice, 'wave' | 'pitch'>): Voice {
  return { wave, pitch, ...rest };
}

/** Bell-like notes, `gap` seconds apart, the last left ringing. They keep to the tune's key, C major. */
function chime(notes: number[], gap: number, ring: number): Voice[] {
  return notes.flatMap((note, i) => {
    const timing = { delay: i * gap, length: i === notes.length - 1 ? ring : gap * 2.5 };
    return [
      voice('triangle', [hertz(note)], { ...timing, volume: 0.24 }),
      voice('square', [hertz(note)], { ...timing, volume: 0.035 }),
    ];
  });
}

function click(pitch: number, delay = 0): Voice[] {
  return [
    voice('bandpass', [pitch], { length: 0.035, volume: 0.45, delay }),
    voice('square', [pitch / 3, pitch / 5], { length: 0.02, volume: 0.06, delay }),
  ];
}

/** Every sound effect, by name. */
export const EFFECTS = {
  jump: [
    voice('triangle', [260, 620], { length: 0.16, volume: 0.3 }),
    voice('square', [260, 620], { length: 0.1, volume: 0.04 }),
  ],
  'air-jump': [
    voice('triangle', [420, 760, 640, 1150], { length: 0.22, volume: 0.28 }),
    voice('bandpass', [1200, 3600], { length: 0.18, volume: 0.16, attack: 0.03 }),
  ],
  'wall-jump': [
    voice('bandpass', [1500, 700], { length: 0.05, volume: 0.35 }),
    voice('triangle', [330, 780], { length: 0.15, volume: 0.3, delay: 0.015 }),
  ],
  land: [
    voice('sine', [170, 55], { length: 0.1, volume: 0.3 }),
    voice('lowpass', [1100, 300], { length: 0.09, volume: 0.3 }),
  ],
  footstep: [
    voice('bandpass', [1300, 800], { length: 0.04, volume: 0.2 }),
    voice('sine', [330, 200], { length: 0.035, volume: 0.07 }),
  ],
  dash: [
    voice('bandpass', [700, 3800, 1400], { length: 0.26, volume: 0.6, attack: 0.025 }),
    voice('sawtooth', [380, 110], { length: 0.16, volume: 0.07 }),
  ],
  coin: chime([19, 24], 0.06, 0.32),
  'power-up': chime([0, 7, 12, 4, 12, 16, 19, 24], 0.055, 0.5),
  checkpoint: chime([7, 12, 16], 0.11, 0.8),
  goal: [
    ...chime([7, 12, 16, 19, 16, 19, 24], 0.13, 1.3),
    ...[-12, 4, 7].map((note) => voice('triangle', [hertz(note)], { length: 1.5, volume: 0.12, delay: 0.78 })),
  ],
  menu: chime([16], 0, 0.08),
  stomp: [
    voice('square', [340, 90], { length: 0.09, volume: 0.12 }),
    voice('lowpass', [1800, 300], { length: 0.08, volume: 0.35 }),
    voice('sine', [300, 820], { length: 0.13, volume: 0.28, delay: 0.06 }),
  ],
  // A bleat: a reedy note that wobbles as it falls.
  hurt: [
    voice('sawtooth', [620, 520, 590, 480, 540, 430, 470, 360], { length: 0.3, volume: 0.2 }),
    voice('lowpass', [2400, 400], { length: 0.09, volume: 0.35 }),
  ],
  die: [...chime([9, 5, 2, -3], 0.12, 0.6), voice('lowpass', [2200, 120], { length: 0.4, volume: 0.35 })],
  bounce: [
    voice('sine', [130, 430, 310, 560, 470, 680], { length: 0.36, volume: 0.4 }),
    voice('triangle', [260, 860], { length: 0.12, volume: 0.1 }),
  ],
  splash: [
    voice('bandpass', [2800, 600], { length: 0.42, volume: 0.55, attack: 0.02 }),
    ...[420, 660, 540].map((pitch, i) =>
      voice('sine', [pitch, pitch * 2], { length: 0.06, volume: 0.13, delay: 0.08 * (i + 1) }),
    ),
  ],
  swing: [voice('bandpass', [500, 2000, 700], { length: 0.18, volume: 0.6, attack: 0.05 })],
  pistol: [
    voice('lowpass', [6000, 400], { length: 0.18, volume: 0.45 }),
    voice('triangle', [300, 60], { length: 0.11, volume: 0.35 }),
  ],
  rifle: [
    voice('bandpass', [3200, 700], { length: 0.1, volume: 0.55 }),
    voice('sawtooth', [170, 45], { length: 0.1, volume: 0.24 }),
  ],
  knife: [
    voice('bandpass', [2400, 6500], { length: 0.13, volume: 0.4, attack: 0.03 }),
    voice('sine', [3100, 3400], { length: 0.2, volume: 0.04, delay: 0.04 }),
  ],
  reload: [
    ...click(1900),
    voice('bandpass', [800, 1800], { length: 0.12, volume: 0.2, attack: 0.05, delay: 0.14 }),
    ...click(1400, 0.34),
    ...click(2800, 0.43),
  ],
  empty: click(3000),
} satisfies Record<string, readonly Voice[]>;

/** What `Sound.play` accepts. */
export type SoundName = keyof typeof EFFECTS;
