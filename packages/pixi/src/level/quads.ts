import type { ArtSprite } from '@surefoot/core';
import { Container, type DestroyOptions, Mesh, MeshGeometry, Texture } from 'pixi.js';

/** A texture in the level, placed as an ArtSprite is. */
export interface Quad extends Omit<ArtSprite, 'frame'> {
  readonly texture: Texture;
}

/** Draws many quads in their order with few meshes. Neighbours get the very same corners, so no gap can open. */
export class Quads extends Container {
  show(quads: readonly Quad[]): void {
    this.clear();
    for (let start = 0, end = 0; start < quads.length; start = end) {
      const { texture, opacity = 1 } = quads[start];
      while (quads[end]?.texture.source === texture.source && (quads[end].opacity ?? 1) === opacity) end++;
      this.addChild(
        new Mesh({ geometry: geometryOf(quads.slice(start, end)), texture: wholeOf(texture), alpha: opacity }),
      );
    }
  }

  override destroy(options?: DestroyOptions): void {
    this.clear();
    super.destroy(options);
  }

  private clear(): void {
    for (const mesh of this.removeChildren() as Mesh[]) {
      const { geometry, texture } = mesh;
      mesh.destroy();
      geometry.destroy(true);
      texture.destroy();
    }
  }
}

/** A mesh's coordinates are within its texture's frame, and these span the whole page. */
function wholeOf({ source }: Texture): Texture {
  return new Texture({ source });
}

function geometryOf(quads: readonly Quad[]): MeshGeometry {
  const positions = new Float32Array(quads.length * 8);
  const uvs = new Float32Array(quads.length * 8);
  const indices = new Uint32Array(quads.length * 6);
  quads.forEach(({ texture, x, y, acrossX, acrossY, downX, downY }, i) => {
    const { x0, y0, x1, y1, x2, y2, x3, y3 } = texture.uvs;
    const [rightX, rightY, first] = [x + acrossX, y + acrossY, i * 4];
    positions.set([x, y, rightX, rightY, rightX + downX, rightY + downY, x + downX, y + downY], i * 8);
    uvs.set([x0, y0, x1, y1, x2, y2, x3, y3], i * 8);
    indices.set([first, first + 1, first + 2, first, first + 2, first + 3], i * 6);
  });
  return new MeshGeometry({ positions, uvs, indices });
}
