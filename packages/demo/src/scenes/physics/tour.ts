import { platformerRig } from '@surefoot/actions';
import { type Character, World } from '@surefoot/core';
import type { Room } from './room.ts';
import { edges } from './rooms/edges.ts';
import { gravity } from './rooms/gravity.ts';
import { layers } from './rooms/layers.ts';
import { platforms } from './rooms/platforms.ts';
import { queries } from './rooms/queries.ts';
import { sensors } from './rooms/sensors.ts';
import { sliding } from './rooms/sliding.ts';
import { slopes } from './rooms/slopes.ts';
import { surfaces } from './rooms/surfaces.ts';

export const ROOMS: readonly Room[] = [slopes, edges, sliding, platforms, surfaces, layers, sensors, queries, gravity];

/** One world that swaps its level as the hero walks out of each room. */
export class Tour {
  readonly world = new World({ level: ROOMS[0].level, levels: ROOMS.map(({ level }) => level) });
  private readonly heroId = this.world.spawn(platformerRig({ swim: {} }), this.world.level.spawn).id;
  private hasLeft = false;

  constructor() {
    const { world } = this;
    this.room.populate(world);
    world.events.on('beforeTick', () => this.room.tick?.(world, this.hero));
    world.physics.events.on('leftLevel', ({ body }) => {
      this.hasLeft ||= body === this.hero.body;
    });
    world.events.on('tick', () => this.hasLeft && this.leave());
  }

  get hero(): Character {
    return this.world.character(this.heroId) as Character;
  }

  get room(): Room {
    return ROOMS.find(({ level }) => level === this.world.level) as Room;
  }

  enter(room: Room): void {
    const { world, hero } = this;
    for (const character of [...world.characters]) if (character !== hero) world.despawn(character);
    for (const body of [...world.physics.bodies]) if (body !== hero.body) world.physics.removeBody(body);
    hero.body.setUp('up');
    world.setLevel(room.level);
    room.populate(world);
  }

  private leave(): void {
    const { x } = this.hero.body.position;
    const way = x < 0 ? -1 : x > this.world.level.width ? 1 : 0;
    this.hasLeft = false;
    this.enter(ROOMS[(ROOMS.indexOf(this.room) + way + ROOMS.length) % ROOMS.length]);
    if (way < 0) this.hero.body.teleport({ x: this.world.level.width - 0.5, y: this.world.level.spawn.y });
  }
}
