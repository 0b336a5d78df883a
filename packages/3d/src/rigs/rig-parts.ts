import { combat, type RigParts } from '@surefoot/actions';
import * as z from 'zod/mini';
import { geometry3D } from '../moves/combat-geometry.ts';
import { crouch3D, crouchSchema3D } from '../moves/crouch.ts';
import { look, lookSchema, zoom, zoomSchema } from '../moves/look.ts';
import { move3D, moveSchema3D } from '../moves/move.ts';
import { view, viewSchema } from '../moves/view.ts';
import { bodySchema3D } from '../physics/body-settings.ts';

/** The 3D body and moves, for rig files and the overlay's tuning: `rigCodec(rigParts3D())`. */
export function rigParts3D(): RigParts {
  return {
    body: bodySchema3D(),
    actions: {
      move: { schema: moveSchema3D(), create: move3D, description: 'Walks relative to the view, and brakes.' },
      crouch: { schema: crouchSchema3D(), create: crouch3D, description: 'Lowers the capsule and slows it.' },
      look: { schema: lookSchema(), create: look, description: 'Turns the view.' },
      zoom: { schema: zoomSchema(), create: zoom, description: 'Moves the camera between third and first person.' },
    },
    components: {
      combat: {
        schema: z.strictObject({}),
        create: () => combat({}, geometry3D()).components[0],
        description: 'Finds hits among 3D bodies.',
      },
      view: { schema: viewSchema(), create: view, description: 'Where the character looks and faces.' },
    },
  };
}
