import type { AnyCharacter, Insider } from '@surefoot/core';

/** Starts a move whose moment has come. It asks first, so that one which is held back is not refused on every tick. */
export function startUnlessHeldBack(
  { actions }: AnyCharacter,
  self: Insider<unknown>,
  name: string,
  request = name,
): void {
  const { result } = actions.explain(request);
  if (result !== 'blocked' && result !== 'not-permitted') self.start(name);
}

/** Whether any of these actions is playing. */
export function isPlayingAny({ actions }: AnyCharacter, names: readonly string[]): boolean {
  for (let i = 0; i < names.length; i++) if (actions.isPlaying(names[i])) return true;
  return false;
}
