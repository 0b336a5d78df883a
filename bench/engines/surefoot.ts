import { type PlatformerOptions, platformerRig } from '../../packages/actions/src/index.ts';
import { type Character, type Rig, World } from '../../packages/core/src/index.ts';
import { asciiLevel } from '../../packages/levels/src/ascii-level.ts';
import { isJumpDue, levelRows, type Start, startOf, WORKLOAD } from '../workload.ts';
import type { Engine } from './engine.ts';

const LEFT = { x: -1 };
const RIGHT = { x: 1 };

export const EVERY_MOVE: PlatformerOptions = {
  ...{ airJump: {}, wallJump: {}, sprint: {}, crouch: {}, fastFall: {}, glide: {} },
  ...{ wallSlide: {}, ledgeGrab: {}, swim: {}, dash: {}, bounce: {} },
};

/** What may differ from the plain workload. */
export interface CrowdOptions {
  readonly rows?: readonly string[];
  readonly rig?: Rig;
  readonly start?: (index: number) => Start;
  readonly isResting?: boolean;
}

/** A whole platformer rig with the workload's speeds. */
export function crowdRig(more: PlatformerOptions = {}): Rig {
  const { jumpSpeed, gravity, maxFall, runSpeed } = WORKLOAD;
  const jump = { height: (jumpSpeed * jumpSpeed) / (2 * gravity), timeToApex: jumpSpeed / gravity };
  return platformerRig({ ...more, body: { maxFall, ...more.body }, move: { speed: runSpeed }, jump });
}

/** Characters that are driven through `actions.play`, as a game's AI would. */
export function surefoot(count: number, options: CrowdOptions = {}): Engine {
  const { rows = levelRows(), rig = crowdRig(), start = startOf, isResting = false } = options;
  const world = new World({ level: asciiLevel(rows.join('\n')), tickRate: WORKLOAD.tickRate });
  const crowd: Character[] = Array.from({ length: count }, (_, i) => {
    const { x, y, direction } = start(i);
    const character = world.spawn(rig, { x, y });
    if (!isResting) character.actions.play('move', direction > 0 ? RIGHT : LEFT);
    return character;
  });
  return {
    positions: () => crowd.map(({ body }) => ({ ...body.position })),
    step(tick) {
      for (let i = 0; i < count && !isResting; i++) {
        const { body, actions } = crowd[i];
        if (body.isOnWall) actions.play('move', body.wallSide > 0 ? LEFT : RIGHT);
        if (body.isOnFloor && isJumpDue(tick, i)) actions.play('jump');
      }
      world.step();
    },
  };
}
