import { ReplayPlayer, ReplayRecorder } from '@surefoot/controllers';
import type { AnyCharacter, RigCodec } from '@surefoot/core';
import { attachOverlay, type Overlay, type OverlayOptions } from '@surefoot/overlay';

/** The debug overlay, with tuning and replays. */
export function inspect(hero: AnyCharacter, codec: RigCodec, options: OverlayOptions): Overlay {
  return attachOverlay(hero, {
    ...options,
    rigs: codec,
    replays: {
      record: (world) => new ReplayRecorder(world, { codec }),
      play: (world, file) => new ReplayPlayer(file, { world, codec }),
    },
  });
}

/** Tells the style sheet how much of `element` the overlay hides, so that the help line stays clear of it. */
export function makeRoom(element: HTMLElement, { right, bottom }: Overlay['covered']): void {
  element.style.setProperty('--covered-right', `${right}px`);
  element.style.setProperty('--covered-bottom', `${bottom}px`);
}
