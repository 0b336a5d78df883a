import { BoxGeometry, Group, Mesh, MeshLambertMaterial, type Object3D } from 'three';
import { COLOURS, type Colour } from './colours.ts';

export type Triple = readonly [x: number, y: number, z: number];

// Shared by every model for the life of the page, so that models can come and go with nothing to free.
const CUBE = new BoxGeometry();
const PAINTS = new Map<Colour, MeshLambertMaterial>();

export function paint(colour: Colour): MeshLambertMaterial {
  const material = PAINTS.get(colour) ?? new MeshLambertMaterial({ color: COLOURS[colour], flatShading: true });
  PAINTS.set(colour, material);
  return material;
}

/** A box by its size and its centre. */
export function block(colour: Colour, size: Triple, at: Triple, tilt = 0): Mesh {
  const mesh = new Mesh(CUBE, paint(colour));
  mesh.scale.set(...size);
  mesh.position.set(...at);
  mesh.rotation.x = tilt;
  return mesh;
}

/** Parts that turn together about a point. */
export function joint(at: Triple, ...parts: Object3D[]): Group {
  const group = new Group().add(...parts);
  group.position.set(...at);
  return group;
}

/** The left and the right one of something. */
export function pair<Part>(make: (side: number) => Part): Part[] {
  return [make(-1), make(1)];
}
