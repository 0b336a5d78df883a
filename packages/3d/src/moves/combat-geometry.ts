import type { CombatGeometry } from '@surefoot/actions';
import { cosDegrees, sinDegrees } from '@surefoot/core';
import { rotate } from '../math/rotation.ts';
import { dot, lengthOf, type Vec3, Vector } from '../math/vector.ts';
import type { Character3D, World3D } from '../world/world.ts';
import { eyeHeightOf, isFirstPerson, viewOf } from './view.ts';

/**
 * Makes combat and weapons work in 3D: `rig.with(combat({}, geometry3D()))`, and likewise `stompable`.
 * Shots leave the eyes: along the view in first person, and the way that the body faces in third.
 */
export function geometry3D(): CombatGeometry {
  // Scratch: written before each use, so worlds can share it.
  const scratch = new Vector();
  const face = (character: Character3D): Vector => {
    const view = viewOf(character);
    const isAiming = isFirstPerson(view);
    const yaw = isAiming ? view.yaw : view.heading;
    const pitch = isAiming ? view.pitch : 0;
    const level = cosDegrees(pitch);
    return rotate(
      scratch.set(-sinDegrees(yaw) * level, sinDegrees(pitch), -cosDegrees(yaw) * level),
      character.body.frame,
    );
  };
  return {
    dimensions: 3,
    pose(character, into) {
      const { body } = character as Character3D;
      write(into.middle, scratch.copy(body.position).add(body.up, body.height / 2));
      write(into.motion, scratch.copy(body.position).add(body.previous, -1));
      write(into.up, body.up);
      write(
        into.forward,
        face(character as Character3D)
          .flatten(body.up)
          .normalise(),
      );
      into.width = body.width;
      into.height = body.height;
    },
    aim(character, origin, direction) {
      const { body } = character as Character3D;
      write(origin, scratch.copy(body.position).add(body.up, eyeHeightOf(character as Character3D)));
      write(direction, face(character as Character3D));
    },
    findNear(world, min, max, into) {
      const { grid, bodies } = (world as World3D).physics.scene;
      return grid.search(bodies, min, max, into);
    },
    castRay(world, from, motion) {
      const { physics } = world as World3D;
      const to = scratch.copy(from).add(motion);
      let hit = physics.raycast(from, to);
      // A character that is on the level's layer is not in its own way.
      if (hit?.body && lengthOf(hit.travel) === 0) hit = physics.raycast(from, to, { ignore: hit.body });
      return hit ? lengthOf(hit.travel) / lengthOf(motion) : Infinity;
    },
    push(character, direction, speed) {
      const { body } = character as Character3D;
      scratch.copy(direction).flatten(body.up);
      if (dot(scratch, scratch) === 0)
        face(character as Character3D)
          .flatten(body.up)
          .scale(-1);
      write(body.velocity, scratch.normalise().scale(speed).add(body.up, body.riseSpeed));
    },
  };
}

function write(into: Vec3, from: Vec3): void {
  into.x = from.x;
  into.y = from.y;
  into.z = from.z;
}
