import type { HealthState } from '@surefoot/actions';
import { CylinderGeometry, Mesh } from 'three';
import { block, joint, paint } from '../../three/blocks.ts';
import type { Figure } from '../../three/cast.ts';

const DISC = new CylinderGeometry(1, 1, 1, 12).rotateX(Math.PI / 2);

/** A bull's-eye on a board, which rocks when it is hit and falls flat when it is done. */
export function target(): Figure {
  const rings = (['fur', 'scarf', 'fur', 'gold'] as const).map((colour, i) => {
    const ring = new Mesh(DISC, paint(colour));
    ring.scale.set(0.47 - i * 0.12, 0.47 - i * 0.12, 0.14 + i * 0.02);
    ring.position.y = 1.43;
    return ring;
  });
  const board = joint([0, 0.05, 0], block('wood', [0.7, 1.3, 0.08], [0, 0.65, 0]), ...rings);
  let health = 0;
  return {
    model: joint([0, 0, 0], block('iron', [0.9, 0.12, 0.4], [0, 0.06, 0]), board),
    pose(character, seconds) {
      const { current, isDead } = character.stateOf<HealthState>('health');
      board.rotation.x += ((isDead ? -1.5 : 0) - board.rotation.x) * (1 - Math.exp(-seconds * 9));
      if (current < health) board.rotation.x -= 0.25;
      health = current;
    },
  };
}
