import { type AnyCharacter, type ControlLink, type Controller, parseOptions, SurefootError } from '@surefoot/core';
import * as z from 'zod/mini';
import { squaredDistance, type Targets, targetsSchema } from './targets.ts';

/** What `wakeWhenNear` takes. */
export interface WakeOptions {
  /** Whose coming wakes a character. */
  readonly target: Targets;
  /** Tiles, or metres in 3D; 12 by default. */
  readonly range?: number;
  /** It sleeps again once every target is further off than this; a quarter more than `range` by default. Infinity stays awake. */
  readonly sleepRange?: number;
}

/**
 * Makes an AI drive each of its characters only while a target is near that one. Call it before `world.connect`.
 * It changes the controller and gives it back, so that requests and snapshots still name the same caller.
 */
export function wakeWhenNear<C extends Controller>(controller: C, options: WakeOptions): C {
  const positive = z.number().check(z.gt(0));
  const schema = z.strictObject({
    target: targetsSchema(),
    range: z._default(positive, 12),
    sleepRange: z.optional(z.union([positive, z.literal(Infinity)])),
  });
  const { target: ids, range, sleepRange = 1.25 * range } = parseOptions('wakeWhenNear', schema, options);
  if (sleepRange < range)
    throw new SurefootError(`wakeWhenNear: sleepRange must be at least the range of ${range}, but is ${sleepRange}.`);
  if (typeof controller?.control !== 'function' || controller.external)
    throw new SurefootError('wakeWhenNear needs an AI controller, such as a PatrolController.');
  const drive = controller.control.bind(controller);

  function control(character: AnyCharacter, link: ControlLink): void {
    const { memory } = link;
    if (!memory) throw new SurefootError('wakeWhenNear must be called before world.connect.');
    const limit = memory.isTargetNear ? sleepRange : range;
    let isNear = limit === Infinity;
    for (let i = 0; i < ids.length && !isNear; i++) {
      const target = character.world.character(ids[i]);
      isNear = target !== undefined && squaredDistance(character, target) <= limit * limit;
    }
    if (memory.isTargetNear && !isNear) character.actions.stopAll(controller);
    memory.isTargetNear = isNear;
    if (isNear) drive(character, link);
  }
  return Object.assign(controller, { control, memory: { ...controller.memory, isTargetNear: false } });
}
