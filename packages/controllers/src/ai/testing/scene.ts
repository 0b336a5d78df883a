import { platformerRig } from '@surefoot/actions';
import { type Rig, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';

/** A world from a drawing, with one character at its `@`. */
export function scene(drawing: string, rig: Rig = platformerRig(), seed = 0) {
  const world = new World({ level: asciiLevel(drawing), seed });
  const npc = world.spawn(rig, world.level.spawn);
  const run = (ticks: number, each?: () => void) => {
    for (let i = 0; i < ticks; i++) {
      world.step();
      each?.();
    }
  };
  return { world, npc, run };
}
