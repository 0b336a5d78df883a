import { type ActionNode, type BodyOptions, defineRig, type Rig } from '@surefoot/core';
import * as z from 'zod/mini';
import { type AirJumpOptions, airJump } from '../moves/air-jump.ts';
import { type BounceOptions, bounce } from '../moves/bounce.ts';
import { type ClimbOptions, climb } from '../moves/climb.ts';
import { type CrouchOptions, crouch } from '../moves/crouch.ts';
import { type DashOptions, type DashParams, dash } from '../moves/dash.ts';
import { type FastFallOptions, fastFall } from '../moves/fast-fall.ts';
import { type GlideOptions, glide } from '../moves/glide.ts';
import { type JumpOptions, jump, jumpGravity, jumpSchema } from '../moves/jump.ts';
import { type JumpOffOptions, jumpOff } from '../moves/jump-off.ts';
import { ledgeDrop } from '../moves/ledge-drop.ts';
import { type LedgeGrabOptions, ledgeGrab } from '../moves/ledge-grab.ts';
import { type MoveOptions, move } from '../moves/move.ts';
import type { NoParams } from '../moves/parts/move-node.ts';
import type { MoveParams } from '../moves/parts/stick.ts';
import { type PowerJumpOptions, powerJump } from '../moves/power-jump.ts';
import { type SprintOptions, sprint } from '../moves/sprint.ts';
import { SWIMMING, type SwimOptions, swim } from '../moves/swim.ts';
import { type WallJumpOptions, wallJump } from '../moves/wall-jump.ts';
import { type WallSlideOptions, wallSlide } from '../moves/wall-slide.ts';
import { check, uses } from '../options/settings.ts';
import { bodyOver, checkOutline, over } from './rig-options.ts';

/** What `platformerRig` takes. From `airJump` on, a move is there only if it is given, as in `dash: {}`. */
export interface PlatformerOptions {
  /** For errors, the overlay and snapshots. */
  readonly name?: string;
  /** Gravity follows from the jump's height and time, unless it is given here. */
  readonly body?: BodyOptions;
  readonly move?: MoveOptions;
  /** The other jumps take their height, arc and coyote time from this one, unless they have their own. */
  readonly jump?: JumpOptions & {
    /** Jumps in mid-air between two landings; 0. */
    readonly airJumps?: number;
  };
  readonly climb?: ClimbOptions;
  readonly jumpOff?: JumpOffOptions;
  readonly airJump?: AirJumpOptions;
  readonly wallJump?: WallJumpOptions;
  /** A spare, which plays only after `actions.add('power-jump')`. */
  readonly powerJump?: PowerJumpOptions;
  readonly sprint?: SprintOptions;
  readonly crouch?: CrouchOptions;
  readonly fastFall?: FastFallOptions;
  readonly glide?: GlideOptions;
  readonly wallSlide?: WallSlideOptions;
  readonly ledgeGrab?: LedgeGrabOptions;
  readonly swim?: SwimOptions;
  readonly dash?: DashOptions;
  readonly bounce?: BounceOptions;
}

/** The requests of a platformer rig that was given the options named in `Given`. */
export type PlatformerRequests<Given = never> = {
  move: MoveParams;
  jump: NoParams;
  'ledge-drop': NoParams;
} & { [Request in Given & ('dash' | 'sprint' | 'crouch' | 'glide')]: Request extends 'dash' ? DashParams : NoParams };

const MOVES =
  'body move jump climb jumpOff airJump wallJump powerJump sprint crouch fastFall glide wallSlide ledgeGrab swim dash bounce';

/** A character that runs, jumps, drops through ledges and climbs ladders. Every other move is opt-in. */
export function platformerRig<Given extends keyof PlatformerOptions = never>(
  options?: PlatformerOptions & Pick<PlatformerOptions, Given>,
): Rig<PlatformerRequests<Given>> {
  const given: PlatformerOptions = checkOutline(options, MOVES);
  const { airJumps, ...jumping } = given.jump ?? {};
  const count = check('jump', z.object({ airJumps: uses(0) }), { airJumps }).airJumps;
  const { height, coyoteTime, releaseGravity, apexGravity, apexSpeed } = check('jump', jumpSchema(), jumping);
  const arc = { releaseGravity, apexGravity, apexSpeed };
  const like = { ...arc, height, coyoteTime };
  // In the order of their ticks: a later move overrules the velocity that an earlier one has set.
  const actions = [
    move(given.move),
    given.sprint && sprint(given.sprint),
    given.crouch && crouch(given.crouch),
    jump(jumping),
    (given.airJump || count > 0) && airJump(over({ ...like, count: count || 1 }, given.airJump)),
    given.wallJump && wallJump(over(like, given.wallJump)),
    jumpOff(over({ ...arc, height }, given.jumpOff)),
    ledgeDrop(),
    given.fastFall && fastFall(given.fastFall),
    given.glide && glide(given.glide),
    given.wallSlide && wallSlide(given.wallSlide),
    given.swim && swim(given.swim),
    given.ledgeGrab && ledgeGrab(given.ledgeGrab),
    climb(given.climb),
    given.dash && dash(given.dash),
    given.bounce && bounce(given.bounce),
  ].filter(Boolean) as ActionNode[];
  const names = actions.map(({ name }) => name);
  return defineRig({
    name: given.name ?? 'platformer',
    body: bodyOver({ gravity: jumpGravity(jumping), cornerCorrection: 0.25 }, given.body),
    actions,
    spares: given.powerJump && [powerJump(over({ ...arc, coyoteTime }, given.powerJump))],
    profiles: given.swim && {
      grounded: names.filter((name) => name !== 'swim'),
      [SWIMMING]: names.filter((name) => ['swim', 'jump-off', 'ledge-drop', 'climb', 'dash'].includes(name)),
    },
  }) as Rig;
}

/** A platformer rig with `options` laid over a preset, setting by setting. */
export function presetRig(preset: PlatformerOptions, options: PlatformerOptions | undefined): Rig {
  const merged: Record<string, unknown> = { ...preset };
  for (const [key, value] of Object.entries(checkOutline(options, MOVES))) {
    if (typeof value === 'string') merged[key] = value;
    else if (value) merged[key] = over(merged[key] ?? {}, value);
  }
  return platformerRig(merged as PlatformerOptions);
}
