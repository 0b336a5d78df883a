import type { Character3D } from '@surefoot/3d';
import type { AnimationState } from '@surefoot/actions';
import { block, joint, pair } from './blocks.ts';
import type { Figure } from './cast.ts';
import type { Colour } from './colours.ts';

/** How much of each pose a clip asks for. */
const POSES: Readonly<Record<string, Partial<Blend>>> = {
  run: { walk: 1 },
  jump: { air: 1 },
  fall: { air: 1, fall: 1 },
  crouch: { crouch: 1 },
  crawl: { crouch: 1, walk: 1 },
  die: { down: 1 },
};
/** Radians of the walk cycle for each metre. */
const STRIDE = 2.3;

type Blend = Record<'walk' | 'air' | 'fall' | 'crouch' | 'down', number>;

/** The hero in blocks, 1.8 m tall. It fades between poses as the 'animation' component changes clip. */
export function goat(wool: Colour = 'scarf'): Figure {
  const legs = pair((side) =>
    joint(
      [side * 0.13, 0.58, 0],
      block('shade', [0.19, 0.48, 0.21], [0, -0.22, 0]),
      block('bark', [0.21, 0.12, 0.26], [0, -0.52, -0.02]),
    ),
  );
  const arms = pair((side) =>
    joint(
      [side * 0.34, 0.5, 0],
      block('shade', [0.15, 0.42, 0.17], [0, -0.17, 0]),
      block('bark', [0.16, 0.1, 0.18], [0, -0.42, 0]),
    ),
  );
  const head = joint(
    [0, 0.68, 0],
    block('fur', [0.48, 0.42, 0.44], [0, 0.22, -0.02]),
    block('shade', [0.28, 0.2, 0.2], [0, 0.12, -0.32]),
    block('earth', [0.12, 0.06, 0.04], [0, 0.19, -0.42]),
    block('fur', [0.1, 0.18, 0.08], [0, -0.05, -0.33]),
    ...pair((side) => [
      block('night', [0.07, 0.11, 0.02], [side * 0.15, 0.3, -0.245]),
      block('rose', [0.2, 0.1, 0.06], [side * 0.33, 0.28, 0.04]),
      block('horn', [0.1, 0.24, 0.11], [side * 0.14, 0.52, 0.02], 0.35),
      block('wood', [0.08, 0.08, 0.24], [side * 0.14, 0.62, 0.16], 0.4),
    ]).flat(),
  );
  const scarf = joint([0.12, 0.62, 0.21], block(wool, [0.15, 0.4, 0.05], [0, -0.2, 0]));
  const trunk = joint(
    [0, 0.56, 0],
    block('fur', [0.52, 0.6, 0.36], [0, 0.3, 0]),
    block(wool, [0.56, 0.13, 0.44], [0, 0.63, 0]),
    block('shade', [0.12, 0.12, 0.16], [0, 0.08, 0.23], -0.5),
    head,
    scarf,
    ...arms,
  );
  const whole = joint([0, 0, 0], trunk, ...legs);
  const blend: Blend = { walk: 0, air: 0, fall: 0, crouch: 0, down: 0 };
  let phase = 0;
  let time = 0;

  function pose(character: Character3D, seconds: number): void {
    const wanted = POSES[character.stateOf<AnimationState>('animation').clip] ?? {};
    const speed = character.body.groundSpeed;
    for (const name of Object.keys(blend) as (keyof Blend)[])
      blend[name] += ((wanted[name] ?? 0) - blend[name]) * (1 - Math.exp(-seconds * 14));
    const { air, fall, crouch, down } = blend;
    const walk = blend.walk * Math.min(0.3 + speed / 8, 1.2);
    phase += speed * seconds * STRIDE * (1 + crouch);
    time += seconds;
    const swing = Math.sin(phase) * walk;
    [-1, 1].forEach((side, i) => {
      legs[i].rotation.x = side * (swing * 0.85 + air * 0.5 * (1 - fall * 0.5)) + crouch * 0.9;
      arms[i].rotation.x = -side * swing * 0.9 + crouch * 0.9;
      arms[i].rotation.z = side * (0.08 + air * 1.1 + fall * 1.2);
    });
    whole.position.y = Math.abs(Math.cos(phase)) * walk * 0.06 - crouch * 0.28 + down * 0.22;
    whole.rotation.x = down * 1.5;
    trunk.rotation.x = -walk * 0.14 - crouch * 1.05;
    trunk.scale.y = 1 + Math.sin(time * 2.6) * 0.012;
    head.rotation.x = walk * 0.1 + crouch * 0.9 + (air - 2 * fall) * 0.15;
    scarf.rotation.x = -Math.min(speed / 6, 1.3) - fall * 0.8 + Math.sin(time * 17) * speed * 0.02;
  }
  return { model: joint([0, 0, 0], whole), pose };
}
