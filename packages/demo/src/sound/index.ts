export type { SoundName } from './effects.ts';
export { Sound } from './sound.ts';
