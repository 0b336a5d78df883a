import { heal } from '@surefoot/actions';
import { type Character, defineSystem, type Sensor, type World } from '@surefoot/core';

export interface Progress {
  coins: number;
  /** How many ticks it took to reach the goal. */
  finishedAt: number | null;
}

/** The score lives in the world, so that snapshots, replays and the overlay's timeline all carry it. */
export const progress = defineSystem<Progress>({ name: 'progress', state: { coins: 0, finishedAt: null } });

/** What happens when the hero enters a sensor. Bouncing, dying and moving the spawn point are up to its rig. */
export function onTouch(hero: Character, sensor: Sensor): void {
  const { world } = hero;
  switch (sensor.kind) {
    case 'coin':
      world.stateOf(progress).coins++;
      world.physics.removeSensor(sensor);
      break;
    case 'feather':
      hero.actions.add('air-jump');
      world.physics.removeSensor(sensor);
      break;
    case 'checkpoint':
      heal(hero, Infinity);
      break;
    case 'goal':
      world.stateOf(progress).finishedAt ??= world.tick + 1;
  }
}

/** Seconds on the clock, which stops at the goal. */
export function timeOf(world: World): number {
  return (world.stateOf(progress).finishedAt ?? world.tick) * world.dt;
}
