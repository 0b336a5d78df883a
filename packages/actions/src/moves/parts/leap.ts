import type { ActionContext, ActionNode, AnyCharacter } from '@surefoot/core';
import type * as z from 'zod/mini';
import { range } from '../../options/settings.ts';
import type { NoParams } from './move-node.ts';

/** The shape of the arc, which every kind of jump has. */
export interface ArcOptions {
  /** Tiles that a full jump rises, exactly, at any tick rate and under any gravity. */
  readonly height?: number;
  /** Scales gravity once the button is let go on the way up. At 3, a tap gives a third of the height; 1 makes every jump full. */
  readonly releaseGravity?: number;
  /** Scales gravity at the top while the button is held. 0.5 gives a moment to aim the landing; 1 is a plain parabola. */
  readonly apexGravity?: number;
  /** The falling speed at which that lighter gravity ends. Higher hangs for longer. */
  readonly apexSpeed?: number;
}

/** What a jump remembers. */
export interface LeapState {
  /** Its rising speed a tick ago, in ten-thousandths, as storing a fraction can allocate. */
  rise: number;
}

/** An action that answers 'jump', in 2D and in 3D. */
export type JumpNode<Name extends string, State = object> = ActionNode<
  AnyCharacter,
  Name,
  'jump',
  false,
  State,
  NoParams
>;

/** The order in which jumps are tried. A power jump shadows all below it, so the plain jump has to come last. */
export const PRIORITY = { power: 1, air: 2, wall: 3, off: 4 } as const;

/** The fields of ArcOptions. */
export function arcShape(height = 3): Record<keyof ArcOptions, z.ZodMiniType<number, number | undefined>> {
  return {
    height: range(0.01, 100, height),
    releaseGravity: range(1, 20, 3),
    apexGravity: range(0.1, 1, 0.5),
    apexSpeed: range(0, 20, 4),
  };
}

/** Throws a body up by `height`. One that already rises faster is not slowed. */
export function takeOff({ body }: AnyCharacter, height: number): void {
  body.launch(Math.max(Math.sqrt(2 * body.gravity * height), body.riseSpeed));
}

/** One tick of a jump, which ends when the top of the arc is behind it. */
export function followArc({ body }: AnyCharacter, self: ActionContext<LeapState>, arc: Required<ArcOptions>): void {
  const rise = body.riseSpeed;
  const mark = (rise * 10_000) | 0;
  // Gravity always slows a jump, so something else has taken over. The first tick may add a lift's speed.
  const isTakenOver = mark >= self.state.rise && self.elapsed > 1.5 * self.dt;
  self.state.rise = mark;
  if (isTakenOver) self.end();
  else if (rise > 0) body.gravityScale *= self.isHeld ? 1 : arc.releaseGravity;
  // Only past the apex, so that the height and the time to it stay exact.
  else if (self.isHeld && rise > -arc.apexSpeed && !body.isOnFloor && !body.isOnCeiling) {
    body.gravityScale *= arc.apexGravity;
  } else self.end();
}
