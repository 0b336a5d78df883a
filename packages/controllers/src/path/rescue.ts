import type { Character, PlatformOptions, World } from '@surefoot/core';
import type { Launch } from './flight.ts';
import { type Leg, placeOf } from './route.ts';
import type { Start } from './scratch.ts';
import type { Spot } from './spots.ts';
import type { Survey } from './survey.ts';

/** Tiles across from where it is, to steer for. */
const AIMS = [0, 1, -1, 2, -2, 3.5, -3.5, 6, -6, 100, -100];
/** Tiles. Platforms further off than this are left out of a rehearsal. */
const NEARBY = 24;

/** Where a character is and how it moves, with the platforms around it going on as they go now. */
export function startOf({ body, world }: Character, support: Start['support']): Start {
  const { x, y } = body.position;
  return { x, y, support, velocity: body.velocity, platforms: platformsNear(world, x, y) };
}

/**
 * A way back onto the graph for a character that is in mid-air, or stands on something that the graph does not know.
 * `secondsFrom` prices each landing. From a floor it goes only where the goal can be reached; in the air, any safe landing will do.
 */
export function rescue(character: Character, survey: Survey, secondsFrom: (spot: Spot) => number): Leg | null {
  const { isOnFloor } = character.body;
  const start = startOf(character, isOnFloor ? 'floor' : 'air');
  const scripts = isOnFloor
    ? survey.abilities.moves.filter(({ name }) => name === 'fall' || name === 'jump')
    : [{ name: 'fall', steps: [] }];
  const prices = new Map<Spot, number>();
  let best: Leg | null = null;
  let least = Infinity;
  for (const { name, steps } of scripts) {
    for (const offset of AIMS) {
      const launch: Launch = {
        name,
        steps,
        direction: Math.sign(offset) || 1,
        aim: { x: start.x + offset, y: start.y, support: 'floor' },
      };
      const landing = survey.tryLaunch(start, launch);
      const seconds = survey.scratch.ticks * character.world.dt;
      if (!landing) continue;
      if (!prices.has(landing)) prices.set(landing, secondsFrom(landing));
      const total = seconds + (prices.get(landing) as number);
      if (total >= least && (best || isOnFloor)) continue;
      least = total;
      best = { from: { x: start.x, y: start.y, support: 'floor' }, to: placeOf(landing), by: 'floor', seconds, launch };
    }
  }
  return best;
}

function platformsNear({ physics }: World, x: number, y: number): PlatformOptions[] {
  return physics.platforms.flatMap(({ position, velocity, options: { width, height, oneWay, surface } }) => {
    if (Math.abs(position.x - x) > NEARBY + width || Math.abs(position.y - y) > NEARBY + height) return [];
    const speed = Math.sqrt(velocity.x * velocity.x + velocity.y * velocity.y);
    const path = speed > 0 ? [{ x: position.x + 2 * velocity.x, y: position.y + 2 * velocity.y }] : [];
    return [{ x: position.x, y: position.y, width, height, oneWay, surface, speed, path, repeat: 'once' as const }];
  });
}
