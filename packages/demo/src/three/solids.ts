import type { Solid, SolidOptions, Vec3 } from '@surefoot/3d';
import {
  BoxGeometry,
  BufferGeometry,
  DataTexture,
  Float32BufferAttribute,
  Group,
  IcosahedronGeometry,
  LinearMipmapLinearFilter,
  Mesh,
  MeshLambertMaterial,
  RepeatWrapping,
} from 'three';
import { COLOURS, type Colour } from './colours.ts';

export function at(x: number, y: number, z: number): Vec3 {
  return { x, y, z };
}

/** A box that stands on a point. Its name is its colour. */
export function slab(name: Colour, size: Vec3, base: Vec3, more: SolidOptions = {}): SolidOptions {
  return { name, box: size, at: at(base.x, base.y + size.y / 2, base.z), ...more };
}

/** Draws the solids that are named after a colour, in squares of a metre, by which speed and distance can be judged. */
export class Solids extends Group {
  private readonly meshes = new Map<Solid, Mesh>();

  constructor(solids: readonly Solid[]) {
    super();
    const map = squares();
    for (const solid of solids) {
      const color = COLOURS[solid.options.name as Colour];
      if (color === undefined) continue;
      const material = new MeshLambertMaterial({ color, flatShading: true, map: solid.options.box ? map : null });
      const mesh = new Mesh(geometryOf(solid.options), material);
      this.meshes.set(solid, mesh);
      this.add(mesh);
    }
  }

  update(alpha: number): void {
    for (const [solid, mesh] of this.meshes) {
      const { x, y, z, w } = solid.interpolateRotation(alpha);
      solid.interpolate(alpha, mesh.position);
      mesh.quaternion.set(x, y, z, w);
    }
  }
}

function geometryOf({ box, ball, mesh }: SolidOptions): BufferGeometry {
  if (mesh) {
    const geometry = new BufferGeometry().setIndex(Array.from(mesh.indices ?? []));
    return geometry.setAttribute('position', new Float32BufferAttribute(Array.from(mesh.vertices), 3));
  }
  if (!box) return new IcosahedronGeometry(ball, 1);
  const geometry = new BoxGeometry(box.x, box.y, box.z);
  const { uv } = geometry.attributes;
  // Eight corners for each axis: x, then y, then z.
  const spans = [
    [box.z, box.y],
    [box.x, box.z],
    [box.x, box.y],
  ];
  for (let i = 0; i < uv.count; i++) {
    const [across, up] = spans[i >> 3];
    uv.setXY(i, (uv.getX(i) * across) / 2, (uv.getY(i) * up) / 2);
  }
  return geometry;
}

function squares(): DataTexture {
  const side = 16;
  const pixels = Array.from({ length: side * side }, (_, i) => (((i >> 3) + (i >> 7)) % 2 ? 255 : 226));
  const texture = new DataTexture(Uint8Array.from(pixels.flatMap((grey) => [grey, grey, grey, 255])), side, side);
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.minFilter = LinearMipmapLinearFilter;
  texture.generateMipmaps = texture.needsUpdate = true;
  return texture;
}
