import type { Open } from '../action/action-node.ts';
import type { Roster } from '../data/roster.ts';
import type { Random } from '../math/random.ts';

/** What a controller has for one of its characters. Snapshots take both parts. */
export interface ControlLink<Memory = Open> {
  /** This character's own copy of the controller's `memory`. */
  readonly memory: Memory;
  /** Seeded from the world's seed, and apart from every other link's, so that one NPC does not change another's luck. */
  readonly random: Random;
}

/** Anything that sends requests. It should name itself as the caller: `character.actions.play('jump', {}, this)`. */
export interface Controller<Memory = Open, Host = Open> {
  /** For the overlay, logs and snapshots. */
  readonly name?: string;
  /**
   * True for input from outside the simulation, such as a device or a replay. It is polled before the others,
   * snapshots leave it out, and it stays connected across a restore.
   */
  readonly external?: boolean;
  /** Plain data for all of its characters, such as a squad's goal. A restore rewrites it in place. */
  readonly state?: object;
  /** Plain data that is copied for each character, and handed to `control`. */
  readonly memory?: Memory;
  /** Once a tick, before `control`. */
  poll?(world: Open): void;
  /** Once a tick for each of its characters. */
  control(character: Host, link: ControlLink<Memory>): void;
}

export interface Link extends ControlLink {
  readonly connection: Connection;
  readonly character: Open;
  isRemoved: boolean;
}

export interface Connection {
  readonly controller: Controller;
  /** Its name in snapshots. */
  readonly key: string;
  readonly links: Roster<Link>;
  count: number;
}
