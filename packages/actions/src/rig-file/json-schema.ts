import type { BodySettings } from '@surefoot/core';
import * as z from 'zod/mini';
import { FORMAT, type Kinds, VERSION, type Vocabulary } from './format.ts';

const BODY: Record<keyof BodySettings, string> = {
  width: 'Tiles. Under 1, it drops into a one-tile gap without aiming.',
  height: 'Tiles.',
  gravity: "Tiles a second squared. Left out, it follows from the jump's height and time.",
  maxFall: 'The speed past which gravity adds no more. Lower feels floaty.',
  mode: '"floating" has no gravity and no floors, for games seen from above.',
  up: 'Its up direction to begin with.',
  maxFloorAngle: 'Degrees of the steepest slope that can be stood on.',
  snapLength: 'The deepest step down that it follows without leaving the floor.',
  stepHeight: 'The highest kerb that it walks over.',
  cornerCorrection: 'How far it is nudged aside when its head clips a corner.',
  constantSlopeSpeed: 'True keeps the speed along a slope, and false the horizontal speed.',
  stopOnSlope: 'False lets gravity pull it down the slopes that it stands on.',
  blockOnWall: 'False lets speed carry it up slopes that are too steep to stand on.',
  slideOnCeiling: 'True glances off a sloped ceiling, and false ends the rise there.',
  maxSlides: 'How many times it may change direction in one move.',
  minWallSlideAngle: 'When floating, a wall met within this many degrees of head-on stops it dead.',
  platformOnLeave: "How much of a platform's velocity it keeps on leaving.",
  layers: 'The collision layers that it is on.',
  mask: 'The layers that it collides with.',
  groups: 'Names of yours to find it by.',
};

/** The JSON Schema of a rig file. It has no references, so that a tuning panel can walk it as it is. */
export function jsonSchemaOf({ actions, components, body }: Vocabulary): object {
  const name = { type: 'string' };
  const record = (value: object, description?: string): object => ({
    type: 'object',
    description,
    additionalProperties: value,
  });
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Surefoot rig',
    type: 'object',
    required: ['format', 'version'],
    additionalProperties: false,
    properties: {
      $schema: name,
      format: { const: FORMAT },
      version: { const: VERSION },
      name: { ...name, description: 'For errors, the overlay and snapshots.' },
      body: described(body, BODY),
      gravityFromJump: {
        type: 'boolean',
        default: true,
        description: "False leaves a body that gives no gravity at the default, whatever the jump's settings.",
      },
      actions: {
        ...listOf(actions),
        description: 'In the order of their ticks: a later one has the last word on velocity.',
      },
      spares: { ...listOf(actions), description: 'Actions that may be attached during play, such as power-ups.' },
      components: { ...listOf(components), description: 'Parts that are always on, such as health.' },
      maps: record(record(name), 'Maps by name, each from requests to action types.'),
      map: { type: ['string', 'null'], description: 'The map to start with. Needed if there are several.' },
      profiles: record({ type: 'array', items: name }, 'Profiles by name, each with the actions that it permits.'),
      profile: { type: ['string', 'null'], description: 'The profile to start with. Needed if there are several.' },
    },
  };
  return JSON.parse(JSON.stringify(schema));
}

function listOf(kinds: Kinds<unknown>): object {
  const oneOf = [...kinds].map(([kind, { schema, description, descriptions }]) => ({
    type: 'object',
    description,
    required: ['kind'],
    additionalProperties: false,
    properties: { kind: { const: kind }, settings: described(schema, descriptions) },
  }));
  return { type: 'array', items: oneOf.length > 0 ? { oneOf } : false };
}

function described(schema: z.core.$ZodType, descriptions: Readonly<Record<string, string>> = {}): object {
  const { $schema: _, ...json } = z.toJSONSchema(schema, { io: 'input', target: 'draft-7', unrepresentable: 'any' });
  for (const [key, field] of Object.entries(json.properties ?? {})) {
    if (typeof field === 'object') field.description ??= descriptions[key];
  }
  return json;
}
