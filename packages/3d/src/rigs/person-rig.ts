import {
  type AirJumpOptions,
  airJump,
  type CrouchOptions,
  type JumpOptions,
  jump,
  jumpGravity,
  type MoveParams,
  type SprintOptions,
  sprint,
} from '@surefoot/actions';
import { defineRig, parseOptions, type Rig } from '@surefoot/core';
import * as z from 'zod/mini';
import { crouch3D } from '../moves/crouch.ts';
import { type LookOptions, look, type ZoomOptions, zoom } from '../moves/look.ts';
import { type MoveOptions3D, move3D } from '../moves/move.ts';
import { readOptions } from '../moves/settings.ts';
import { type ViewOptions, view } from '../moves/view.ts';
import { type BodyOptions3D, bodySchema3D } from '../physics/body-settings.ts';

/** What `thirdPersonRig` and `firstPersonRig` take. */
export interface PersonOptions {
  /** For errors, the overlay and snapshots. */
  readonly name?: string;
  /** Gravity follows from the jump's height and time, unless it is given here. */
  readonly body?: BodyOptions3D;
  readonly move?: MoveOptions3D;
  /** As in 2D, in metres: 1.5 high in 0.35 seconds by default. */
  readonly jump?: JumpOptions & {
    /** Jumps in mid-air between two landings; 0. */
    readonly airJumps?: number;
  };
  readonly airJump?: AirJumpOptions;
  /** False leaves it out, and likewise the crouch. */
  readonly sprint?: SprintOptions | false;
  readonly crouch?: CrouchOptions | false;
  readonly view?: ViewOptions;
  readonly look?: LookOptions;
  readonly zoom?: ZoomOptions;
}

/** The requests of those rigs, with their params. */
export type PersonRequests = { move: MoveParams; look: { x: number; y: number }; zoom: { y: number } } & Record<
  'jump' | 'sprint' | 'crouch',
  Record<string, never>
>;

/** A character that walks, sprints, crouches and jumps, with a view that zooms from behind it into its eyes. */
export function thirdPersonRig(options?: PersonOptions): Rig<PersonRequests, BodyOptions3D> {
  return personRig(options, 'third-person', {});
}

/** The same character, with a level view that stays in its eyes. */
export function firstPersonRig(options?: PersonOptions): Rig<PersonRequests, BodyOptions3D> {
  return personRig(options, 'first-person', { pitch: 0, distance: 0, maxDistance: 0 });
}

function personRig(
  options: PersonOptions | undefined,
  name: string,
  usualView: ViewOptions,
): Rig<PersonRequests, BodyOptions3D> {
  const given = checkOutline(options);
  const { airJumps, height = 1.5, apexSpeed = 2, ...rest } = given.jump ?? {};
  const jumping = { ...rest, height, apexSpeed };
  const { timeToApex: _time, buffer: _buffer, ...arc } = jumping;
  const count = readOptions('jump', z.object({ airJumps: z._default(z.int().check(z.gte(0), z.lte(1000)), 0) }), {
    airJumps,
  }).airJumps;
  readOptions('body', bodySchema3D(), given.body);
  return defineRig({
    name: given.name ?? name,
    body: { gravity: jumpGravity(jumping), ...defined(given.body) },
    // The view turns first, so that the same tick's step goes the new way.
    actions: [
      look(given.look),
      zoom(given.zoom),
      move3D(given.move),
      ...(given.sprint === false ? [] : [sprint(given.sprint)]),
      ...(given.crouch === false ? [] : [crouch3D(given.crouch)]),
      jump(jumping),
      ...(given.airJump || count > 0 ? [airJump({ ...arc, count: count || 1, ...defined(given.airJump) })] : []),
    ],
    components: [view({ ...usualView, ...defined(given.view) })],
  }) as Rig<PersonRequests, BodyOptions3D>;
}

/** A copy without the options that are undefined, which would wipe out the rig's own. */
function defined<Options extends object>(options: Options | undefined): Options {
  return Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as Options;
}

/** Each part checks the inside of its own section. */
function checkOutline(options: PersonOptions | undefined): PersonOptions {
  const section = z.optional(z.looseObject({}));
  const optional = z.optional(z.union([z.literal(false), z.looseObject({})]));
  const always = { body: section, move: section, jump: section, airJump: section, view: section, look: section };
  const shape = { ...always, zoom: section, sprint: optional, crouch: optional, name: z.optional(z.string()) };
  return parseOptions('Options', z.strictObject(shape), options);
}
