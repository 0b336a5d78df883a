import { hertz, type Voice } from './voice.ts';

const EIGHTH = 0.3;

/** The tune is a slow waltz: six eighth notes to a bar. */
export const BAR_SECONDS = 6 * EIGHTH;

const CHORDS = {
  C: [-12, -5, 4],
  Am: [-15, -8, 0],
  F: [-19, -12, -3],
  G: [-17, -10, -1],
  Em: [-20, -13, -5],
  Dm: [-22, -15, -7],
};

/** A chord and a melody for each bar. Notes are semitones from middle C, and a dash holds the one before. */
const SCORE: readonly (readonly [keyof typeof CHORDS, string])[] = [
  ['C', '7 - - 12 16 -'],
  ['Em', '14 - 11 - 7 -'],
  ['F', '9 - - 12 17 16'],
  ['C', '16 - - - - -'],
  ['Am', '12 - - 16 21 -'],
  ['Em', '19 - 16 - 11 -'],
  ['F', '12 - 9 12 17 16'],
  ['G', '14 - - - - -'],
  ['F', '21 - - 19 17 -'],
  ['C', '19 - 12 - 16 -'],
  ['Dm', '17 - - 16 14 9'],
  ['Am', '12 - - - 16 -'],
  ['F', '9 - 12 - 17 -'],
  ['G', '16 - 14 - 7 11'],
  ['C', '12 - - - - -'],
  ['G', '- - - - 2 5'],
];

/** The number of bars before the tune repeats. */
export const BARS = SCORE.length;

/** The voices of one bar, timed from its start. Bars past the last go round again. */
export function tuneBar(bar: number): Voice[] {
  const [name, melody] = SCORE[bar % BARS];
  const [root, fifth, third] = CHORDS[name];
  const voices: Voice[] = [
    { wave: 'triangle', pitch: [hertz(root)], length: BAR_SECONDS * 1.3, volume: 0.06, attack: 0.04 },
  ];
  for (const [i, note] of [fifth, third, root + 12, third, fifth].entries()) {
    voices.push({
      wave: 'sine',
      pitch: [hertz(note)],
      length: 0.8,
      volume: 0.03,
      attack: 0.01,
      delay: (i + 1) * EIGHTH,
    });
  }
  const steps = melody.split(' ');
  for (const [i, step] of steps.entries()) {
    if (step === '-') continue;
    let held = 1;
    while (steps[i + held] === '-') held++;
    const note: Voice = {
      wave: 'triangle',
      pitch: [hertz(Number(step))],
      length: (held + 2) * EIGHTH,
      volume: 0.05,
      attack: 0.02,
      delay: i * EIGHTH,
    };
    // The second is its echo off the far side of the valley.
    voices.push(note, { ...note, wave: 'sine', volume: 0.013, delay: (i + 1.5) * EIGHTH });
  }
  return voices;
}
