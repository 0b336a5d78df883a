import type { AnyCharacter, Body, Character, Vec2, World } from '@surefoot/core';
import { upX, upY } from '../moves/parts/surroundings.ts';
import { type CombatGeometry, type CombatPose, copyVector, Pose } from './geometry.ts';

/** Combat on the tile physics. */
export function tileGeometry(): CombatGeometry {
  // Scratch: written before each use, so worlds can share it.
  const area = { minX: 0.5, minY: 0.5, maxX: 0.5, maxY: 0.5 };
  const bodies: (Body | null)[] = [];
  const scratch = new Pose();
  return {
    dimensions: 2,
    pose,
    aim(character, origin, direction) {
      pose(character, scratch);
      copyVector(origin, scratch.middle);
      copyVector(direction, scratch.forward);
    },
    findNear(world, min, max, into) {
      area.minX = min.x;
      area.minY = min.y;
      area.maxX = max.x;
      area.maxY = max.y;
      const count = (world as World).physics.findBodies(area, bodies as Body[]);
      let found = 0;
      for (let i = 0; i < count; i++) {
        const character = (world as World).characterOf(bodies[i]);
        if (character) into[found++] = character;
        bodies[i] = null;
      }
      return found;
    },
    castRay: (world, from, motion) => (world as World).physics.rayShare(from, motion),
    push(character, direction, speed) {
      const { body, facing } = character as Character;
      if (body.settings.mode === 'floating') {
        const length = Math.sqrt(direction.x * direction.x + direction.y * direction.y);
        body.velocity.x = length > 0 ? (direction.x / length) * speed : -facing * speed;
        body.velocity.y = length > 0 ? (direction.y / length) * speed : 0;
      } else body.runSpeed = (Math.sign(upX(body) !== 0 ? direction.y : direction.x) || -facing) * speed;
    },
  };
}

function pose(character: AnyCharacter, into: CombatPose): void {
  const { body, facing, actions } = character as Character;
  const { middle, motion, up, forward } = into;
  up.x = upX(body);
  up.y = upY(body);
  forward.x = up.x === 0 ? facing : 0;
  forward.y = up.x === 0 ? 0 : facing;
  middle.x = body.position.x + (up.x * body.height) / 2;
  middle.y = body.position.y + (up.y * body.height) / 2;
  motion.x = body.position.x - body.previous.x;
  motion.y = body.position.y - body.previous.y;
  up.z = forward.z = middle.z = motion.z = 0;
  into.width = body.width;
  into.height = body.height;
  if (body.settings.mode !== 'floating') return;
  // Seen from above, it faces where it is steered, or else where it last walked.
  let x = actions.heldValue('move', 'x');
  let y = actions.heldValue('move', 'y');
  if (x === 0 && y === 0) {
    const last = actions.stateOf<Partial<Vec2>>('move');
    x = last?.x ?? 0;
    y = last?.y ?? 0;
  }
  const length = Math.sqrt(x * x + y * y);
  if (length === 0) return;
  forward.x = x / length;
  forward.y = y / length;
}
