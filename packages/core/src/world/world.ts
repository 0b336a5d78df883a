import type { Open } from '../action/action-node.ts';
import type { Character } from '../character/character.ts';
import { respawn } from '../character/lifetime.ts';
import { checkKeys } from '../data/error.ts';
import type { Level } from '../level/level.ts';
import type { Body } from '../physics/body.ts';
import type { BodyOptions } from '../physics/body-settings.ts';
import { checkLevel, Physics } from '../physics/physics.ts';
import { Simulation, type SimulationOptions } from './simulation.ts';
import { TileSpace } from './tile-space.ts';

/** What a World takes. */
export interface WorldOptions extends SimulationOptions {
  readonly level: Level;
  /** Other levels that it may swap to, so that a snapshot which was taken in one of them can be restored. */
  readonly levels?: readonly Level[];
}

/** A level with characters in it. Any number can live side by side. */
export class World extends Simulation<Body, BodyOptions> {
  /** Platforms, sensors, queries, changing tiles, and bodies without a character. */
  readonly physics: Physics;

  constructor(options: WorldOptions) {
    const physics = new Physics({ level: options?.level, tickRate: options?.tickRate });
    checkKeys('World', options, ['level', 'levels', 'tickRate', 'seed']);
    super(new TileSpace(physics.scene, [options.level, ...(options.levels ?? []).map(checkLevel)]), options);
    this.physics = physics;
  }

  get level(): Level {
    return this.physics.level;
  }

  /**
   * Swaps the level, with its platforms, sensors and changed tiles. Every character stops what it is doing and goes to
   * the new spawn, with its components as they are; or, with `keepPlaces`, carries on where it is.
   */
  setLevel(level: Level, { keepPlaces = false }: { readonly keepPlaces?: boolean } = {}): void {
    this.physics.setLevel(level);
    (this.space as TileSpace).levels.add(level);
    for (const character of keepPlaces ? [] : this.characters) {
      character.spawnPoint = { ...level.spawn };
      respawn(character as Open, level.spawn, false);
    }
    this.events.emit('levelChanged');
  }

  /** The character that a body belongs to, as found in a hit or an event. */
  characterOf(body: Body | null): Character | undefined {
    return (body?.owner ?? undefined) as Character | undefined;
  }
}
