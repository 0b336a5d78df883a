import type { ActionNode } from '@surefoot/core';
import * as z from 'zod/mini';
import { airJump, airJumpSchema } from '../moves/air-jump.ts';
import { bounce, bounceSchema } from '../moves/bounce.ts';
import { climb, climbSchema } from '../moves/climb.ts';
import { crouch, crouchSchema } from '../moves/crouch.ts';
import { dash, dashSchema } from '../moves/dash.ts';
import { fastFall, fastFallSchema } from '../moves/fast-fall.ts';
import { glide, glideSchema } from '../moves/glide.ts';
import { jump, jumpSchema } from '../moves/jump.ts';
import { jumpOff, jumpOffSchema } from '../moves/jump-off.ts';
import { ledgeDrop } from '../moves/ledge-drop.ts';
import { ledgeGrab, ledgeGrabSchema } from '../moves/ledge-grab.ts';
import { move, moveSchema } from '../moves/move.ts';
import { powerJump, powerJumpSchema } from '../moves/power-jump.ts';
import { sprint, sprintSchema } from '../moves/sprint.ts';
import { swim, swimSchema } from '../moves/swim.ts';
import { topDownMove, topDownMoveSchema } from '../moves/top-down-move.ts';
import { wallJump, wallJumpSchema } from '../moves/wall-jump.ts';
import { wallSlide, wallSlideSchema } from '../moves/wall-slide.ts';
import { part, type RigPart } from './rig-part.ts';

const ARC = {
  height: 'Tiles that a full jump rises.',
  releaseGravity: 'Scales gravity once the button is let go on the way up. 1 makes every jump full.',
  apexGravity: 'Scales gravity at the top while the button is held. Lower hangs longer.',
  apexSpeed: 'The falling speed at which the lighter gravity ends.',
};
const COYOTE = 'Seconds after walking off an edge in which a jump still counts.';
const AFTER_COYOTE =
  "Seconds after walking off an edge that it leaves to the plain jump. Keep it equal to that jump's.";
const BUFFER = 'Seconds for which a press that comes too early is kept.';
const REFILLED = 'Actions that give its uses back, as the floor does.';
const FALL_BRAKING = 'Tiles a second squared by which a faster fall is slowed.';

/** Every move, by its kind in a rig file. */
export function moveParts(): Record<string, RigPart<ActionNode>> {
  return {
    move: part(move, moveSchema(), 'Runs, turns and brakes.', {
      speed: 'Top speed in tiles a second.',
      acceleration: 'Tiles a second squared. 90 feels instant, and 20 has weight.',
      braking: 'How hard it stops when the stick is let go. Lower slides.',
      turning: 'Scales acceleration against the way that it is going. Under 1 skids.',
      overspeedBraking: 'How fast it loses speed above the top. Lower keeps momentum.',
      airControl: 'The share of acceleration that works in the air.',
      airBraking: 'The share of braking that works in the air.',
    }),
    'top-down-move': part(topDownMove, topDownMoveSchema(), 'Walks in every direction, seen from above.', {
      speed: 'Top speed in tiles a second, the same in every direction.',
      acceleration: 'Tiles a second squared. Lower takes corners in a curve.',
      braking: 'How hard it stops when the stick is let go. Lower slides.',
    }),
    sprint: part(sprint, sprintSchema(), 'Runs faster while held.', { pace: 'Scales the top speed.' }),
    crouch: part(crouch, crouchSchema(), 'Ducks and crawls, and stands up only where there is room.', {
      height: 'The share of its height that is left.',
      pace: 'Scales the top speed while it crawls.',
    }),
    jump: part(jump, jumpSchema(), 'Jumps from the floor.', {
      ...ARC,
      timeToApex: "Seconds to the top. With the height it sets the body's gravity, unless that is given.",
      coyoteTime: COYOTE,
      buffer: BUFFER,
    }),
    'air-jump': part(airJump, airJumpSchema(), 'Jumps in mid-air.', {
      ...ARC,
      count: 'Jumps between two landings.',
      coyoteTime: AFTER_COYOTE,
      refilledBy: REFILLED,
    }),
    'wall-jump': part(wallJump, wallJumpSchema(), 'Kicks off a wall.', {
      ...ARC,
      push: 'Tiles a second away from the wall.',
      lockTime: 'Seconds in which the stick cannot steer back.',
      reach: 'Tiles from the wall within which it counts.',
      coyoteTime: AFTER_COYOTE,
    }),
    'jump-off': part(jumpOff, jumpOffSchema(), 'Jumps from a ladder, a ledge or the water.', {
      ...ARC,
      from: 'The actions to jump from.',
    }),
    'power-jump': part(powerJump, powerJumpSchema(), 'Shadows the plain jump while it is attached.', {
      ...ARC,
      coyoteTime: COYOTE,
    }),
    'ledge-drop': part(ledgeDrop, z.strictObject({}), 'Drops through the ledge underfoot.'),
    'fast-fall': part(fastFall, fastFallSchema(), 'Falls faster.', {
      gravity: 'Scales gravity.',
      maxFall: "Scales the body's maxFall.",
      when: '"down" needs the stick, and "always" makes every fall quicker than its rise.',
    }),
    glide: part(glide, glideSchema(), 'Slows every fall while held.', {
      speed: 'Tiles a second that it sinks.',
      braking: FALL_BRAKING,
    }),
    'wall-slide': part(wallSlide, wallSlideSchema(), 'Slows a fall along a wall.', {
      speed: 'Tiles a second down the wall.',
      braking: FALL_BRAKING,
    }),
    swim: part(swim, swimSchema(), 'Takes over from running in deep water.', {
      speed: 'Tiles a second in any direction.',
      acceleration: 'Tiles a second squared. Lower drifts.',
      drag: 'How fast the water takes away extra speed. Lower dives deeper from a fall.',
      buoyancy: 'Tiles a second that it floats up when left alone. Below 0 it sinks.',
      depth: 'The share of the body that is under water when it floats.',
    }),
    'ledge-grab': part(ledgeGrab, ledgeGrabSchema(), 'Hangs from a corner, and climbs up.', {
      reach: 'Tiles above or below the top of the body within which a corner is caught.',
      climbSpeed: 'Tiles a second at which it pulls itself up and over.',
    }),
    climb: part(climb, climbSchema(), 'Climbs ladders.', {
      speed: 'Tiles a second up and down.',
      sideSpeed: 'Tiles a second sideways.',
      centring: 'Tiles a second at which it is drawn onto the rungs.',
    }),
    dash: part(dash, dashSchema(), 'A burst of speed in a straight line.', {
      speed: 'Tiles a second.',
      duration: 'Seconds that it lasts.',
      endSpeed: 'Tiles a second that it is left with. 0 stops dead.',
      directions: '8 takes in diagonals, 4 does not, and 2 is left and right only.',
      charges: 'Dashes between two landings.',
      cooldown: 'Seconds from the end of one dash to the next.',
      cornerCorrection: 'Tiles that it is nudged aside to miss a corner.',
      buffer: BUFFER,
      refilledBy: REFILLED,
    }),
    bounce: part(bounce, bounceSchema(), 'Is thrown up by bounce pads.', {
      height: 'Tiles that a pad throws it up.',
      pad: 'What marks a pad: the kind of a sensor or zone, or the tag of a floor.',
    }),
  };
}
