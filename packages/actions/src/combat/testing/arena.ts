import { type Character, type CharacterEvents, type Rig, World } from '@surefoot/core';
import { asciiLevel } from '@surefoot/levels';
import { platformerRig } from '../../rigs/platformer-rig.ts';
import { type CombatOptions, combat, stompable } from '../combat.ts';
import type { HealthState } from '../health.ts';

/** Sixty tiles of floor with its top at y = 1, under plenty of air. */
const FLOOR = `${`${'.'.repeat(60)}\n`.repeat(30)}@\n${'#'.repeat(60)}`;

export interface Arena {
  readonly world: World;
  spawn(rig: Rig, x: number, y?: number): Character;
  run(ticks: number, afterEach?: () => void): void;
}

export function arena(drawing = FLOOR, tickRate = 60): Arena {
  const world = new World({ level: asciiLevel(drawing), tickRate });
  return {
    world,
    spawn: (rig, x, y = 1) => world.spawn(rig, { x, y }),
    run(ticks, afterEach) {
      for (let i = 0; i < ticks; i++) {
        world.step();
        afterEach?.();
      }
    },
  };
}

/** A platformer with combat. */
export function mortal(options: CombatOptions = {}): Rig {
  return platformerRig().with(combat(options));
}

/** A target that takes every hit and stays where it is. */
export function dummy(health: CombatOptions['health'] = {}): Rig {
  return mortal({ health: { max: 1000, invincibility: 0, ...health }, takeDamage: { knockBackScale: 0 } });
}

/** A small stompable enemy. */
export function beetle(options: CombatOptions = {}, body: object = {}): Rig {
  return platformerRig({ body: { height: 0.75, ...body } }).with(stompable(options));
}

export function life(character: Character): HealthState {
  return character.stateOf('health');
}

/** Collects one kind of event, each with the tick in which it came. */
export function heard<Name extends keyof CharacterEvents>(
  character: Character,
  name: Name,
): (CharacterEvents[Name][0] & { tick: number })[] {
  const events: never[] = [];
  const note = (event: object): number => events.push({ ...event, tick: character.world.tick } as never);
  character.events.on(name, note as never);
  return events;
}

/** Presses and lets go between two ticks. */
export function tap({ actions }: Character, request: string, params?: object): string {
  const result = actions.play(request, params);
  actions.stop(request);
  return result;
}
