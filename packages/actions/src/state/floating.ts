import type { AnyCharacter } from '@surefoot/core';

/** Whether its body has no gravity and no floors at this moment, as in a game that is seen from above. */
export function isFloating({ body }: AnyCharacter): boolean {
  return (body as { settings?: { mode?: string } }).settings?.mode === 'floating';
}
