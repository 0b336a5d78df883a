import type { HealthState } from '@surefoot/actions';
import { block, joint, pair } from '../../three/blocks.ts';
import type { Figure } from '../../three/cast.ts';

/** A mob that scuttles, and goes flat when it is landed on. */
export function beetle(): Figure {
  const legs = [-0.25, 0.05, 0.35].flatMap((z) =>
    pair((side) => joint([side * 0.4, 0.25, z], block('night', [0.3, 0.09, 0.09], [side * 0.12, -0.15, 0]))),
  );
  const shell = joint(
    [0, 0, 0],
    block('wine', [0.95, 0.36, 1], [0, 0.36, 0.1]),
    block('scarf', [0.74, 0.28, 0.8], [0, 0.66, 0.1]),
    block('night', [0.05, 0.3, 0.84], [0, 0.66, 0.1]),
    block('zenith', [0.56, 0.4, 0.3], [0, 0.38, -0.5]),
    ...pair((side) => [
      block('gold', [0.13, 0.13, 0.1], [side * 0.16, 0.52, -0.62]),
      block('night', [0.04, 0.36, 0.04], [side * 0.18, 0.72, -0.62], -0.6),
      block('gold', [0.14, 0.02, 0.14], [side * 0.2, 0.81, 0.1 + side * 0.15]),
    ]).flat(),
    ...legs,
  );
  let phase = 0;
  return {
    model: joint([0, 0, 0], shell),
    pose(character, seconds) {
      const { isDead } = character.stateOf<HealthState>('health');
      phase += character.body.groundSpeed * seconds * 6;
      legs.forEach((leg, i) => {
        leg.rotation.y = Math.sin(phase + i * 2) * 0.5;
      });
      shell.scale.set(isDead ? 1.35 : 1, isDead ? 0.15 : 1, isDead ? 1.35 : 1);
    },
  };
}
