import { rigCodec } from '@surefoot/actions';
import { ReplayPlayer, ReplayRecorder } from '@surefoot/controllers';
import type { Character } from '@surefoot/core';
import { attachOverlay, type Overlay } from '@surefoot/overlay';
import type { Camera } from '@surefoot/pixi';

/** The debug overlay, with tuning and replays. */
export function inspect(
  hero: Character,
  { camera, element }: { camera: Camera; element: HTMLElement },
  open: boolean,
): Overlay {
  const codec = rigCodec();
  return attachOverlay(hero, {
    open,
    parent: element,
    view: { element, toScreen: (point) => camera.toScreen(point), toWorld: (point) => camera.toLevel(point) },
    rigs: codec,
    replays: {
      record: (world) => new ReplayRecorder(world, { codec }),
      play: (world, file) => new ReplayPlayer(file as object, { world, codec }),
    },
  });
}
