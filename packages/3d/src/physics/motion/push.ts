import { dot, type Vec3 } from '../../math/vector.ts';
import type { Body3D } from '../body.ts';
import type { Mover } from './mover.ts';

/**
 * Leans on what was hit, if it is a dynamic body. Returns the speed at which that now gives way.
 * The push goes through its centre of mass, so that a crate slides and does not tumble.
 */
export function push({ hit, spot }: Mover, body: Body3D, normal: Vec3): number {
  const other = hit.collider?.parent();
  if (!other?.isDynamic()) return 0;
  const mass = other.mass();
  const wanted = -dot(body.pace, normal);
  const speed = -dot(other.linvel(spot), normal);
  const impulse = Math.min((wanted - speed) * mass, body.settings.pushForce * body.scene.dt);
  if (!(impulse > 0)) return Math.max(Math.min(speed, wanted), 0);
  other.applyImpulse(spot.copy(normal).scale(-impulse), true);
  return Math.max(speed + impulse / mass, 0);
}
