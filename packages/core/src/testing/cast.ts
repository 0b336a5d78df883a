import {
  type ActionNode,
  type Character,
  defineAction,
  defineRig,
  type Open,
  type RigOptions,
  World,
} from '../index.ts';
import { drawn, FLOOR } from './scene.ts';

/** An action that plays until something stops it. */
export function lasting(name: string, more: object = {}): ActionNode {
  return defineAction({ name, duration: Infinity, ...more });
}

export function toggle(name: string, more: object = {}): ActionNode {
  return defineAction({ name, mode: 'toggle', ...more });
}

export interface Stagehand {
  readonly world: World;
  readonly hero: Character;
  readonly actions: Character['actions'];
  /** Starts as '+name' and stops as '-name reason', since the last call. */
  told(): string[];
  run(ticks: number): void;
}

export function cast(options: RigOptions): Stagehand {
  const world = new World({ level: drawn(FLOOR) });
  const hero = world.spawn(defineRig({ name: 'hero', ...options } as Open), { x: 2, y: 1 }) as Character;
  const story: string[] = [];
  hero.actions.events.on('played', ({ action }) => story.push(`+${action}`));
  hero.actions.events.on('stopped', ({ action, reason }) => story.push(`-${action} ${reason}`));
  const run = (ticks: number): void => {
    for (let tick = 0; tick < ticks; tick++) world.step();
  };
  return { world, hero, actions: hero.actions, told: () => story.splice(0), run };
}
