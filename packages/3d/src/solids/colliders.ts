import type { ColliderDesc } from '@dimforge/rapier3d-deterministic-compat';
import { lengthOf, type Vec3 } from '../math/vector.ts';
import type { Rapier } from '../physics/rapier.ts';
import type { SolidOptions, TriangleMesh } from './solid-options.ts';

/** Metres. Rapier's sweeps lose precision with size: 0.04 mm on a 40 m box, and 20 cm on one of 2 km. */
const WIDEST_PIECE = 64;
const MOST_PIECES = 16;

/** The Rapier colliders that make up a solid. */
export function collidersOf(rapier: Rapier, { box, ball, mesh, mass }: SolidOptions): ColliderDesc[] {
  const { ColliderDesc } = rapier;
  if (mesh) return [ColliderDesc.trimesh(Float32Array.from(mesh.vertices), Uint32Array.from(mesh.indices ?? []))];
  if (box && !mass) return piecesOf(rapier, box);
  const whole = box ? ColliderDesc.cuboid(box.x / 2, box.y / 2, box.z / 2) : ColliderDesc.ball(ball as number);
  return [mass ? whole.setMass(mass) : whole];
}

/** How far the solid reaches from its centre. */
export function reachOf({ box, ball, mesh }: SolidOptions): number {
  if (box) return lengthOf(box) / 2;
  if (ball) return ball;
  const { vertices } = mesh as TriangleMesh;
  let reach = 0;
  for (let i = 0; i < vertices.length; i += 3)
    reach = Math.max(reach, lengthOf({ x: vertices[i], y: vertices[i + 1], z: vertices[i + 2] }));
  return reach;
}

function piecesOf({ ColliderDesc }: Rapier, box: Vec3): ColliderDesc[] {
  const [xs, ys, zs] = [box.x, box.y, box.z].map((size) => {
    const count = Math.min(Math.ceil(size / WIDEST_PIECE), MOST_PIECES);
    return Array.from({ length: count }, (_, i) => ({ half: size / count / 2, at: ((i + 0.5) / count - 0.5) * size }));
  });
  return xs.flatMap((x) =>
    ys.flatMap((y) => zs.map((z) => ColliderDesc.cuboid(x.half, y.half, z.half).setTranslation(x.at, y.at, z.at))),
  );
}
