import { checkRange, parseOptions, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import type { Quaternion } from '../math/rotation.ts';
import { range, vectorSchema } from '../math/schemas.ts';
import { FARTHEST, isWithin, lengthOf, type Vec3 } from '../math/vector.ts';
import { FASTEST } from '../physics/body-settings.ts';

/** Triangles, as glTF and three.js hold them. Both sides of each are solid. */
export interface TriangleMesh {
  /** x, y and z of each vertex. */
  readonly vertices: ArrayLike<number>;
  /** Three vertices for each triangle. Without it, the vertices are taken three at a time. */
  readonly indices?: ArrayLike<number>;
}

/** Something to stand on or bump into. It needs exactly one of `box`, `ball` and `mesh`. */
export interface SolidOptions {
  /** Its full size. */
  readonly box?: Vec3;
  /** Its radius. */
  readonly ball?: number;
  readonly mesh?: TriangleMesh;
  /** Its centre, or the origin of its mesh; 0, 0, 0 by default. */
  readonly at?: Vec3;
  /** Degrees about z, then x, then y; or a quaternion. */
  readonly rotation?: Partial<Vec3> | Quaternion;
  /** To find it by. */
  readonly name?: string;
  /** 'level' by default. */
  readonly layer?: string;
  /** Kilograms. A solid with a mass falls, tumbles and can be pushed. */
  readonly mass?: number;
  /** Makes it a platform, for `moveTo`. One with a `path` or a `spin` is one anyway. */
  readonly moves?: boolean;
  /** Where it goes after its start, in order. */
  readonly path?: readonly Vec3[];
  /** Metres a second along the path; 2 by default. */
  readonly speed?: number;
  /** What happens at the path's end; 'ping-pong' by default. */
  readonly repeat?: 'ping-pong' | 'loop' | 'once';
  /** Seconds that it waits at each point. */
  readonly pause?: number;
  /** Degrees a second about each world axis. */
  readonly spin?: Partial<Vec3>;
}

/** Checks solids, and gives copies as plain data, so that later edits to the originals change nothing. */
export function solidChecker(): (subject: string, given: SolidOptions) => SolidOptions {
  const degrees = z.optional(range(-36_000, 36_000));
  const angles = { x: degrees, y: degrees, z: degrees };
  const numbers = z.custom<ArrayLike<number>>(
    (list) => Array.isArray(list) || ArrayBuffer.isView(list),
    'must be an array or a typed array',
  );
  const schema = z.strictObject({
    box: z.optional(vectorSchema(0.001)),
    ball: z.optional(range(0.001, FARTHEST)),
    mesh: z.optional(z.strictObject({ vertices: numbers, indices: z.optional(numbers) })),
    at: z.optional(vectorSchema()),
    rotation: z.optional(z.object({ ...angles, w: degrees })),
    name: z.optional(z.string()),
    layer: z.optional(z.string()),
    mass: z.optional(range(0.001, 1e9)),
    moves: z.optional(z.boolean()),
    path: z.optional(z.array(vectorSchema())),
    speed: z.optional(range(0, FASTEST)),
    repeat: z.optional(z.enum(['ping-pong', 'loop', 'once'])),
    pause: z.optional(range(0, 3600)),
    spin: z.optional(z.object(angles)),
  });
  return (subject, given) => {
    const { mesh, ...options } = parseOptions(subject, schema, given);
    const { box, ball, mass, rotation: { x = 0, y = 0, z = 0, w } = {} } = options;
    const refuse = (reason: string): never => {
      throw new SurefootError(`${subject}: ${reason}.`);
    };
    if ([box, ball, mesh].filter(Boolean).length !== 1) refuse('give exactly one of box, ball and mesh');
    if (mass && isPlatform(options))
      refuse('a solid with a mass is moved by forces, so it cannot have a path or a spin');
    if (mass && mesh) refuse('a mesh has no inside, so it cannot have a mass. Use a box or a ball');
    if (w === 0 && lengthOf({ x, y, z }) === 0) refuse('rotation is a quaternion of no length');
    // Through JSON, so that a missing key and an undefined one give the same digest.
    return { ...JSON.parse(JSON.stringify(options)), ...(mesh && { mesh: checkMesh(`${subject}: mesh`, mesh) }) };
  };
}

export function isPlatform({ moves, path, spin }: SolidOptions): boolean {
  return moves === true || path !== undefined || spin !== undefined;
}

function checkMesh(name: string, mesh: TriangleMesh): Required<TriangleMesh> {
  const vertices = Array.from(mesh.vertices);
  const count = vertices.length / 3;
  const threes = (what: string, length: number, each: string): void => {
    if (length === 0 || length % 3 !== 0)
      throw new SurefootError(`${name}.${what} must have three ${each}, but has ${length} in all.`);
  };
  threes('vertices', vertices.length, 'numbers for each vertex');
  const indices = mesh.indices ? Array.from(mesh.indices) : Array.from({ length: count }, (_, i) => i);
  threes(mesh.indices ? 'indices' : 'vertices', indices.length, 'vertices for each triangle');
  const far = vertices.findIndex((value) => !isWithin(value, FARTHEST));
  if (far >= 0) checkRange(`${name}.vertices[${far}]`, vertices[far], -FARTHEST, FARTHEST);
  const stray = indices.findIndex((index) => !(Number.isInteger(index) && index >= 0 && index < count));
  if (stray >= 0)
    throw new SurefootError(`${name}.indices[${stray}] must be a whole number from 0 to ${count - 1}, but is not.`);
  return { vertices, indices };
}
