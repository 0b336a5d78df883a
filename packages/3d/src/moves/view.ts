import { type Component, clamp, defineComponent } from '@surefoot/core';
import * as z from 'zod/mini';
import { wrapDegrees } from '../math/rotation.ts';
import { between } from '../math/schemas.ts';
import type { Character3D } from '../world/world.ts';
import { type OptionsSchema, readOptions } from './settings.ts';

/** Where a character's view begins, and how far it may go. Angles are in degrees. */
export interface ViewOptions {
  /** Anticlockwise from above; 0 looks toward -z. The body begins facing that way too. */
  readonly yaw?: number;
  /** Up from level; -15. */
  readonly pitch?: number;
  /** -80 and 80. They stop short of 90, where left and right lose their meaning. */
  readonly minPitch?: number;
  readonly maxPitch?: number;
  /** Metres from the eyes back to the camera; 5. Under 0.5 is first person. */
  readonly distance?: number;
  /** 0 and 10. A least distance of 1 rules first person out, and a greatest of 0 rules out third. */
  readonly minDistance?: number;
  readonly maxDistance?: number;
}

/** The state of the 'view' component. It is part of the simulation, since 'move' and aiming depend on it. */
export interface ViewState {
  /** Degrees, anticlockwise from above; 0 looks toward -z. */
  yaw: number;
  /** Degrees up from level. */
  pitch: number;
  /** Metres from the eyes back to the camera. */
  distance: number;
  /** The yaw that the body faces. */
  heading: number;
  /** The angles before the last tick, for interpolation. */
  readonly previous: { yaw: number; pitch: number; heading: number };
}

/** Metres. */
const FIRST_PERSON = 0.5;

const AT_REST: Readonly<ViewState> = {
  yaw: 0,
  pitch: 0,
  distance: 5,
  heading: 0,
  previous: { yaw: 0, pitch: 0, heading: 0 },
};

export function viewSchema(): OptionsSchema<ViewOptions> {
  return z
    .strictObject({
      yaw: between(-360, 360, 0),
      pitch: between(-89, 89, -15),
      minPitch: between(-89, 0, -80),
      maxPitch: between(0, 89, 80),
      distance: between(0, 1000, 5),
      minDistance: between(0, 1000, 0),
      maxDistance: between(0, 1000, 10),
    })
    .check(
      z.refine(({ minDistance, maxDistance }) => minDistance <= maxDistance, {
        path: ['minDistance'],
        message: 'must be at most maxDistance',
      }),
    );
}

/** The 'view' component: where a character looks and faces. */
export function view(options?: ViewOptions): Component<Character3D, ViewState> {
  const settings = readOptions('view', viewSchema(), options);
  const { yaw, minPitch, maxPitch, minDistance, maxDistance } = settings;
  const pitch = clamp(settings.pitch, minPitch, maxPitch);
  const distance = clamp(settings.distance, minDistance, maxDistance);
  return defineComponent<ViewState, Character3D>({
    name: 'view',
    settings,
    state: { yaw, pitch, distance, heading: yaw, previous: { yaw, pitch, heading: yaw } },
    onTick({ body }, { state }) {
      state.previous.yaw = state.yaw;
      state.previous.pitch = state.pitch;
      state.previous.heading = state.heading;
      state.heading += body.platformTurn;
      // A camera that follows from behind keeps its bearing, or a turntable would swing the whole picture.
      if (isFirstPerson(state)) state.yaw += body.platformTurn;
    },
    onMoved(_, { state }) {
      state.pitch = clamp(state.pitch, minPitch, maxPitch);
      state.distance = clamp(state.distance, minDistance, maxDistance);
      state.yaw = wrapDegrees(state.yaw);
      state.heading = isFirstPerson(state) ? state.yaw : wrapDegrees(state.heading);
    },
  });
}

/** A character's view. One whose rig has none looks level toward -z. */
export function viewOf(character: Character3D): Readonly<ViewState> {
  return character.find<ViewState>('view')?.state ?? AT_REST;
}

export function isFirstPerson({ distance }: Readonly<ViewState>): boolean {
  return distance < FIRST_PERSON;
}

/** Metres from the feet. */
export function eyeHeightOf({ body }: Character3D): number {
  return body.height - body.radius * 0.6;
}
