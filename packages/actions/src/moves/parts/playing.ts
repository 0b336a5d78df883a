import type { AnyCharacter } from '@surefoot/core';

/** Whether any of these actions is playing. */
export function isPlayingAny({ actions }: AnyCharacter, names: readonly string[]): boolean {
  for (let i = 0; i < names.length; i++) if (actions.isPlaying(names[i])) return true;
  return false;
}
