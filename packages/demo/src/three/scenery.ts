import {
  BackSide,
  type BufferGeometry,
  Color,
  ConeGeometry,
  DirectionalLight,
  Float32BufferAttribute,
  Fog,
  HemisphereLight,
  InstancedMesh,
  Mesh,
  MeshBasicMaterial,
  Object3D,
  type Scene,
  SphereGeometry,
} from 'three';
import { paint } from './blocks.ts';
import { COLOURS, type Colour } from './colours.ts';

/** How the surroundings look. */
export interface SceneryOptions {
  /** Metres from the middle to the nearest trees. */
  readonly clearing: number;
  readonly isNight?: boolean;
}

/** Light, sky, far peaks and a ring of pines. None of it is solid. */
export function addScenery(scene: Scene, { clearing, isNight = false }: SceneryOptions): void {
  const bands: Colour[] = isNight ? ['dusk', 'zenith', 'night'] : ['horizon', 'rose', 'haze', 'dusk', 'zenith'];
  const sun = new DirectionalLight(isNight ? COLOURS.stone : COLOURS.sun, isNight ? 1.1 : 2.1);
  sun.position.set(-5, 7, 4);
  scene.fog = new Fog(COLOURS[isNight ? 'zenith' : 'haze'], 25, 210);
  scene.add(sun, new HemisphereLight(COLOURS.fur, COLOURS.haze, isNight ? 0.55 : 1.5), sky(bands));
  const ring = (colour: Colour, count: number, place: (i: number) => Placing): InstancedMesh =>
    cones(new ConeGeometry(1, 1, 5).translate(0, 0.5, 0), colour, count, place);
  const peak = (i: number): Placing => ({
    reach: 120 + scatter(i) * 50,
    base: -8,
    width: 34,
    height: 26 + scatter(i * 3) * 30,
  });
  const snow = (i: number): Placing => {
    const { reach, base, width, height } = peak(i);
    return { reach, base: base + height * 0.74, width: width * 0.275, height: height * 0.27 };
  };
  const pine = (tier: number) => (i: number) => {
    const size = 0.8 + scatter(i * 7) * 0.7;
    return {
      reach: clearing + scatter(i) * 14,
      base: tier * 1.7 * size,
      width: (1.7 - tier * 0.5) * size,
      height: 3.2 * size,
    };
  };
  scene.add(ring('iron', 22, peak), ring('fur', 22, snow), ring('pine', 70, pine(0)), ring('leaf', 70, pine(1)));
}

interface Placing {
  readonly reach: number;
  readonly base: number;
  readonly width: number;
  readonly height: number;
}

function cones(geometry: BufferGeometry, colour: Colour, count: number, place: (i: number) => Placing): InstancedMesh {
  const mesh = new InstancedMesh(geometry, paint(colour), count);
  const one = new Object3D();
  for (let i = 0; i < count; i++) {
    const { reach, base, width, height } = place(i);
    const angle = (i / count) * 2 * Math.PI;
    one.position.set(Math.cos(angle) * reach, base, Math.sin(angle) * reach);
    one.scale.set(width, height, width);
    one.rotation.y = i;
    one.updateMatrix();
    mesh.setMatrixAt(i, one.matrix);
  }
  return mesh;
}

/** From 0 to 1, evenly but with no pattern that shows. */
function scatter(i: number): number {
  return (i * i * 0.618034 + i * 0.31) % 1;
}

function sky(bands: readonly Colour[]): Mesh {
  const radius = 260;
  const geometry = new SphereGeometry(radius, 12, 24);
  const { position } = geometry.attributes;
  const colours = Array.from({ length: position.count }, (_, i) => {
    const band = Math.min(Math.max(position.getY(i) / radius, 0) * 1.4, 0.999) * (bands.length - 1);
    const [low, high] = bands.slice(Math.floor(band)).map((name) => new Color(COLOURS[name]));
    return low.lerp(high, band % 1).toArray();
  });
  geometry.setAttribute('color', new Float32BufferAttribute(colours.flat(), 3));
  const mesh = new Mesh(geometry, new MeshBasicMaterial({ vertexColors: true, side: BackSide, fog: false }));
  // Drawn last, so that what is hidden of it is never shaded.
  mesh.renderOrder = 1;
  return mesh;
}
