import type { RigCodec } from '@surefoot/core';
import { combatParts } from './combat-parts.ts';
import { vocabularyOf } from './format.ts';
import { jsonSchemaOf } from './json-schema.ts';
import { moveParts } from './move-parts.ts';
import { readRig } from './read-rig.ts';
import type { RigParts } from './rig-part.ts';
import { writeRig } from './write-rig.ts';

/**
 * Turns rigs into the content of JSON files and back. It knows the built-in actions and components, and `own` adds
 * yours. `fromFile` takes the parsed content or its text.
 */
export function rigCodec(...own: readonly RigParts[]): RigCodec {
  const vocabulary = vocabularyOf([{ actions: moveParts() }, combatParts(), ...own]);
  return {
    toFile: (rig) => writeRig(vocabulary, rig),
    fromFile: (file) => readRig(vocabulary, file),
    jsonSchema: () => jsonSchemaOf(vocabulary),
  };
}
