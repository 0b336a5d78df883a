import type { SolidOptions } from '@surefoot/3d';
import { cosDegrees } from '@surefoot/core';
import { at, slab } from '../../three/solids.ts';

/** A round hill of triangles, as a glTF file would give them. */
function hill(): SolidOptions {
  const side = 13;
  const points = Array.from({ length: side * side }, (_, i) => [(i % side) - 6, Math.floor(i / side) - 6]);
  const heightAt = (x: number, z: number): number =>
    1.2 * (1 + cosDegrees(Math.min(Math.sqrt(x * x + z * z) * 30, 180)));
  const vertices = points.flatMap(([x, z]) => [x, heightAt(x, z), z]);
  const indices = points.flatMap(([x, z], i) =>
    x < 6 && z < 6 ? [i, i + side, i + 1, i + 1, i + side, i + side + 1] : [],
  );
  return { name: 'leaf', mesh: { vertices, indices }, at: at(-14, -0.1, 4) };
}

export const COURSE: readonly SolidOptions[] = [
  slab('grass', at(120, 1, 120), at(0, -1, 0)),
  // A terrace, with stairs in front, a ramp on the left and a slope that is too steep on the right.
  slab('rock', at(12, 2, 6), at(0, 0, -12)),
  ...Array.from({ length: 8 }, (_, i) =>
    slab(i % 2 ? 'stone' : 'slate', at(3, 0.25 * (i + 1), 0.5), at(0, 0, -5.25 - i * 0.5)),
  ),
  { name: 'horn', box: at(3, 0.4, 5.39), at: at(-4, 0.81, -6.57), rotation: { x: 21.8 } },
  { name: 'wine', box: at(3, 0.4, 2.3), at: at(4, 0.9, -8.6), rotation: { x: 60 } },
  // A lift from the terrace to a tower, and a ferry from there to a second one.
  slab('gold', at(3, 0.3, 3), at(0, 1.7, -16.5), { path: [at(0, 5.85, -16.5)], pause: 1.2 }),
  slab('earth', at(4, 6, 4), at(3.5, 0, -17)),
  slab('gold', at(3, 0.3, 3), at(7, 5.7, -17), { path: [at(13.5, 5.85, -17)], pause: 1 }),
  slab('earth', at(4, 6, 4), at(17, 0, -17)),
  slab('ice', at(5, 0.3, 5), at(11, 0, -7), { spin: { y: 35 } }),
  // A tunnel to crouch through.
  ...[-1, 1].map((side) => slab('slate', at(0.5, 1.25, 4), at(-9.5 + side * 1.1, 0, -8))),
  slab('stone', at(3, 0.4, 4.2), at(-9.5, 1.25, -8)),
  ...[at(4.5, 0, -1.5), at(5.6, 0, -1.8), at(5.05, 1, -1.6)].map((base) =>
    slab('wood', at(1, 1, 1), base, { mass: 15 }),
  ),
  { name: 'scarf', ball: 0.6, at: at(-3.5, 0.6, -1), mass: 8 },
  hill(),
];
