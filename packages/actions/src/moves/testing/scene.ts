import { type Character, type Level, type Rig, type Vec2, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';

export interface Scene {
  readonly world: World;
  readonly hero: Character;
  readonly body: Character['body'];
  readonly actions: Character['actions'];
  /** '+name' for each start and '-name' for each stop. */
  readonly log: string[];
  /** Steps, and gives the position after each tick. */
  run(ticks: number, afterEach?: () => void): Vec2[];
  /** Steps until something holds, and gives the number of ticks. Throws if that takes ten seconds. */
  until(holds: () => boolean): number;
  /** Lets go of 'jump' and presses it again. Gives the name of the action that started, or else the refusal. */
  pressJump(): string;
}

/** One character in a drawn level. */
export function scene(drawing: string | Level, rig: Rig, options: { at?: Vec2; tickRate?: number } = {}): Scene {
  const level = typeof drawing === 'string' ? asciiLevel(drawing) : drawing;
  const world = new World({ level, tickRate: options.tickRate });
  const hero = world.spawn(rig, options.at ?? level.spawn);
  const { body, actions } = hero;
  const log: string[] = [];
  actions.events.on('played', ({ action }) => log.push(`+${action}`));
  actions.events.on('stopped', ({ action }) => log.push(`-${action}`));
  return {
    world,
    hero,
    body,
    actions,
    log,
    run: (ticks, afterEach) =>
      Array.from({ length: ticks }, () => {
        world.step();
        afterEach?.();
        return { ...body.position };
      }),
    until(holds) {
      for (let ticks = 1; ticks <= 10 * world.tickRate; ticks++) {
        world.step();
        if (holds()) return ticks;
      }
      throw new Error(
        `Never happened: ${holds}. It is at ${JSON.stringify(body.position)}, playing [${actions.playing}].`,
      );
    },
    pressJump() {
      actions.stop('jump');
      const result = actions.play('jump');
      return result === 'played' ? (log.findLast((entry) => entry[0] === '+') as string).slice(1) : result;
    },
  };
}

/** The greatest height on a path. */
export function peak(path: readonly Vec2[]): number {
  return Math.max(...path.map(({ y }) => y));
}

/** A long floor with its top at y = 1. */
export const FLOOR = `${'.'.repeat(40)}@\n${'#'.repeat(120)}`;
