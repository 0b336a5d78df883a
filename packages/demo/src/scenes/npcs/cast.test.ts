import { PathController, PathGraph } from '@surefoot/controllers';
import { expect, test } from 'vitest';
import { createCast } from './cast.ts';

test('the follower keeps up with a hero that runs to every floor of the level', { timeout: 120_000 }, () => {
  const { world, hero, follower } = createCast();
  const floors = new PathGraph(world, hero.rig)
    .reachFrom(world.level.spawn)
    .floors.filter(({ points }) => points[0].y < world.level.height);
  expect(floors.filter(({ isReached }) => !isReached)).toEqual([]);
  const player = new PathController({ workPerTick: Infinity });
  world.connect(player, hero);
  const gap = () =>
    Math.abs(hero.body.position.x - follower.body.position.x) +
    Math.abs(hero.body.position.y - follower.body.position.y);
  const step = () => {
    world.step();
    expect(follower.body.touched('hazard')).toBe(false);
  };
  for (const { points } of floors) {
    const place = points[points.length >> 1];
    player.goTo(place);
    for (let i = 0; i < 2000 && player.status === 'moving'; i++) step();
    expect(player.status).toBe('arrived');
    // It starts a climb once the hero has landed, and the one up the shaft takes three seconds.
    for (let i = 0; i < 4 * world.tickRate && gap() > 2.5; i++) step();
    expect(gap(), `four seconds after the hero got to ${place.x}, ${place.y}`).toBeLessThanOrEqual(2.5);
  }
});
