import { onTestFinished } from 'vitest';
import { createWorld3D, type PersonOptions, type SolidOptions, thirdPersonRig, type World3DOptions } from '../index.ts';

export const at = (x: number, y: number, z = 0) => ({ x, y, z });

/** Its top is at y = 0. */
export const FLOOR = { box: at(60, 1, 60), at: at(0, -0.5) };

/** A box by its spans in x and y, 20 m deep. */
export function block(x0: number, x1: number, y0: number, y1: number, more: SolidOptions = {}): SolidOptions {
  return { box: at(x1 - x0, y1 - y0, 20), at: at((x0 + x1) / 2, (y0 + y1) / 2), ...more };
}

/** Triangles along a line of [x, y] points, 20 m deep. */
export function strip(...points: [number, number][]): SolidOptions {
  const vertices = points.flatMap(([x, y]) => [x, y, -10, x, y, 10]);
  const indices = points.slice(1).flatMap((_, i) => [0, 1, 2, 2, 1, 3].map((corner) => corner + 2 * i));
  return { mesh: { vertices, indices } };
}

/** A slab whose top rises at this angle from (x, 0) for `length` metres. */
export function ramp(x: number, degrees: number, length = 10): SolidOptions {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  const centre = at(x + (length / 2) * cos + sin / 2, (length / 2) * sin - cos / 2);
  return { box: at(length, 1, 20), at: centre, rotation: { z: degrees } };
}

export async function worldOf(options: World3DOptions) {
  const world = await createWorld3D(options);
  onTestFinished(() => world.dispose());
  return world;
}

/** A hero that has had one tick to find its floor. */
export async function scene(
  solids: SolidOptions[],
  start = at(0, 0),
  rig: PersonOptions = {},
  more: World3DOptions = {},
) {
  const world = await worldOf({ solids, ...more });
  const hero = world.spawn(thirdPersonRig(rig), start);
  const run = (ticks: number, each?: (tick: number) => unknown) => {
    for (let tick = 0; tick < ticks; tick++) {
      world.step();
      each?.(tick);
    }
  };
  run(1);
  const events: string[] = [];
  for (const name of ['landed', 'leftFloor', 'hitWall', 'hitCeiling', 'crushed', 'stuck'] as const)
    hero.body.events.on(name, () => events.push(name));
  return { world, hero, body: hero.body, run, events };
}
