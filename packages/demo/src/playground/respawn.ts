import type { Character, World } from '@surefoot/core';

/** Puts a hero that has no health of its own back at its spawn when it falls out of the level or meets a hazard. */
export function respawnWhenLost(world: World, { id }: Character): void {
  world.events.on('tick', () => {
    const hero = world.character(id);
    if (!hero) return;
    const { body, spawnPoint } = hero;
    // A spawn that lies in a hazard would otherwise hold the hero for ever.
    const isAway = Math.abs(body.position.x - spawnPoint.x) + Math.abs(body.position.y - spawnPoint.y) > 2;
    if (body.position.y < -4 || (body.touched('hazard') && isAway)) hero.respawn();
  });
}
