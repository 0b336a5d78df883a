import type { Quaternion, Rotation } from '../math/rotation.ts';
import { plain, type Vec3, type Vector } from '../math/vector.ts';
import type { Solid } from '../solids/solid.ts';
import type { SolidOptions } from '../solids/solid-options.ts';

export interface SavedSolid {
  id: number;
  handle: number;
  /** Null for one that the world was made with, as any world that takes the snapshot has those. */
  options: SolidOptions | null;
  /** Null for a fixed one. */
  motion: {
    position: Vec3;
    previous: Vec3;
    target: Vec3;
    rotation: Quaternion;
    previousRotation: Quaternion;
    leg: number;
    wait: number;
    isPaused: boolean;
  } | null;
}

export function saveSolid(solid: Solid, isOriginal: boolean): SavedSolid {
  const { id, handle, route, isPaused } = solid;
  const options = isOriginal ? null : solid.options;
  if (solid.kind === 'fixed') return { id, handle, options, motion: null };
  const motion = {
    position: plain(solid.position),
    previous: plain(solid.previous),
    target: plain(solid.target),
    rotation: { ...solid.rotation },
    previousRotation: { ...solid.previousRotation },
    leg: route.leg,
    wait: route.wait,
    isPaused,
  };
  return { id, handle, options, motion };
}

export function loadSolid(solid: Solid, { motion }: SavedSolid): void {
  solid.isRemoved = false;
  if (motion === null) return;
  (solid.position as Vector).copy(motion.position);
  (solid.rotation as Rotation).copy(motion.rotation);
  solid.previous.copy(motion.previous);
  solid.previousRotation.copy(motion.previousRotation);
  solid.target.copy(motion.target);
  solid.route.leg = motion.leg;
  solid.route.wait = motion.wait;
  solid.isPaused = motion.isPaused;
}
