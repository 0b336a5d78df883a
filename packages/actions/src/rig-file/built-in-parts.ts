import { combatParts } from '../combat/rig-parts.ts';
import { moveParts } from './move-parts.ts';
import type { RigParts } from './rig-part.ts';

/** The kinds that every codec knows. */
export function builtInParts(): RigParts[] {
  return [{ actions: moveParts() }, combatParts()];
}
