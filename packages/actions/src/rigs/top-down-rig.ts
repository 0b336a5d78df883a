import { type ActionNode, type BodyOptions, defineRig, type Rig } from '@surefoot/core';
import { type DashOptions, dash } from '../moves/dash.ts';
import { type SprintOptions, sprint } from '../moves/sprint.ts';
import { type TopDownMoveOptions, topDownMove } from '../moves/top-down-move.ts';
import type { PlatformerRequests } from './platformer-rig.ts';
import { bodyOver, checkOutline } from './rig-options.ts';

/** What `topDownRig` takes. Sprint and dash are there only if they are given, as in `dash: {}`. */
export interface TopDownOptions {
  /** For errors, the overlay and snapshots. */
  readonly name?: string;
  /** It floats, and is 0.75 by 0.75. */
  readonly body?: BodyOptions;
  readonly move?: TopDownMoveOptions;
  readonly sprint?: SprintOptions;
  readonly dash?: DashOptions;
}

/** A character seen from above: it walks in every direction at one speed, and slides along walls. */
export function topDownRig<Given extends keyof TopDownOptions = never>(
  options?: TopDownOptions & Pick<TopDownOptions, Given>,
): Rig<Omit<PlatformerRequests<Given>, 'jump' | 'ledge-drop'>> {
  const given: TopDownOptions = checkOutline(options, 'body move sprint dash');
  const actions = [topDownMove(given.move), given.sprint && sprint(given.sprint), given.dash && dash(given.dash)];
  return defineRig({
    name: given.name ?? 'top-down',
    body: bodyOver({ mode: 'floating', height: 0.75 }, given.body),
    actions: actions.filter(Boolean) as ActionNode[],
  }) as Rig;
}
