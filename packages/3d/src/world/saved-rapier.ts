import { SurefootError } from '@surefoot/core';
import type { Scene } from '../physics/scene.ts';

/** Bytes that are handed to one call as arguments. */
const CHUNK = 0x2000;

/** Rapier's whole state in base64. Poses alone would not do: its contact caches and its tree decide later ticks. */
export function saveRapier({ world }: Scene): string {
  const bytes = world.takeSnapshot();
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK));
  return btoa(text);
}

/** Rapier restores into a new world. Its parts are swapped into the old object, which the game may be holding. */
export function loadRapier(scene: Scene, saved: string): void {
  const { world, module } = scene;
  const text = atob(saved);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const restored = module.World.restoreSnapshot(bytes);
  if (!restored) throw new SurefootError('The snapshot is damaged: Rapier cannot read its part of it.');
  const former = { ...world };
  Object.assign(world, restored);
  Object.assign(restored, former).free();
  scene.controller = scene.createController();
}
